- address: 'EF80'
  name: Reset early EOT
  mnemonic: IEOTRES
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: Writing here resets the circuit that warns of the approaching end of the tape.
  bits: []
  origin: manual
  source: 292X manual F.9

- address: 'EFB4'
  name: Early EOT capstan count, low byte
  mnemonic: IEACAP1
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    The low byte of the count of capstan pulses used to foresee the end of the tape; routines 17
    and 64 test it.
  bits:
    - bit: 7
      low: 0
      name: Count
      meaning: The low byte of the count.
  doubt: The mnemonic is damaged in the scan and may be IECAP1.
  origin: manual
  source: 292X manual F.9, 9.3.5.2

- address: 'EFB5'
  name: Early EOT capstan count, high byte
  mnemonic: IECAP2
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    The high byte of the count of capstan pulses used to foresee the end of the tape; routines 17
    and 64 test it.
  bits:
    - bit: 7
      low: 0
      name: Count
      meaning: The high byte of the count.
  origin: manual
  source: 292X manual F.9, 9.3.5.2

- address: 'EFB6'
  name: Early EOT swing arm count
  mnemonic: IESWARM
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    The count of swing arm pulses used to foresee the end of the tape; routines 17 and 64 test it.
  bits:
    - bit: 7
      low: 0
      name: Count
      meaning: The number of swing arm pulses.
  origin: manual
  source: 292X manual F.9, 9.3.5.2
