- address: 'EF90'
  name: Host status C
  mnemonic: PHCSTAT
  maps: ['2925-pertec']
  access: read
  meaning: Busy and ready status, and the pulses from the host that the CP card has latched.
  bits:
    - bit: 7
      name: Formatter busy
      meaning: The host is told that a command is in progress.
    - bit: 6
      name: Ready
      meaning: The host is told that tape is loaded, with no rewind or machine check.
    - bit: 5
      name: Go latched
      meaning: The host has pulsed Go to start a command.
    - bit: 4
      name: Reset latched
      meaning: The host has reset the subsystem by dropping Formatter Enable.
    - bit: 3
      name: Rewinding
      meaning: The host is told that the tape is rewinding.
    - bit: 2
      name: Rewind command latched
      meaning: The host has pulsed the Rewind line.
    - bit: 1
      name: Overrun latched
      meaning: >-
        An overrun was caught, usually because the host sent Go while Data Busy was still on.
    - bit: 0
      name: Offline command latched
      meaning: The host has pulsed the Offline line, to rewind and unload.
  doubt: >-
    The manual does not say whether bit 1 is a command overrun or a data overrun; it is read as
    the first, like the latches beside it.
  origin: manual
  source: 292X manual F.3, 5.2, 5.3

- address: 'EFB0'
  name: Host command
  mnemonic: PHCMD
  maps: ['2925-pertec']
  access: read
  meaning: The eight command lines as the host set them at Go; table 5-6 decodes bits 4 to 0.
  bits:
    - bit: 7
      name: Spare (command 7)
      meaning: The spare command line is asserted.
    - bit: 6
      name: High speed (FHISP)
      meaning: The host asks for 100 ips, a line that the 2925 ignores.
    - bit: 5
      name: Long gap (FLGAP)
      meaning: The host asks for longer gaps when streaming, a line that the 2925 ignores.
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
  source: 292X manual F.3, 5.2.2, table 5-6

- address: 'EFB3'
  name: Host interface lines
  mnemonic: PHIFACE
  maps: ['2925-pertec']
  access: read
  meaning: The address match and the end-of-transfer latch of the CP card.
  bits:
    - bit: 7
      name: Early EOT (SASB)
      meaning: The early EOT input labelled SASB is on; the manual does not explain it.
    - bit: 6
      name: Device match
      meaning: The address lines match the CP card's address switches.
    - bit: 3
      name: Stop latch
      meaning: The host has signalled the end of a transfer.
  origin: manual
  source: 292X manual F.3, 5.2

- address: 'EFE3'
  name: Interface control
  mnemonic: PHINTF
  maps: ['2925-pertec']
  access: write
  meaning: >-
    Diagnostic status for the host, and controls for the buffer and the drive; also listed as
    ITINTF.
  bits:
    - bit: 7
      name: Diagnostic file protect
      meaning: File Protect status is set for a test of the interface.
    - bit: 6
      name: Diagnostic GCR
      meaning: GCR status is set for a test of the interface.
    - bit: 5
      name: Long-record mode
      meaning: The tape is kept in step with the host instead of being buffered.
    - bit: 4
      name: Gate file protect and GCR
      meaning: File Protect and GCR status are allowed through to the host.
    - bit: 3
      name: Disable empty
      meaning: The buffer-empty condition is suppressed.
    - bit: 2
      low: 0
      name: Multiplex select
      meaning: Which of the drive's multiplex bytes appears in ITEMUX.
  doubt: >-
    Appendix F prints EFE3 four times, in two layouts, and each cache card is given the layout
    from its own host interface section. Appendix F gives no direction. This is taken to be an
    output, which may not read back.
  origin: manual
  source: 292X manual F.3, F.8

- address: 'EFF0'
  name: Host status A
  mnemonic: PHASTAT
  maps: ['2925-pertec']
  access: write
  meaning: Tape position and error status that the CP card presents to the host.
  bits:
    - bit: 7
      name: End of tape
      meaning: The host is told that the tape is at or past the EOT marker.
    - bit: 6
      name: Load point
      meaning: The host is told that the tape is at BOT.
    - bit: 5
      name: High speed
      meaning: The host is told that the drive is streaming at 100 ips.
    - bit: 4
      name: Hard error
      meaning: The host is told that the command failed; sense bytes 3 to 5 say why.
    - bit: 2
      name: Corrected error
      meaning: >-
        The host is told that an error was corrected, usually caused by dirt on the head or tape.
    - bit: 1
      name: ID burst
      meaning: The host is told that the identification burst is being read or written.
    - bit: 0
      name: Tape mark
      meaning: The host is told that a tape mark was found.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.3, 5.3

- address: 'EFF1'
  name: Host status B
  mnemonic: PHBSTAT
  maps: ['2925-pertec']
  access: write
  meaning: Data Busy and Online as the CP card presents them to the host, and two controls.
  bits:
    - bit: 7
      name: Controlled erase gate
      meaning: >-
        The interface is set up for Controlled Erase, which runs until the host sends Last Word.
    - bit: 6
      name: Data busy bypass
      meaning: The normal control of Data Busy is bypassed.
    - bit: 5
      name: Data busy
      meaning: The host is told that the data transfer part of a command is in progress.
    - bit: 4
      name: Online
      meaning: The host is told that the drive is online.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.3, 5.3, 5.4.7
