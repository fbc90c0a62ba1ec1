- address: 'E001'
  name: Interface status A (8155 port A)
  mnemonic: INTSTATA
  maps: ['292x-pertec']
  access: read-write
  meaning: >-
    Status and mode bits that the processor sets for the interface; routine 14 tests the register.
  bits:
    - bit: 7
      name: Load point
      meaning: The host is told that the tape is at BOT.
    - bit: 6
      name: File protect
      meaning: The host is told that the reel has no write enable ring.
    - bit: 5
      name: Running at 100 ips
      meaning: The drive is running in streaming mode.
    - bit: 4
      name: Loop write-to-read
      meaning: Write data is looped back to the read circuits without going to tape.
    - bit: 3
      name: Wide point
      meaning: The control labelled Wide Point is on; the manual does not explain it.
    - bit: 2
      name: Backward
      meaning: The operation is in the backward direction.
    - bit: 1
      name: GCR
      meaning: The drive is set to 6250 bpi rather than 1600.
    - bit: 0
      name: Read/write at 100 ips
      meaning: The read and write circuits are set for 100 ips.
  doubt: >-
    The labels of bits 5 and 0 are pieced together from "+Runn", "Mach", "R/W" and two loose
    "100ips", either of which could belong to a neighbouring bit.
  origin: manual
  source: 292X manual E.8, 5.3

- address: 'E002'
  name: Interface status B (8155 port B)
  mnemonic: INTSTATB
  maps: ['292x-pertec']
  access: read-write
  meaning: >-
    Status that the processor sets for the host as a command runs; routine 14 tests the register.
  bits:
    - bit: 7
      name: Write status
      meaning: The drive is set to write.
    - bit: 6
      name: End of tape
      meaning: The host is told that the tape is at or past the EOT marker.
    - bit: 5
      name: Corrected error
      meaning: >-
        The host is told that an error was corrected, usually caused by dirt on the head or tape.
    - bit: 4
      name: File mark
      meaning: The host is told that a tape mark was found.
    - bit: 3
      name: Hard error
      meaning: The host is told that the command failed; sense bytes 3 to 5 say why.
    - bit: 2
      name: Data busy
      meaning: The data transfer part of a command is in progress.
    - bit: 1
      name: ID burst
      meaning: The identification burst at BOT is being read or written.
    - bit: 0
      name: Enable stop
      meaning: The stop signal that ends a transfer is allowed through.
  origin: manual
  source: 292X manual E.8, 5.3

- address: 'E003'
  name: Interface status C (8155 port C)
  mnemonic: INTSTATC
  maps: ['292x-pertec']
  access: read-write
  meaning: >-
    Controls that let the processor exchange bytes with the host itself; routine 14 tests the
    register.
  bits:
    - bit: 5
      name: Processor to host
      meaning: The processor supplies the read data, as it does for sense bytes.
    - bit: 4
      name: Processor from host
      meaning: The processor takes the write data.
    - bit: 3
      name: Fake write strobe
      meaning: The processor is making a write strobe itself.
    - bit: 2
      name: Fake read strobe
      meaning: The processor is making a read strobe itself.
    - bit: 1
      name: Write strobe enable
      meaning: The normal write strobe is allowed through to the host.
      activeLow: true
    - bit: 0
      name: Read strobe enable
      meaning: The normal read strobe is allowed through to the host.
      activeLow: true
  doubt: >-
    The scan mixes this table with that of INTCLR. The six labels are given, in order, to the six
    bits that port C of an 8155 has.
  origin: manual
  source: 292X manual E.8, 5.3.15, 5.3.16

- address: 'E019'
  name: Clear interface registers
  mnemonic: INTCLR
  maps: ['292x-pertec']
  access: write
  meaning: Writing here clears the interface registers; there is nothing to read.
  bits: []
  doubt: >-
    The scan shows only the words "Interface Registers", and no bits. Clearing is read from the
    mnemonic.
  origin: manual
  source: 292X manual E.8, 9.3.1.4.2

