- address: 'E0C0'
  name: Dead tracks
  mnemonic: DTREG
  maps: ['292x-pertec']
  access: read
  meaning: >-
    Which data tracks are dead, where 0 is a dead track and FF means none; the parity track is in
    DPSTATC.
  bits:
    - bit: 7
      name: Dead track 7
      meaning: >-
        Track 7 gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
    - bit: 6
      name: Dead track 6
      meaning: >-
        Track 6 gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
    - bit: 5
      name: Dead track 5
      meaning: >-
        Track 5 gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
    - bit: 4
      name: Dead track 4
      meaning: >-
        Track 4 gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
    - bit: 3
      name: Dead track 3
      meaning: >-
        Track 3 gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
    - bit: 2
      name: Dead track 2
      meaning: >-
        Track 2 gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
    - bit: 1
      name: Dead track 1
      meaning: >-
        Track 1 gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
    - bit: 0
      name: Dead track 0
      meaning: >-
        Track 0 gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
  doubt: The scan reads EDCD; E0C0 follows from the registers after it.
  origin: manual
  source: 292X manual E.6, 4.3.15.1

- address: 'E0C1'
  name: Data path status A
  mnemonic: DPSTATA
  maps: ['292x-pertec']
  access: read
  meaning: The errors that the data path found in the last block read or written.
  bits:
    - bit: 7
      name: Write tape mark check (WTMCK)
      meaning: >-
        A tape mark did not read back properly, usually because of bad tape or a dirty head.
    - bit: 6
      name: Uncorrectable error (UNCOR)
      meaning: >-
        The block had more errors than could be corrected, usually because of damaged tape or a
        dirty head.
    - bit: 5
      name: Partial record (PRTRC)
      meaning: >-
        A gap came before the end of the block, usually because of a dropout or a block that was
        cut short.
    - bit: 4
      name: Multiple track error (MTE)
      meaning: Two or more tracks were in error at once, usually because of dirt or damaged tape.
    - bit: 3
      name: Read corrected (RDCOR)
      meaning: >-
        A track in error was corrected; if this is frequent, clean the head and try another tape.
    - bit: 2
      name: End data check (ENDCK)
      meaning: >-
        The end of the data was not found, or the preamble or postamble was malformed, usually
        because of bad tape.
    - bit: 1
      name: Velocity check (VELCK)
      meaning: >-
        Tape speed was more than 10% out during a write; suspect tape slip, the capstan or the SV
        card.
  doubt: >-
    There are seven labels for eight bits. Velocity check is put at bit 1 rather than 0 because
    the other errors match multiplex byte 1 (table 4-8), which has it there.
  origin: manual
  source: 292X manual E.6, 4.3.15.2, 9.3.2.2

- address: 'E0C2'
  name: Data path status B
  mnemonic: DPSTATB
  maps: ['292x-pertec']
  access: read
  meaning: Command, overflow, CRC and parity errors in the data path.
  bits:
    - bit: 7
      name: Command reject (REJ)
      meaning: The data path refused or gave up the operation; the reject code says why.
    - bit: 6
      name: ID check (IDCHK)
      meaning: >-
        The identification burst failed its check, usually because of worn tape near BOT or a
        dirty head.
    - bit: 5
      name: Read overflow (ROVR)
      meaning: Read data was lost because it was not taken fast enough, usually by a slow host.
    - bit: 4
      name: Write overflow (WOVR)
      meaning: Write data did not keep pace with the tape, usually because of a slow host.
    - bit: 3
      name: CRC C (CRCC)
      meaning: The CRC check called C failed; if routines 22 and 24 fail too, suspect the DP card.
    - bit: 2
      name: CRC A (CRCA)
      meaning: The CRC check called A failed; if routines 22 and 24 fail too, suspect the DP card.
    - bit: 1
      name: CRC error (CRC)
      meaning: >-
        The block's CRC did not match its data, usually because of bad tape or a dirty head.
    - bit: 0
      name: Bus parity error (BUPER)
      meaning: >-
        A byte on the data bus had even parity; on a write suspect the cable or host, and on a
        read an uncorrectable error.
  doubt: The manual does not say how the three CRC checks differ.
  origin: manual
  source: 292X manual E.6, 4.3

