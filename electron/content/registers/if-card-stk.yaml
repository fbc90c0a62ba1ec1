- address: '6014'
  name: Diagnostic status
  mnemonic: DIAGSTAT
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    How far a transfer of simulated data has got, such as the loop write-to-read tests make.
  bits:
    - bit: 2
      name: Diagnostic read done (RDFIN)
      meaning: The diagnostic read transfer has finished.
    - bit: 1
      name: Diagnostic write done (WTFIN)
      meaning: The diagnostic write transfer has finished.
    - bit: 0
      name: Diagnostic parity error (PRITY)
      meaning: A byte of a diagnostic transfer had bad parity, which points to the IF or DP card.
  doubt: >-
    The scan has lost the empty cells. In appendix D the three labels stand in the same columns as
    bits 2 to 0 of DIAGSENS, and are placed there.
  origin: manual
  source: 292X manual C.3, D.3, 6.2

- address: '6017'
  name: Diagnostic download byte
  mnemonic: DIAGDWNL
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    A data byte that the processor reads for diagnostic use; the manual does not say when it is
    loaded.
  bits:
    - bit: 7
      low: 0
      name: Data
      meaning: The byte itself.
  doubt: The address is illegible in appendix D and is taken from C.
  origin: manual
  source: 292X manual C.3, D.3

- address: '6077'
  name: Interface command
  mnemonic: INTFCMD
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    The command, density and reset that the host has sent; on a 2925 they come from the cache card.
  bits:
    - bit: 7
      name: System reset latch (SYSRS)
      meaning: A System Reset has arrived and is being held for the processor.
    - bit: 6
      name: Address match (SELCT)
      meaning: The address lines match this drive's address switches.
    - bit: 5
      name: Density select 1 (NRZI)
      meaning: Line DS1 is asserted, which neither 1600 nor 6250 bpi calls for.
    - bit: 4
      name: Density select 0 (GCR)
      meaning: Line DS0 is asserted, asking for 6250 bpi rather than 1600.
    - bit: 3
      low: 0
      name: Command
      meaning: The four Command Select lines, which table 4-4 decodes.
  doubt: >-
    The cells are labelled command bit 3 down to 0, but table 4-4 puts CMD0 on the left. The
    manual does not say whether bit 3 is line CMD3 or CMD0.
  origin: manual
  source: 292X manual C.8, D.8, 4.2

- address: '6078'
  name: Diagnostic sense
  mnemonic: DIAGSENS
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: Interface lines and switches that the diagnostics read directly.
  bits:
    - bit: 7
      name: Diagnostic switch 1
      meaning: >-
        The input called diagnostic switch 1 is at logic 1, which on this card is a switch set OFF.
    - bit: 6
      name: Diagnostic switch 0
      meaning: >-
        The input called diagnostic switch 0 is at logic 1, which on this card is a switch set OFF.
    - bit: 5
      name: Bus parity error (BUPER)
      meaning: >-
        A byte on the data bus had even parity; suspect the interface cable, the terminators or
        the host.
    - bit: 4
      name: Stop
      meaning: The signal that ends a data transfer is on.
    - bit: 3
      name: Transfer acknowledge (TRAK)
      meaning: A request for a data byte is being acknowledged.
    - bit: 2
      low: 0
      name: Diagnostic select
      meaning: The code on the select lines, which picks the variant of a diagnostic command.
  doubt: >-
    The manual does not say which of the six option switches bits 7 and 6 show. Diagnostic select
    is read as lines SLX2 to SLX0.
  origin: manual
  source: 292X manual C.3, D.3, 4.2
