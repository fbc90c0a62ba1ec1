- address: 'EF81'
  name: Send Block pulse
  mnemonic: IHBLOCK
  maps: ['2925-stk']
  access: write
  meaning: Writing here sends the host a Block Sensed pulse; there is nothing to read.
  bits: []
  origin: manual
  source: 292X manual F.2.1, 4.3.3

- address: 'EFB3'
  name: Host interface lines
  mnemonic: IHIFACE
  maps: ['2925-stk']
  access: read
  meaning: The state of the control lines between the host and the CB card.
  bits:
    - bit: 7
      name: Early EOT (SASB)
      meaning: The early EOT input labelled SASB is on; the manual does not explain it.
    - bit: 5
      name: Host busy
      meaning: Busy is asserted to the host.
    - bit: 4
      name: System reset
      meaning: The host is asserting System Reset.
    - bit: 3
      name: Stop latch
      meaning: The host has sent Stop to end a transfer.
    - bit: 2
      low: 0
      name: Multiplex select
      meaning: The multiplex byte that the host asks for on lines SLX2 to SLX0.
  origin: manual
  source: 292X manual F.2.1, 4.2

- address: 'EFE3'
  name: Interface control
  mnemonic: IHINTF
  maps: ['2925-stk']
  access: write
  meaning: >-
    Two status lines to the host, and controls for the buffer and the drive; also listed as ICINTF.
  bits:
    - bit: 7
      name: Slave status change
      meaning: The host is told that the drive has gone online, gone offline or become ready.
    - bit: 6
      name: ID burst
      meaning: The host is told that the identification burst is being read or written.
    - bit: 5
      name: Long-record mode
      meaning: The tape is kept in step with the host instead of being buffered.
    - bit: 4
      name: Gate Stop and Block
      meaning: The Stop and Block signals are allowed through.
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
  source: 292X manual F.2.1, F.5, 4.3

- address: 'EFF0'
  name: Host status A
  mnemonic: IHASTAT
  maps: ['2925-stk']
  access: write
  meaning: Tape position and error status that the CB card presents to the host.
  bits:
    - bit: 7
      name: End of tape
      meaning: The host is told that the tape is at or past the EOT marker.
    - bit: 6
      name: Beginning of tape
      meaning: The host is told that the tape is at BOT.
    - bit: 5
      name: End of data
      meaning: The host is told that the last byte of the block has been sent.
    - bit: 4
      name: Data check
      meaning: >-
        The host is told of a data error, usually from bad tape or a dirty head; multiplex byte 1
        says which.
    - bit: 3
      name: Bus parity error
      meaning: >-
        The host is told of a byte with even parity on the data bus; suspect the connection, or on
        a read an uncorrectable error.
    - bit: 2
      name: Corrected error
      meaning: >-
        The host is told that an error was corrected, usually caused by dirt on the head or tape.
    - bit: 1
      name: Reject
      meaning: The host is told that the command was rejected; multiplex byte 2 holds the code.
    - bit: 0
      name: Tape mark
      meaning: The host is told that a tape mark was found.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.2.1, 4.3

- address: 'EFF1'
  name: Host status B
  mnemonic: IHBSTAT
  maps: ['2925-stk']
  access: write
  meaning: Drive state and error status that the CB card presents to the host.
  bits:
    - bit: 7
      name: Write status
      meaning: The host is told that the drive is set to write.
    - bit: 6
      name: Ready
      meaning: The host is told that tape is loaded, with no rewind or machine check.
    - bit: 5
      name: Expecting data
      meaning: The host is told that write data is awaited.
    - bit: 4
      name: Online
      meaning: The host is told that the drive is online.
    - bit: 3
      name: Rewinding
      meaning: The host is told that the tape is rewinding.
    - bit: 2
      name: Operation incomplete
      meaning: >-
        The host is told that a command began but could not finish; the reject code says why.
    - bit: 1
      name: Overrun
      meaning: >-
        The host is told that data did not keep pace with the tape, usually because the host is
        too slow for long-record mode.
    - bit: 0
      name: EPROM error
      meaning: The host is told of a bad microcode checksum, which points to an EPROM.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.2.1, 4.3

- address: 'EFF2'
  name: Multiplex byte 0 (dead tracks)
  mnemonic: IHEMUX0
  maps: ['2925-stk']
  access: write
  meaning: The dead tracks reported to the host; the parity track is in IHEMUXP.
  bits:
    - bit: 7
      name: Dead track 7
      meaning: >-
        Track 7 gave no usable data; if it fails on every tape, suspect the head or the RD card.
    - bit: 6
      name: Dead track 6
      meaning: >-
        Track 6 gave no usable data; if it fails on every tape, suspect the head or the RD card.
    - bit: 5
      name: Dead track 5
      meaning: >-
        Track 5 gave no usable data; if it fails on every tape, suspect the head or the RD card.
    - bit: 4
      name: Dead track 4
      meaning: >-
        Track 4 gave no usable data; if it fails on every tape, suspect the head or the RD card.
    - bit: 3
      name: Dead track 3
      meaning: >-
        Track 3 gave no usable data; if it fails on every tape, suspect the head or the RD card.
    - bit: 2
      name: Dead track 2
      meaning: >-
        Track 2 gave no usable data; if it fails on every tape, suspect the head or the RD card.
    - bit: 1
      name: Dead track 1
      meaning: >-
        Track 1 gave no usable data; if it fails on every tape, suspect the head or the RD card.
    - bit: 0
      name: Dead track 0
      meaning: >-
        Track 0 gave no usable data; if it fails on every tape, suspect the head or the RD card.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.2.1, 4.3.15.1

