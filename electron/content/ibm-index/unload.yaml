- topic: 'The unit fails to unload: the chart of symptoms'
  kind: symptom
  pages: ['4A-000', '4B-000']
  keywords: unload failure, rewind unload problems, RUN

- topic: The Ready lamp stays lit when it should go out
  kind: symptom
  pages: ['4A-100', '4B-100']
  keywords: ready light does not turn off

- topic: Pressing Unload Rewind does nothing
  kind: symptom
  pages: ['4A-110', '4B-110']
  keywords: no response, rewind/unload pushbutton, button, key, manual status control card, MSC

- topic: The tape does not leave the columns cleanly during an unload
  kind: symptom
  pages: ['4A-120', '4B-120']
  keywords: does not pull out of columns, unload rewind

- topic: An unload leaves tape off the right reel, or the reels keep turning
  kind: symptom
  pages: ['4A-130', '4B-130']
  keywords: does not wind completely, reels do not stop

- topic: The power window stays up after an unload
  kind: symptom
  pages: ['4A-140', '4B-140']
  keywords: does not go down, will not open, window switches, reels loaded switch

- topic: The cartridge opener stays open after an unload
  kind: symptom
  pages: ['4A-150', '4B-150']
  keywords: does not close, cartridge motor, opener control card

- topic: The pneumatic motor keeps running after an unload
  kind: symptom
  pages: ['4A-160', '4B-160']
  keywords: does not turn off, pump

- topic: How an unload runs, with and without a cartridge
  kind: theory
  pages: ['4A-000', '4B-000']
  keywords: rewind unload operation, sequence

- topic: 'The pneumatic system: air bearings, valves and switches'
  kind: theory
  pages: ['4A-160', '4B-160', '4A-161', '4B-161']
  keywords: three-way valve, transfer valve, flow diagram, thread status, vacuum, pressure
