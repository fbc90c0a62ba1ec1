- address: 'EF82'
  name: Load fill address
  mnemonic: ICFAR
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: >-
    Writing here copies the start-of-record pointer to the fill address, where data enters the
    buffer.
  bits: []
  origin: manual
  source: 292X manual F.5

- address: 'EF83'
  name: Load drain address
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: >-
    Writing here copies the start-of-record pointer to the drain address, where data leaves the
    buffer.
  bits: []
  doubt: Appendix F repeats the mnemonic of EF82, ICFAR, for this register.
  origin: manual
  source: 292X manual F.5

- address: 'EF84'
  name: Reset full
  mnemonic: ICRESFUL
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: Writing here clears the buffer-full condition; there is nothing to read.
  bits: []
  doubt: The description is cut short in appendix F, and is completed from the title.
  origin: manual
  source: 292X manual F.5

- address: 'EF85'
  name: Set empty
  mnemonic: ICSEMPTY
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: Writing here marks the buffer as empty; there is nothing to read.
  bits: []
  doubt: The description is cut short in appendix F, and is completed from the title.
  origin: manual
  source: 292X manual F.5

- address: 'EF87'
  name: Diagnostic write to buffer
  mnemonic: ICWRITE
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: Lets the processor put a test byte into the cache memory.
  bits:
    - bit: 7
      low: 0
      name: Data
      meaning: The byte to be stored.
  origin: manual
  source: 292X manual F.5

- address: 'EFA0'
  name: Buffer address, low byte
  mnemonic: ICADRS0
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    The low byte of the fill or the drain address, whichever ICMODE1 has enabled for reading.
  bits:
    - bit: 7
      low: 0
      name: Address
      meaning: The low byte of the address.
  origin: manual
  source: 292X manual F.5

- address: 'EFA1'
  name: Buffer address, middle byte
  mnemonic: ICADRS1
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    The middle byte of the fill or the drain address, whichever ICMODE1 has enabled for reading.
  bits:
    - bit: 7
      low: 0
      name: Address
      meaning: The middle byte of the address.
  origin: manual
  source: 292X manual F.5

- address: 'EFA2'
  name: Buffer address, high byte
  mnemonic: ICADRS2
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    The high byte of the fill or the drain address, whichever ICMODE1 has enabled for reading.
  bits:
    - bit: 7
      low: 0
      name: Address
      meaning: The high byte of the address.
  origin: manual
  source: 292X manual F.5

- address: 'EFA3'
  name: Diagnostic read from buffer
  mnemonic: ICREAD
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: Lets the processor take a test byte from the cache memory.
  bits:
    - bit: 7
      low: 0
      name: Data
      meaning: The byte read.
  origin: manual
  source: 292X manual F.5

- address: 'EFB2'
  name: Buffer status
  mnemonic: ICSTAT
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: How full the cache memory is, and how its transfers stand.
  bits:
    - bit: 7
      name: Cache full
      meaning: The buffer has no room for more data.
    - bit: 6
      name: Cache empty
      meaning: The buffer holds no data.
    - bit: 5
      name: Fill done
      meaning: The last byte of a record has entered the buffer.
    - bit: 4
      name: Drain done
      meaning: The last byte of a record has left the buffer.
    - bit: 3
      name: TREQ from cache
      meaning: The cache is requesting a byte transfer.
    - bit: 2
      name: TREQ from drive
      meaning: The drive is requesting a byte transfer.
    - bit: 1
      name: Cache stop bit
      meaning: The tenth memory bit, which marks the end of a record, is on.
    - bit: 0
      name: Cache parity bit
      meaning: The parity bit of the byte from the buffer is on.
  doubt: >-
    Appendix F prints the address as EBF2. It is read as EFB2, because every other register is at
    EFxx and that place is free among its neighbours. Bit 0 is read as the stored parity bit,
    since the parity error is at EFC2.
  origin: manual
  source: 292X manual F.5, 6.8.1

- address: 'EFE0'
  name: Buffer mode 1
  mnemonic: ICMODE1
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: Controls for reading the buffer addresses and for testing the cache memory.
  bits:
    - bit: 7
      name: Disable fill and drain
      meaning: Transfers into and out of the buffer are stopped.
    - bit: 6
      name: Enable fill address read
      meaning: EFA0 to EFA2 show the fill address.
    - bit: 5
      name: Enable drain address read
      meaning: EFA0 to EFA2 show the drain address.
    - bit: 4
      name: Enable CRC diagnostic
      meaning: The buffer's CRC circuit is in test mode.
    - bit: 3
      name: Enable cache diagnostic
      meaning: The cache memory is in test mode.
    - bit: 2
      name: Diagnostic TRAK
      meaning: The processor is acknowledging a transfer itself.
    - bit: 1
      name: Diagnostic stop
      meaning: The processor is supplying the end-of-record bit.
    - bit: 0
      name: Diagnostic parity
      meaning: The processor is supplying a parity bit of 1.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.5

- address: 'EFE4'
  name: Buffer mode 2
  mnemonic: ICMODE2
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: >-
    Resets for the buffer's checking circuits, and the commands that start its transfers.
  bits:
    - bit: 7
      name: Reset cache parity error
      meaning: The buffer's parity error is being cleared.
    - bit: 6
      name: Reset CRC check
      meaning: The buffer's CRC checker is being cleared.
    - bit: 5
      name: Reset CRC generator
      meaning: The buffer's CRC generator is being cleared.
    - bit: 4
      name: Reset Block and End of Data
      meaning: The latches for the Block and End of Data pulses are being cleared.
    - bit: 3
      name: Read command (first pair)
      meaning: The buffer hardware is told to carry out a read transfer.
    - bit: 2
      name: Write command (first pair)
      meaning: The buffer hardware is told to carry out a write transfer.
    - bit: 1
      name: Read command (second pair)
      meaning: The buffer hardware is told to carry out a read transfer.
    - bit: 0
      name: Write command (second pair)
      meaning: The buffer hardware is told to carry out a write transfer.
  doubt: >-
    Both pairs in bits 3 to 0 are labelled as host commands, and bit 2 reads SRT, taken as WRT. By
    6.8.1 one pair should be for the tape side; the manual does not say which. Appendix F gives no
    direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.5, 6.8.1

- address: 'EFE5'
  name: Start of record, low byte
  mnemonic: ICSOR0
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: The low byte of the pointer that EF82 and EF83 copy to the fill or drain address.
  bits:
    - bit: 7
      low: 0
      name: Address
      meaning: The low byte of the pointer.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.5

- address: 'EFE6'
  name: Start of record, middle byte
  mnemonic: ICSOR1
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: >-
    The middle byte of the pointer that EF82 and EF83 copy to the fill or drain address.
  bits:
    - bit: 7
      low: 0
      name: Address
      meaning: The middle byte of the pointer.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.5

- address: 'EFE7'
  name: Start of record, high byte
  mnemonic: ICSOR2
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: The high byte of the pointer that EF82 and EF83 copy to the fill or drain address.
  bits:
    - bit: 7
      low: 0
      name: Address
      meaning: The high byte of the pointer.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.5