- address: 'EFF3'
  name: Multiplex byte 1 (read/write errors)
  mnemonic: IHEMUX1
  maps: ['2925-stk']
  access: write
  meaning: The read and write errors reported to the host; the CRC error is in IHEMUXP.
  bits:
    - bit: 7
      name: Write tape mark check
      meaning: >-
        A tape mark did not read back properly, usually because of bad tape or a dirty head.
    - bit: 6
      name: Uncorrectable error
      meaning: >-
        The block had more errors than could be corrected, usually because of damaged tape or a
        dirty head.
    - bit: 5
      name: Partial record
      meaning: >-
        A gap came before the end of the block, usually because of a dropout or a block that was
        cut short.
    - bit: 4
      name: Multiple track error
      meaning: Two or more tracks were in error at once, usually because of dirt or damaged tape.
    - bit: 2
      name: End data check
      meaning: >-
        The end of the data was not found, or the preamble or postamble was malformed, usually
        because of bad tape.
    - bit: 1
      name: Velocity error
      meaning: >-
        Tape speed was more than 10% out during a write; suspect tape slip, the capstan or the SV
        card.
    - bit: 0
      name: Diagnostic mode latch
      meaning: The subsystem is in diagnostic mode.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.2.1, 4.3.15.2

- address: 'EFF4'
  name: Multiplex byte 2 (diagnostic aids)
  mnemonic: IHEMUX2
  maps: ['2925-stk']
  access: write
  meaning: The reject code reported to the host.
  bits:
    - bit: 7
      name: Diagnostic aid 7
      meaning: A flag that is used only in diagnostic mode is on.
    - bit: 6
      name: Diagnostic aid 6
      meaning: A flag that is used only in diagnostic mode is on.
    - bit: 5
      low: 0
      name: Reject code
      meaning: Why the command was rejected; table 4-10 lists the codes in octal.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.2.1, 4.3.15.3

- address: 'EFF5'
  name: Multiplex byte 3 (drive status)
  mnemonic: IHEMUX3
  maps: ['2925-stk']
  access: write
  meaning: The drive status reported to the host; write status is in IHEMUXP.
  bits:
    - bit: 7
      name: End of tape
      meaning: The tape is at or past the EOT marker.
    - bit: 6
      name: Beginning of tape
      meaning: The tape is at BOT.
    - bit: 4
      name: File protect
      meaning: The loaded reel has no write enable ring.
    - bit: 3
      name: Backward
      meaning: The current or last command moved the tape backward.
    - bit: 2
      name: High density
      meaning: The drive is set to 6250 bpi rather than 1600.
    - bit: 1
      name: Ready
      meaning: Tape is loaded, with no rewind or machine check.
    - bit: 0
      name: Online
      meaning: The drive is online.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.2.1, 4.3.15.4

- address: 'EFF6'
  name: Multiplex P bits
  mnemonic: IHEMUXP
  maps: ['2925-stk']
  access: write
  meaning: >-
    The ninth bit of each multiplex byte, which carries status rather than parity, and two resets.
  bits:
    - bit: 7
      name: Reset host busy
      meaning: Busy to the host is being dropped.
    - bit: 6
      name: Clear host reset
      meaning: The latched System Reset is being cleared.
    - bit: 3
      name: Write status (byte 3)
      meaning: The drive is set to write.
    - bit: 2
      name: Tach (byte 2)
      meaning: The tach signal shown to the host is on.
    - bit: 1
      name: CRC error (byte 1)
      meaning: A CRC did not match, because of bad tape or a fault in the cache memory.
    - bit: 0
      name: Dead track P (byte 0)
      meaning: >-
        Track P gave no usable data; if it fails on every tape, suspect the head or the RD card.
  doubt: >-
    Appendix F gives no direction. This is taken to be an output, which may not read back.
  origin: manual
  source: 292X manual F.2.1, table 4-8

- address: 'EFF7'
  name: Host command
  mnemonic: IHCMD
  maps: ['2925-stk']
  access: read
  meaning: The command, density and reset that the host has sent to the CB card.
  bits:
    - bit: 7
      name: System reset latch
      meaning: A System Reset has arrived and is being held for the processor.
    - bit: 6
      name: Device match
      meaning: The address lines match the CB card's address switches.
    - bit: 5
      name: Density select 1
      meaning: Line DS1 is asserted, which neither 1600 nor 6250 bpi calls for.
    - bit: 4
      name: Density select 0
      meaning: Line DS0 is asserted, asking for 6250 bpi rather than 1600.
    - bit: 3
      low: 0
      name: Command
      meaning: The four Command Select lines, which table 4-4 decodes.
  doubt: >-
    The command cells are labelled 1 to 4 from the left, while the lines are CMD0 to CMD3. Bit 3
    is probably CMD0.
  origin: manual
  source: 292X manual F.2.1, 4.2
