- address: 'EF86'
  name: Start pulse
  mnemonic: ITSTART
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: Writing here sends Start to the IF card, which then runs the command in EFE2.
  bits: []
  doubt: The description is cut short in appendix F, and is completed from the title.
  origin: manual
  source: 292X manual F.8, 4.2.2

- address: 'EFA5'
  name: Drive status A
  mnemonic: ITASTAT
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: Tape position and error status from the IF card; bit 5 is always 0.
  bits:
    - bit: 7
      name: End of tape
      meaning: The IF card reports that the tape is at or past the EOT marker.
    - bit: 6
      name: Beginning of tape
      meaning: The IF card reports that the tape is at BOT.
    - bit: 4
      name: Data check
      meaning: >-
        The IF card reports of a data error, usually from bad tape or a dirty head; multiplex byte
        1 says which.
    - bit: 3
      name: Bus parity error
      meaning: >-
        The IF card reports of a byte with even parity on the data bus; suspect the connection, or
        on a read an uncorrectable error.
    - bit: 2
      name: Corrected error
      meaning: >-
        The IF card reports that an error was corrected, usually caused by dirt on the head or
        tape.
    - bit: 1
      name: Reject
      meaning: The IF card reports that the command was rejected; multiplex byte 2 holds the code.
    - bit: 0
      name: Tape mark
      meaning: The IF card reports that a tape mark was found.
  origin: manual
  source: 292X manual F.8, 4.3

- address: 'EFA6'
  name: Drive status B
  mnemonic: ITBSTAT
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: Drive state and error status from the IF card.
  bits:
    - bit: 7
      name: Write status
      meaning: The IF card reports that the drive is set to write.
    - bit: 6
      name: Ready
      meaning: The IF card reports that tape is loaded, with no rewind or machine check.
    - bit: 5
      name: Expecting data
      meaning: The IF card reports that write data is awaited.
    - bit: 4
      name: Online
      meaning: The IF card reports that the drive is online.
    - bit: 3
      name: Rewinding
      meaning: The IF card reports that the tape is rewinding.
    - bit: 2
      name: Operation incomplete
      meaning: >-
        The IF card reports that a command began but could not finish; the reject code says why.
    - bit: 1
      name: Overrun
      meaning: >-
        The IF card reports that data did not keep pace with the tape, which points to the cache
        card, or to a slow host in long-record mode.
    - bit: 0
      name: EPROM error
      meaning: The IF card reports of a bad microcode checksum, which points to an EPROM.
  origin: manual
  source: 292X manual F.8, 4.3

- address: 'EFA7'
  name: Drive multiplex bus
  mnemonic: ITEMUX
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    The IF card's multiplex byte that bits 2 to 0 of EFE3 select: 0 dead tracks, 1 read/write
    errors, 2 reject code, 3 drive status.
  bits:
    - bit: 7
      low: 0
      name: Multiplex byte
      meaning: The selected byte, which table 4-8 decodes.
  origin: manual
  source: 292X manual F.8, table 4-8

- address: 'EFC2'
  name: Drive status C and buffer errors
  mnemonic: ITCSTAT
  maps: ['2925-stk', '2925-pertec']
  access: read
  meaning: >-
    More status from the IF card, and the two errors of the cache memory; also listed as ICERROR.
  bits:
    - bit: 7
      name: Slave status change
      meaning: The IF card reports that the drive has gone online, gone offline or become ready.
    - bit: 6
      name: ID burst
      meaning: The IF card reports that the identification burst is being read or written.
    - bit: 5
      name: Cache parity error
      meaning: >-
        A byte in the buffer had bad parity, which points to the cache memory; routines 17 and 62
        test it.
    - bit: 4
      name: Cache CRC error
      meaning: >-
        A record left the buffer with the wrong CRC, which points to the cache card; routine 17
        tests it.
    - bit: 3
      name: Busy
      meaning: The IF card is carrying out a command.
    - bit: 2
      name: High density
      meaning: The IF card reports that the drive is set to 6250 bpi rather than 1600.
    - bit: 1
      name: File protect
      meaning: The IF card reports that the reel has no write enable ring.
    - bit: 0
      name: Multiplex bit P
      meaning: The ninth bit of the multiplex byte in ITEMUX is on.
  origin: manual
  source: 292X manual F.5, F.8, 4.3

- address: 'EFE2'
  name: Drive command
  mnemonic: ITDMC
  maps: ['2925-stk', '2925-pertec']
  access: write
  meaning: The command, density and control lines that the cache card sends to the IF card.
  bits:
    - bit: 7
      name: System reset
      meaning: The cache card is resetting the drive.
    - bit: 6
      name: Stop
      meaning: The cache card is telling the drive to end the transfer.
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
    The cells are labelled command 3 down to 0, but table 4-4 puts CMD0 on the left. The manual
    does not say whether bit 3 is line CMD3 or CMD0. Appendix F gives no direction. This is taken
    to be an output, which may not read back.
  origin: manual
  source: 292X manual F.8, 4.2