- address: 'E020'
  name: Interface command
  mnemonic: INTFCMD
  maps: ['292x-pertec']
  access: read
  meaning: The eight command lines as the host set them at Go; table 5-6 decodes bits 4 to 0.
  bits:
    - bit: 7
      name: Spare (command 7)
      meaning: The spare command line is asserted.
    - bit: 6
      name: High speed (FHISP)
      meaning: The host asks for 100 ips.
    - bit: 5
      name: Long gap (FLGAP)
      meaning: The host asks for longer gaps when streaming.
    - bit: 4
      name: Edit (FEDIT)
      meaning: >-
        Command line 4 is asserted, as for sense, density selection and Data Security Erase.
    - bit: 3
      name: Reverse (FREV)
      meaning: Command line 3 is asserted, as for backward motion.
    - bit: 2
      name: Write (FWRT)
      meaning: Command line 2 is asserted, as for writing and erasing.
    - bit: 1
      name: Write file mark (FWFM)
      meaning: Command line 1 is asserted, as for writing or searching for a file mark.
    - bit: 0
      name: Erase (FERASE)
      meaning: Command line 0 is asserted, as for erasing and spacing.
  origin: manual
  source: 292X manual E.8, 5.2.2, table 5-6

- address: 'E028'
  name: Diagnostic status
  mnemonic: DIAGSTAT
  maps: ['292x-pertec']
  access: read
  meaning: The speed setting, and how far a transfer of simulated data has got.
  bits:
    - bit: 3
      name: 100 ips
      meaning: The card is set for 100 ips.
    - bit: 1
      name: Diagnostic transfer done (WTFIN)
      meaning: The diagnostic write or read transfer has finished.
    - bit: 0
      name: Diagnostic parity error (PRITY)
      meaning: A byte of a diagnostic transfer had bad parity, which points to the IF or DP card.
  doubt: >-
    The register also holds Ready, Rewind and Formatter Busy, in that order within bits 7 to 4;
    their positions are lost. Bit 3 is placed by its column in the scan, and bits 1 and 0 as in
    appendices C and D. E.3 marks the register read-only, but 9.3.1.4.2 counts it among the
    read/write ones.
  origin: manual
  source: 292X manual E.3, 6.2, 9.3.1.4.2

- address: 'E030'
  name: Switches and stop
  mnemonic: INTSTAT0
  maps: ['292x-pertec']
  access: read
  meaning: >-
    Option switches 3 to 6 of the IF card, where 1 is a switch set OFF, and the address match.
  bits:
    - bit: 4
      name: Switch 6
      meaning: Switch 6 is OFF, selecting the load sequence for a horizontal drive.
    - bit: 3
      name: Switch 5
      meaning: >-
        Switch 5 is OFF, which on a 100 ips card makes 100 ips with the longest gap the default.
    - bit: 2
      name: Switch 4
      meaning: >-
        Switch 4 is OFF, which makes a 100 ips card ignore the High Speed and Long Gap lines.
    - bit: 1
      name: Switch 3
      meaning: Switch 3 is OFF, setting formatter address 1.
    - bit: 0
      name: Address match
      meaning: The address lines match this drive's address switches.
  doubt: >-
    The scan gives E030 for both this register and DIAGSENS, and both are read-only, so one
    address is probably wrong. The register also holds Erase Stop and Stop Write, in that order
    within bits 7 to 5; their positions are lost. Switch 6 is placed next to switch 5.
  origin: manual
  source: 292X manual E.8, tables 3-4 and 3-5

- address: 'E030'
  name: Diagnostic sense
  mnemonic: DIAGSENS
  maps: ['292x-pertec']
  access: read
  meaning: Interface signals and a switch that the diagnostics read directly.
  bits:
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
      meaning: A three-bit select code, whose use on this interface the manual does not give.
  doubt: >-
    The scan gives E030 for both this register and INTSTAT0, and both are read-only, so one
    address is probably wrong. The positions are taken from appendices C and D. The manual does
    not say which option switch bit 6 shows.
  origin: manual
  source: 292X manual E.3

- address: 'E068'
  name: Diagnostic download byte
  mnemonic: DIAGDWNL
  maps: ['292x-pertec']
  access: read
  meaning: >-
    A data byte that the processor reads for diagnostic use; the manual does not say when it is
    loaded.
  bits:
    - bit: 7
      low: 0
      name: Data
      meaning: The byte itself.
  doubt: >-
    Only the last two digits of the address are legible; E0 is supplied because all I/O lies in
    E000 to E0FF.
  origin: manual
  source: 292X manual E.3
