- topic: Envelope failure, runaway or other read/write trouble on a tape unit
  kind: symptom
  pages: ['5A-000', '5B-000']
  keywords: R/W problems, cannot read, cannot write

- topic: A tape unit gives permanent data checks
  kind: symptom
  pages: ['5A-105', '5B-002']
  keywords: hard read error, hard write error

- topic: 'Signal dropout: the read signal fades in places'
  kind: symptom
  pages: ['5A-110', '5B-020']
  keywords: intermittent permanent data checks, drop-out

- topic: The edge of the tape is damaged
  kind: symptom
  pages: ['5A-110', '5B-030']
  keywords: tape edge damage, intermittent permanent data checks

- topic: 'Bit packing: the bits are crowded together on the tape'
  kind: symptom
  pages: ['5A-115', '5B-025']
  keywords: scoping, intermittent permanent data checks

- topic: Noise or stray bits show in the interblock gap
  kind: symptom
  pages: ['5A-115', '5B-025']
  keywords: IBG, intermittent permanent data checks

- topic: Tape stretch causes data checks
  kind: symptom
  pages: ['5A-115', '5B-020']
  keywords: stretched tape, intermittent permanent data checks

- topic: The tape slips
  kind: symptom
  pages: ['5B-020']
  keywords: slipping, slippage, intermittent permanent data checks

- topic: 'Forward creep: the tape edges forward as a block is rewritten'
  kind: symptom
  pages: ['6B-230']
  keywords: rewrite, sequence chart

- topic: 'Forward to backward ratio test: comparing the read signal each way'
  kind: procedure
  pages: ['08-240', '5A-110', '5B-020']
  keywords: waveforms, amplitude, intermittent permanent data checks

- topic: Analysing a permanent read or write error
  kind: procedure
  pages: ['00-011']
  keywords: error analysis flow chart, analyzing

- topic: Developing a tape to see what is recorded on it
  kind: procedure
  pages: ['00-011']
  keywords: develop tape, developing solution

- topic: Judging tape damage by where it lies in the block
  kind: procedure
  pages: ['00-012']
  keywords: oxide void, spot, short gap, short block, zeros burst, erased gap, damaged tape errors

- topic: Examining the interblock gap on a developed tape
  kind: procedure
  pages: ['00-013']
  keywords: IBG analysis, tape damage

- topic: Scoping a permanent read error offline
  kind: procedure
  pages: ['00-013']
  keywords: oscilloscope, tape damage

- topic: Scoping a permanent read error online
  kind: procedure
  pages: ['00-014']
  keywords: oscilloscope, tape damage

- topic: What good waveforms look like at the read card test points
  kind: procedure
  pages: ['5B-004']
  keywords: acceptable waveforms, scope

- topic: The tape unit's envelope and read/write circuits
  kind: theory
  pages: ['5A-100', '5B-100']
  keywords: logic

- topic: The write head, erase head and write card circuits
  kind: theory
  pages: ['5B-110']
  keywords: current generator, autocleaner, schematic

- topic: The read head and read card, with self-adjusting gain control (SAGC)
  kind: theory
  pages: ['5B-120']
  keywords: zero threshold, reference generator, amplitude-setting sequence

- topic: What crosses the device interface during a write
  kind: theory
  pages: ['5A-130', '5B-130']
  keywords: data exchange, DEVI

- topic: How the tape unit reads forward and backward
  kind: theory
  pages: ['5A-140', '5B-140']
  keywords: read operation, device interface
