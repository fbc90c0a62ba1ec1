- address: '6060'
  name: Tape path sensors
  mnemonic: SENSORS
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    The tape path sensors, each of which reports only while the processor has it enabled.
  bits:
    - bit: 7
      name: EOT
      meaning: The sensor sees the end-of-tape marker.
    - bit: 6
      name: BOT
      meaning: The sensor sees the beginning-of-tape marker.
    - bit: 5
      name: Tape present (TAPE)
      meaning: There is tape in the tape path.
    - bit: 4
      name: Leader seen (LEADR)
      meaning: The leader sensor sees tape at the entrance to the thread path.
    - bit: 3
      name: File protect (FILEP)
      meaning: >-
        No write enable ring is seen, which is also how the sensor reads while it is disabled.
    - bit: 0
      name: Sensor error (ERROR)
      meaning: >-
        A sensor reports the impossible, such as light with its LED off; suspect the sensor, its
        cable or the WR card.
  doubt: >-
    The scan has lost the empty cells. The bits are placed by the columns they share with CURRNTM
    and INTFCMD.
  origin: manual
  source: 292X manual C.7, D.7, 6.4, 9.3.1.10

- address: 'E0E0'
  name: Tape path sensors
  mnemonic: SENSORS
  maps: ['292x-pertec']
  access: read
  meaning: >-
    The tape path sensors, each of which reports only while the processor has it enabled.
  bits:
    - bit: 7
      name: EOT
      meaning: The sensor sees the end-of-tape marker.
    - bit: 6
      name: BOT
      meaning: The sensor sees the beginning-of-tape marker.
    - bit: 5
      name: Tape present (TAPE)
      meaning: There is tape in the tape path.
    - bit: 4
      name: Leader seen (LEADR)
      meaning: The leader sensor sees tape at the entrance to the thread path.
    - bit: 3
      name: File protect (FILEP)
      meaning: >-
        No write enable ring is seen, which is also how the sensor reads while it is disabled.
    - bit: 0
      name: Sensor error (ERROR)
      meaning: >-
        A sensor reports the impossible, such as light with its LED off; suspect the sensor, its
        cable or the WR card.
  doubt: >-
    The scan has lost the empty cells. The bits are placed by the columns they share with CURRNTM
    and INTFCMD.
  origin: manual
  source: 292X manual E.7, 6.4, 9.3.1.10

- address: '6061'
  name: Current monitor and swing arms
  mnemonic: CURRNTM
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    Head currents and swing arm sensors; the right-hand digit should change as the arms leave the
    bottom, just below the fixed roller and near the top.
  bits:
    - bit: 7
      name: All tracks writing (WRTAL)
      meaning: Write current of the right size flows in all nine tracks.
    - bit: 6
      name: Erase current on (ERS)
      meaning: Current flows in the erase head.
    - bit: 5
      name: All tracks off (WROFF)
      meaning: No track has write current, as it should be whenever the drive is not writing.
    - bit: 2
      name: Arms extended (XTEND)
      meaning: The switch on the retractor says that the swing arms are extended.
    - bit: 1
      name: File arm index (FINDX)
      meaning: >-
        The file arm's tach sees its index; if this never changes as the arm sweeps, suspect the
        tach or its cable.
    - bit: 0
      name: Machine arm index (MINDX)
      meaning: >-
        The machine arm's tach sees its index; if this never changes as the arm sweeps, suspect
        the tach or its cable.
  doubt: >-
    The register also holds the write fault interrupt (CUROK), which goes to 0 when write or erase
    current is wrong. It is bit 4 or bit 3; the scan does not show which. The other bits are
    placed by the columns they share with SENSORS and INTFCMD.
  origin: manual
  source: 292X manual C.7, D.7, 6.4, 8.3.1, 8.3.2

- address: 'E0E1'
  name: Current monitor and swing arms
  mnemonic: CURRNTM
  maps: ['292x-pertec']
  access: read
  meaning: >-
    Head currents and swing arm sensors; the right-hand digit should change as the arms leave the
    bottom, just below the fixed roller and near the top.
  bits:
    - bit: 7
      name: All tracks writing (WRTAL)
      meaning: Write current of the right size flows in all nine tracks.
    - bit: 6
      name: Erase current on (ERS)
      meaning: Current flows in the erase head.
    - bit: 5
      name: All tracks off (WROFF)
      meaning: No track has write current, as it should be whenever the drive is not writing.
    - bit: 2
      name: Arms extended (XTEND)
      meaning: The switch on the retractor says that the swing arms are extended.
    - bit: 1
      name: File arm index (FINDX)
      meaning: >-
        The file arm's tach sees its index; if this never changes as the arm sweeps, suspect the
        tach or its cable.
    - bit: 0
      name: Machine arm index (MINDX)
      meaning: >-
        The machine arm's tach sees its index; if this never changes as the arm sweeps, suspect
        the tach or its cable.
  doubt: >-
    Chapter 8 says to probe 6061, which on this card is PROM; E0E1 is the same register. The
    register also holds the write fault interrupt (CUROK), which goes to 0 when write or erase
    current is wrong. It is bit 4 or bit 3; the scan does not show which. The other bits are
    placed by the columns they share with SENSORS and INTFCMD.
  origin: manual
  source: 292X manual E.7, 6.4, 8.3.1, 8.3.2
