- topic: 'Sense analysis: from the sense bytes to the right MAP'
  kind: procedure
  pages: ['14-000']
  keywords: analyse, analyze, decode

- topic: Turning a sense byte into its bits
  kind: theory
  pages: ['14-005']
  keywords: conversion table, hex

- topic: Tables of the status byte and sense bytes 0 to 23
  kind: theory
  pages: ['00-005']
  keywords: sense byte chart, status byte chart, tape unit sense

- topic: Sense bits that no MAP defines
  kind: theory
  pages: ['00-006', '00-007']
  keywords: bits not defined

- topic: Intervention Required is set in the sense
  kind: symptom
  pages: ['15-010']
  keywords: int req, not ready

- topic: Command Reject is set in the sense
  kind: symptom
  pages: ['15-020']
  keywords: cmd rej, command rejected

- topic: Bus Out Check is set in the sense
  kind: symptom
  pages: ['15-030']
  keywords: channel bus parity

- topic: Overrun is set in the sense
  kind: symptom
  pages: ['15-040', '15-041', '15-042']
  keywords: timing chart, logic

- topic: Word Count Zero is set in the sense
  kind: symptom
  pages: ['15-050']
  keywords: WCZ

- topic: Not Capable is set in the sense
  kind: symptom
  pages: ['15-060', '15-064']
  keywords: conditions table, density, format

- topic: Data Converter Check is set in the sense
  kind: symptom
  pages: ['15-070']
  keywords: '7-track, seven-track'

- topic: The sense bytes are all zeros
  kind: symptom
  pages: ['15-080']
  keywords: sense all zeros, empty sense

- topic: The bits of the channel status word (CSW)
  kind: theory
  pages: ['15-080']
  keywords: table

- topic: Tape Unit Check or Write Current Failure is set in the sense
  kind: symptom
  pages: ['15-090']
  keywords: TU check

- topic: Unit Check comes with no sense to explain it, or with unexpected sense
  kind: symptom
  pages: ['15-100']
  keywords: without supporting sense

- topic: The OLTs report bad sense after a rewind
  kind: symptom
  pages: ['15-140']
  keywords: online tests, sense mask

- topic: Records are dropped or picked up
  kind: symptom
  pages: ['15-200']
  keywords: dropping or picking records, missing blocks, extra blocks

- topic: Analysing error correction sense and OLT error messages
  kind: procedure
  pages: ['21-000']
  keywords: online tests, 3420F, 3420G, 3420H, sense analysis
