- address: 'EFB7'
  name: Card level and address switches
  mnemonic: ISWITCH3
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    The level of the cache card, and the address set on its switches, where 1 is a switch set OFF.
  bits:
    - bit: 7
      low: 4
      name: Card level
      meaning: The hardware level of the card.
    - bit: 2
      low: 0
      name: Host address
      meaning: The address that the card answers to.
  doubt: >-
    Bits 2 and 1 both read "Adr 2" in the scan; bit 1 is taken as address bit 1. The manual does
    not say which bit is the formatter address of the CP card.
  origin: manual
  source: 292X manual F.4, 3.9.2

- address: 'EFD0'
  name: Mode switch and timer inputs
  mnemonic: IIPORT2
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    Two switches of the pack at KE92 (CB card) or KC47 (CP card), a clock and the Block latch.
  bits:
    - bit: 3
      name: Block pulse latched
      meaning: The drive has signalled a block.
    - bit: 2
      name: Long-record mode switch
      meaning: Switch 8 is OFF, so the subsystem starts in long-record mode rather than buffered.
    - bit: 1
      name: 1 ms clock
      meaning: The clock that feeds timer 3 is high.
    - bit: 0
      name: Spare switch
      meaning: A spare switch is OFF.
  doubt: >-
    Bit 3 reads "TO SlK Pulse latchd" in the scan, taken as the tape drive's Block pulse.
  origin: manual
  source: 292X manual F.4, 3.9.2.2.5

- address: 'EFD1'
  name: Retry and synchronising switches
  mnemonic: ISWITCH1
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    Switches 1 to 6 of the pack at KE92 (CB card) or KC47 (CP card), where 1 is a switch set OFF,
    and two timing signals.
  bits:
    - bit: 7
      name: Early EOT switch
      meaning: >-
        Switch 6 is OFF, so near the end of the tape the buffer holds one write record rather than
        four.
    - bit: 6
      name: Tape mark sync switch
      meaning: >-
        Switch 5 is OFF, so the buffer synchronises after two tape marks in a row rather than one.
    - bit: 5
      name: Read retry count 1
      meaning: Switch 4 is OFF, adding 10 to the number of read retries.
    - bit: 4
      name: 10 kHz clock
      meaning: The 10 kHz clock to the servo is high.
    - bit: 3
      name: Read retry count 0
      meaning: Switch 3 is OFF, adding 5 to the number of read retries.
    - bit: 2
      low: 1
      name: Write retry count
      meaning: 'Switches 2 and 1 set the write retries: 0 or 1 gives 5, 2 gives 10 and 3 gives 15.'
    - bit: 0
      name: 35 µs offset
      meaning: >-
        The timing signal labelled 35 microsecond offset is on; the manual does not explain it.
  doubt: >-
    With both write retry switches ON, 3.9.2.2.1 gives 5 retries and table 3-7 gives none; 5 is
    taken.
  origin: manual
  source: 292X manual F.4, 3.9.2.2

- address: 'EFD2'
  name: Block size and data rate switches
  mnemonic: ISWITCH2
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    Switches 1 to 8 of the pack at KEA0 (CB card) or KC39 (CP card), where 1 is a switch set OFF.
  bits:
    - bit: 7
      name: No GCR one track
      meaning: Switch 8 is OFF, so a GCR write with an error in one track is retried.
    - bit: 6
      name: Data rate 2
      meaning: Switch 7 is OFF, selecting the slower four of the CP card's data rates.
    - bit: 5
      low: 4
      name: Maximum block size
      meaning: 'Switches 6 and 5 set the largest block: 0 to 3 give 8K, 16K, 24K and 32K.'
    - bit: 3
      low: 2
      name: Interface ramp
      meaning: >-
        Switches 4 and 3 set the CP card's delay before data, from 0 (shortest) to 3 (longest).
    - bit: 1
      low: 0
      name: Data rate 1 and 0
      meaning: >-
        On the CP card, 0 to 3 give 1000, 833, 714 and 625 kB/s, or with bit 6 on 500, 312, 200
        and 75 kB/s.
  doubt: >-
    Bit 7 follows 3.9.2.1.4; table 3-6 words the same setting as correcting one track. The ramp
    times in 3.9.2.1.2 and table 5-9 disagree. Figure 3-12 puts the CP card's pack at KC37.
  origin: manual
  source: 292X manual F.4, 3.9.2.1, table 3-6