- address: 'E0C3'
  name: Data path status C
  mnemonic: DPSTATC
  maps: ['292x-pertec']
  access: read
  meaning: What the read circuits see on the tape, and the state of the parity track.
  bits:
    - bit: 7
      name: Over block (BLOCK)
      meaning: The read head is over a recorded block.
    - bit: 6
      name: Data available (DAVAIL)
      meaning: The data path's buffer has a byte ready.
    - bit: 5
      name: PE ID (PEID)
      meaning: The identification burst of a 1600 bpi tape is detected.
    - bit: 4
      name: GCR ID (GCRID)
      meaning: The identification burst of a 6250 bpi tape is detected.
    - bit: 3
      name: Tape mark (TMS)
      meaning: A tape mark is detected.
    - bit: 2
      name: Dead track P (NDTP)
      meaning: >-
        Track P gave no usable data; if it fails on every tape, suspect the head or the RD card.
      activeLow: true
    - bit: 1
      name: Amplitude sensor P (ASP)
      meaning: The read signal on track P is above the amplitude threshold.
    - bit: 0
      name: Phase pointer P (PHASP)
      meaning: >-
        Track P had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
  origin: manual
  source: 292X manual E.6, 6.5, 6.6

- address: 'E0C4'
  name: Phase pointers
  mnemonic: PHASREG
  maps: ['292x-pertec']
  access: read
  meaning: Which data tracks have phase errors; the parity track is in DPSTATC.
  bits:
    - bit: 7
      name: Phase pointer 7
      meaning: >-
        Track 7 had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
    - bit: 6
      name: Phase pointer 6
      meaning: >-
        Track 6 had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
    - bit: 5
      name: Phase pointer 5
      meaning: >-
        Track 5 had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
    - bit: 4
      name: Phase pointer 4
      meaning: >-
        Track 4 had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
    - bit: 3
      name: Phase pointer 3
      meaning: >-
        Track 3 had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
    - bit: 2
      name: Phase pointer 2
      meaning: >-
        Track 2 had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
    - bit: 1
      name: Phase pointer 1
      meaning: >-
        Track 1 had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
    - bit: 0
      name: Phase pointer 0
      meaning: >-
        Track 0 had mistimed transitions and is marked for correction, usually because of dirt or
        poor tape.
  doubt: >-
    The labels are illegible in all three appendices. The order of the tracks is taken from DTREG
    and AMPSREG.
  origin: manual
  source: 292X manual E.6, 6.5

- address: 'E0C5'
  name: Amplitude sensors
  mnemonic: AMPSREG
  maps: ['292x-pertec']
  access: read
  meaning: >-
    Which data tracks have a read signal; a track that stays off while the rest are on points to
    the head or the RD card.
  bits:
    - bit: 7
      name: Amplitude sensor 7
      meaning: The read signal on track 7 is above the amplitude threshold.
    - bit: 6
      name: Amplitude sensor 6
      meaning: The read signal on track 6 is above the amplitude threshold.
    - bit: 5
      name: Amplitude sensor 5
      meaning: The read signal on track 5 is above the amplitude threshold.
    - bit: 4
      name: Amplitude sensor 4
      meaning: The read signal on track 4 is above the amplitude threshold.
    - bit: 3
      name: Amplitude sensor 3
      meaning: The read signal on track 3 is above the amplitude threshold.
    - bit: 2
      name: Amplitude sensor 2
      meaning: The read signal on track 2 is above the amplitude threshold.
    - bit: 1
      name: Amplitude sensor 1
      meaning: The read signal on track 1 is above the amplitude threshold.
    - bit: 0
      name: Amplitude sensor 0
      meaning: The read signal on track 0 is above the amplitude threshold.
  doubt: The scan reads EOCS; E0C5 follows from the registers before it.
  origin: manual
  source: 292X manual E.6, 6.5, 9.3.4.1
