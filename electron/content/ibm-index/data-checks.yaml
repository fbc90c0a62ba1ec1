- topic: P compare or C compare error
  kind: symptom
  pages: ['17-010', '17-013', '17-014', '17-017']
  keywords: P comp, test points, timing chart, logic

- topic: Write trigger VRC error
  kind: symptom
  pages: ['17-020', '17-021', '17-022', '17-026']
  keywords: vertical redundancy check, channel buffer and write bus test points, timing chart, logic

- topic: ID burst check is set in the sense
  kind: symptom
  pages: ['17-050']
  keywords: identification burst, load point

- topic: Start read check is set in the sense
  kind: symptom
  pages: ['17-070']
  keywords: data check

- topic: 'IBG detected: a gap is seen during a write'
  kind: symptom
  pages: ['17-080']
  keywords: interblock gap detected on write

- topic: Early begin readback check is set in the sense
  kind: symptom
  pages: ['17-100']
  keywords: read-back, read back

- topic: Multi-track error (MTE) with no envelope check
  kind: symptom
  pages: ['17-110', '17-111', '17-112']
  keywords: multiple track error, sense byte 6 mode chart, timing chart, logic

- topic: Slow end readback check is set in the sense
  kind: symptom
  pages: ['17-150']
  keywords: read-back, read back

- topic: Skew error is set in the sense
  kind: symptom
  pages: ['17-160', '17-162', '17-163', '17-166']
  keywords: RIC equals ROC, test points, timing chart, circuit description

- topic: Read/write VRC error
  kind: symptom
  pages: ['17-168', '17-170', '17-172', '17-179']
  keywords: R/W VRC, vertical redundancy check, parity, timing chart, logic

- topic: Write Tape Mark check is set in the sense
  kind: symptom
  pages: ['17-180']
  keywords: WTM check

- topic: Postamble error is set in the sense
  kind: symptom
  pages: ['17-190']
  keywords: data check

- topic: Envelope check with no skew error
  kind: symptom
  pages: ['17-220', '17-315']
  keywords: ENV, sense byte 3 bit 4, sense byte 6 features and mode charts, logic

- topic: 'NRZI errors: LRC, read/write VRC or hi-clip VRC'
  kind: symptom
  pages: ['17-310', '17-313', '17-314']
  keywords: LRCR, longitudinal redundancy check, sense byte 3 bits 0, 1 and 4, 7-track, 9-track, timing chart

- topic: Noise is set in the sense
  kind: symptom
  pages: ['17-370']
  keywords: noise detection

- topic: Partial record is set in the sense
  kind: symptom
  pages: ['17-410']
  keywords: sense byte 5 bit 5

- topic: End data check is set in the sense
  kind: symptom
  pages: ['17-530', '17-531']
  keywords: logic

- topic: CRC error at 6250 bpi or in PE
  kind: symptom
  pages: ['17-540', '17-544', '17-545', '17-546']
  keywords: cyclic redundancy check, GCR, 1600 bpi, timing chart

- topic: CRC error in NRZI
  kind: symptom
  pages: ['17-590']
  keywords: cyclic redundancy check, read data test points

- topic: '6250 error correction: one or two tracks are being corrected'
  kind: symptom
  pages: ['17-600']
  keywords: GCR, ECC, single track, double track

- topic: The pointer system is suspected
  kind: symptom
  pages: ['17-602', '17-701', '17-702', '17-705']
  keywords: hardware pointers, valid pointers, persistent pointers, probe list, timing chart

- topic: Clock check in the tape control
  kind: symptom
  pages: ['17-800']
  keywords: timing chart

- topic: Adjusting the asymmetry of the data flow clock
  kind: procedure
  pages: ['17-800', '90-190']
  keywords: type 2272 MST card, A1C2, adjustment

- topic: Timing charts for tracing data checks in PE and at 6250 bpi
  kind: theory
  pages: ['17-014', '17-015', '17-016', '17-025', '17-111', '17-165', '17-176']
  keywords: PE mode, PE write, 6250 mode, GCR

- topic: Where to scope ECC, CRC and the format characters
  kind: procedure
  pages: ['17-075']
  keywords: scope points, test points, table

- topic: Where to scope the tape unit's Bus In and Bus Out
  kind: procedure
  pages: ['17-312']
  keywords: TUBI, TUBO, device bus in, test points
