- address: 'EFC0'
  name: NMI timer status
  mnemonic: IIPORT1C
  maps: ['2925-stk', '2925-pertec']
  access: read-write
  meaning: >-
    The timer behind the cache processor's non-maskable interrupt (NMI), and two early EOT signals.
  bits:
    - bit: 3
      name: Early EOT circuit done
      meaning: The early EOT circuit has finished a measurement.
    - bit: 2
      name: Diagnostic capstan pulse
      meaning: The processor is feeding a test pulse to the early EOT capstan counter.
    - bit: 1
      name: Timer 3 input
      meaning: The input to the NMI timer is high.
    - bit: 0
      name: Timer 3 output
      meaning: The NMI timer has run out and is interrupting the cache processor.
      activeLow: true
  doubt: Appendix F gives no direction; the labels name both inputs and outputs.
  origin: manual
  source: 292X manual F.7, 9.3.1.7

- address: 'EFC1'
  name: Interrupt status
  mnemonic: IIPORT1B
  maps: ['2925-stk', '2925-pertec']
  access: read-write
  meaning: The three interrupts from a tape operation, and the signals of timers 1 and 2.
  bits:
    - bit: 7
      name: End of data interrupt
      meaning: The End of Data pulse has arrived.
    - bit: 6
      name: Busy ended interrupt
      meaning: Busy has dropped, so the command has ended.
    - bit: 5
      name: Stop sent interrupt
      meaning: Stop has been sent to the drive.
    - bit: 4
      name: Timer 1 output
      meaning: The 1 ms output of timer 1 is high.
    - bit: 3
      name: Timer 2 gate
      meaning: The TREQ/TRAK handshake is letting timer 2 count.
    - bit: 2
      name: Timer 2 trigger
      meaning: A transfer request is starting timer 2.
    - bit: 1
      name: Diagnostic file pulse
      meaning: The processor is feeding a test pulse to the file side of the early EOT circuit.
    - bit: 0
      name: Timer 2 output
      meaning: The output of timer 2, which is not connected, is high.
  doubt: >-
    The labels run together in the scan and are pieced together by column. Appendix F gives no
    direction; the labels name both inputs and outputs.
  origin: manual
  source: 292X manual F.7

- address: 'EFC3'
  name: Counter chip 1 register select
  mnemonic: IIADDR1
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: >-
    Picks the register inside counter and I/O chip 1 that IIDATA1, at the same address, then
    reaches.
  bits:
    - bit: 5
      low: 0
      name: Register
      meaning: The number of the register inside the chip.
  doubt: >-
    Appendix F calls the port read/write, and gives it an address layout and a data layout. The
    address is taken to be written first.
  origin: manual
  source: 292X manual F.6

- address: 'EFC3'
  name: Counter chip 1 data
  mnemonic: IIDATA1
  maps: ['2925-stk', '2925-pertec']
  access: read-write
  meaning: >-
    The contents of whichever register of counter and I/O chip 1 was last picked through IIADDR1.
  bits:
    - bit: 7
      low: 0
      name: Data
      meaning: The contents of the chosen register.
  origin: manual
  source: 292X manual F.6

- address: 'EFD3'
  name: Counter chip 2 register select
  mnemonic: IIADDR2
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: >-
    Picks the register inside counter and I/O chip 2 that IIDATA2, at the same address, then
    reaches.
  bits:
    - bit: 5
      low: 0
      name: Register
      meaning: The number of the register inside the chip.
  doubt: >-
    Appendix F calls the port read/write, and gives it an address layout and a data layout. The
    address is taken to be written first.
  origin: manual
  source: 292X manual F.6

- address: 'EFD3'
  name: Counter chip 2 data
  mnemonic: IIDATA2
  maps: ['2925-stk', '2925-pertec']
  access: read-write
  meaning: >-
    The contents of whichever register of counter and I/O chip 2 was last picked through IIADDR2.
  bits:
    - bit: 7
      low: 0
      name: Data
      meaning: The contents of the chosen register.
  origin: manual
  source: 292X manual F.6
