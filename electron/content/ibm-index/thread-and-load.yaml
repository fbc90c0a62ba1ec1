- topic: 'Load Check: the unit fails to thread or load, or drops ready'
  kind: symptom
  pages: ['2A-000', '2B-000']
  keywords: load failure, threading failure, symptoms chart, will not load, not ready

- topic: The unit drops ready now and then
  kind: symptom
  pages: ['2A-005', '2B-005', '07-010']
  keywords: intermittent drop ready, goes not ready

- topic: The cartridge stays shut at the start of a load
  kind: symptom
  pages: ['2A-100', '2B-100']
  keywords: does not open, opener, open and closed switches

- topic: The left reel does not turn clockwise at the right speed while threading
  kind: symptom
  pages: ['2A-110', '2B-110', '2A-111', '2B-111']
  keywords: too fast, threading speed, machine reel, take-up reel

- topic: The right reel does not turn clockwise at the right speed while threading
  kind: symptom
  pages: ['2A-120', '2B-120']
  keywords: threading speed, file reel, supply reel

- topic: The pneumatic motor does not run, or the transfer valve does not pick
  kind: symptom
  pages: ['2A-130', '2B-130']
  keywords: no air, no vacuum, contactor, solenoid, CP3

- topic: The tape goes into the right column while threading
  kind: symptom
  pages: ['2A-130', '2B-130']
  keywords: threads into right vacuum column

- topic: The tape stops just after it enters the threading channel
  kind: symptom
  pages: ['2A-140', '2B-140']
  keywords: thread stalls, reel motor power board

- topic: Load Check comes on before the BOT marker is sensed
  kind: symptom
  pages: ['2A-150', '2B-150']
  keywords: prior to BOT sense, load point, beginning of tape, fibre optic, fiber optic

- topic: Neither vacuum column takes the tape
  kind: symptom
  pages: ['2A-160', '2B-160']
  keywords: does not load into either column

- topic: One vacuum column, left or right, gives trouble during a load
  kind: symptom
  pages: ['2A-170', '2B-170']
  keywords: column problems

- topic: The columns load, but the capstan does not start the rewind to load point
  kind: symptom
  pages: ['2B-175']
  keywords: LP, BOT, load rewind

- topic: One reel, left or right, fails to feed tape into its column
  kind: symptom
  pages: ['2B-180']
  keywords: will not load tape into column

- topic: After loading, the tape does not move backward or runs past BOT
  kind: symptom
  pages: ['2A-190']
  keywords: does not stop at load point, beginning of tape

- topic: During a load the tape runs backward off the left reel, or the unit unloads
  kind: symptom
  pages: ['2B-190']
  keywords: unload rewind during load operation

- topic: The tape moves forward once it is in the vacuum columns
  kind: symptom
  pages: ['2A-200', '2B-200']
  keywords: goes forward after loading, wrong direction

- topic: The Ready lamp stays out, or the window stays open, after a load
  kind: symptom
  pages: ['2A-210', '2B-210']
  keywords: ready light does not turn on, power window does not close, not ready

- topic: Crimping the end of a tape
  kind: procedure
  pages: ['2A-015', '2B-006']
  keywords: tape crimper, leader

- topic: Check points in a thread and load, with and without a cartridge
  kind: procedure
  pages: ['2A-020', '2B-030']
  keywords: thread load checking, timing chart

- topic: How a thread and load runs, with its timing
  kind: theory
  pages: ['2A-010', '2B-020']
  keywords: sequence, operation, timing chart
