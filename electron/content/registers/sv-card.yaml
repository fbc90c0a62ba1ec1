- address: '6025'
  name: Capstan position count
  mnemonic: PCREAD
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    The position counter of the capstan servo, which follows the capstan tach; routine 18 tests it.
  bits:
    - bit: 7
      low: 0
      name: Position
      meaning: The capstan position count.
  doubt: The address is illegible in appendix C and is taken from D.
  origin: manual
  source: 292X manual C.4, D.4, 6.7, 9.3.1.8

- address: 'E0A5'
  name: Capstan position count
  mnemonic: PCREAD
  maps: ['292x-pertec']
  access: read
  meaning: >-
    The position counter of the capstan servo, which follows the capstan tach; routine 18 tests it.
  bits:
    - bit: 7
      low: 0
      name: Position
      meaning: The capstan position count.
  doubt: >-
    Only the last digit of the address is legible. E0A5 follows from appendix D, where the
    register lies two below VR.
  origin: manual
  source: 292X manual E.4, 6.7, 9.3.1.8

- address: '6027'
  name: Capstan velocity
  mnemonic: VR
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: The velocity register of the capstan servo; routine 18 tests it.
  bits:
    - bit: 7
      low: 0
      name: Velocity
      meaning: The measure of capstan speed, for which the manual gives no scale.
  origin: manual
  source: 292X manual C.4, D.4, 6.7, 9.3.1.8

- address: 'E0A7'
  name: Capstan velocity
  mnemonic: VR
  maps: ['292x-pertec']
  access: read
  meaning: The velocity register of the capstan servo; routine 18 tests it.
  bits:
    - bit: 7
      low: 0
      name: Velocity
      meaning: The measure of capstan speed, for which the manual gives no scale.
  origin: manual
  source: 292X manual E.4, 6.7, 9.3.1.8

- address: '6034'
  name: Machine arm position
  mnemonic: READMPOS
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    The count from the tach on the machine reel's swing arm; if it stands still while the arm
    moves, suspect the tach or its cable.
  bits:
    - bit: 7
      low: 0
      name: Position
      meaning: Where the arm is, in tach counts.
  origin: manual
  source: 292X manual C.5, D.5, 6.7, 9.3.1.8

- address: 'E0B4'
  name: Machine arm position
  mnemonic: READMPOS
  maps: ['292x-pertec']
  access: read
  meaning: >-
    The count from the tach on the machine reel's swing arm; if it stands still while the arm
    moves, suspect the tach or its cable.
  bits:
    - bit: 7
      low: 0
      name: Position
      meaning: Where the arm is, in tach counts.
  origin: manual
  source: 292X manual E.5, 6.7, 9.3.1.8

- address: '6035'
  name: File arm position
  mnemonic: READFPOS
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    The count from the tach on the file reel's swing arm; if it stands still while the arm moves,
    suspect the tach or its cable.
  bits:
    - bit: 7
      low: 0
      name: Position
      meaning: Where the arm is, in tach counts.
  origin: manual
  source: 292X manual C.5, D.5, 6.7, 9.3.1.8

- address: 'E0B5'
  name: File arm position
  mnemonic: READFPOS
  maps: ['292x-pertec']
  access: read
  meaning: >-
    The count from the tach on the file reel's swing arm; if it stands still while the arm moves,
    suspect the tach or its cable.
  bits:
    - bit: 7
      low: 0
      name: Position
      meaning: Where the arm is, in tach counts.
  origin: manual
  source: 292X manual E.5, 6.7, 9.3.1.8

- address: '6036'
  name: Reel status
  mnemonic: SRVOSENS
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    The tach phases of both swing arms, and the three causes of an emergency power-off (EPO) of
    the servos.
  bits:
    - bit: 7
      name: Machine arm phase B (MPHSB)
      meaning: Phase B of the machine arm's tach is on; it should flicker as the arm moves.
    - bit: 6
      name: Machine arm phase A (MPHSA)
      meaning: Phase A of the machine arm's tach is on; it should flicker as the arm moves.
    - bit: 5
      name: File arm phase B (FPHSB)
      meaning: Phase B of the file arm's tach is on; it should flicker as the arm moves.
    - bit: 4
      name: File arm phase A (FPHSA)
      meaning: Phase A of the file arm's tach is on; it should flicker as the arm moves.
    - bit: 3
      name: Watchdog EPO (WDERR)
      meaning: >-
        The servos were shut off because the processor missed its 10 ms watchdog, which points to
        the IF card.
    - bit: 1
      name: Loop out EPO (LOOPF)
      meaning: >-
        The servos were shut off because a swing arm left its working range, usually through slack
        or broken tape, an arm tach or a reel servo.
    - bit: 0
      name: Power fail EPO (PWRF)
      meaning: The servos were shut off because a ±26/36 V or ±15 V supply fell too low.
  doubt: >-
    There are seven labels for eight bits. The empty cell is put at bit 2, where all three
    appendices break the row, but the first five signals could each lie one bit lower. Moving the
    machine arm settles it: bits 7 and 6 should change.
  origin: manual
  source: 292X manual C.5, D.5, 6.2, 6.7

- address: 'E0B6'
  name: Reel status
  mnemonic: SRVOSENS
  maps: ['292x-pertec']
  access: read
  meaning: >-
    The tach phases of both swing arms, and the three causes of an emergency power-off (EPO) of
    the servos.
  bits:
    - bit: 7
      name: Machine arm phase B (MPHSB)
      meaning: Phase B of the machine arm's tach is on; it should flicker as the arm moves.
    - bit: 6
      name: Machine arm phase A (MPHSA)
      meaning: Phase A of the machine arm's tach is on; it should flicker as the arm moves.
    - bit: 5
      name: File arm phase B (FPHSB)
      meaning: Phase B of the file arm's tach is on; it should flicker as the arm moves.
    - bit: 4
      name: File arm phase A (FPHSA)
      meaning: Phase A of the file arm's tach is on; it should flicker as the arm moves.
    - bit: 3
      name: Watchdog EPO (WDERR)
      meaning: >-
        The servos were shut off because the processor missed its 10 ms watchdog, which points to
        the IF card.
    - bit: 1
      name: Loop out EPO (LOOPF)
      meaning: >-
        The servos were shut off because a swing arm left its working range, usually through slack
        or broken tape, an arm tach or a reel servo.
    - bit: 0
      name: Power fail EPO (PWRF)
      meaning: The servos were shut off because a ±26/36 V or ±15 V supply fell too low.
  doubt: >-
    There are seven labels for eight bits. The empty cell is put at bit 2, where all three
    appendices break the row, but the first five signals could each lie one bit lower. Moving the
    machine arm settles it: bits 7 and 6 should change.
  origin: manual
  source: 292X manual E.5, 6.2, 6.7

- address: '603B'
  name: Thread counter
  mnemonic: THRDREAD
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    A counter of the reel servo for threading tape; the manual does not say what it counts.
  bits:
    - bit: 7
      low: 0
      name: Count
      meaning: The value of the thread counter.
  doubt: >-
    Appendix C reads 6038, but its scan turns B into 8 elsewhere on that page, so 603B is taken
    from D.
  origin: manual
  source: 292X manual C.5, D.5

- address: 'E0BB'
  name: Thread counter
  mnemonic: THRDREAD
  maps: ['292x-pertec']
  access: read
  meaning: >-
    A counter of the reel servo for threading tape; the manual does not say what it counts.
  bits:
    - bit: 7
      low: 0
      name: Count
      meaning: The value of the thread counter.
  doubt: The scan reads EOSB; E0BB is taken to match 603B in appendix D.
  origin: manual
  source: 292X manual E.5

- address: '6050'
  name: Servo diagnostic status
  mnemonic: DIAGSERV
  maps: ['2921-stk', '2922-stk']
  access: read
  meaning: >-
    The pump signals that drive the two reel motors, and the capstan tach phases; routine 32
    checks both during a load.
  bits:
    - bit: 3
      name: Machine pump down (MPD)
      meaning: The machine reel's amplifier is being told to drive the motor current down.
    - bit: 2
      name: Machine pump up (MPU)
      meaning: The machine reel's amplifier is being told to drive the motor current up.
    - bit: 1
      name: File pump down (FPD)
      meaning: The file reel's amplifier is being told to drive the motor current down.
    - bit: 0
      name: File pump up (FPU)
      meaning: The file reel's amplifier is being told to drive the motor current up.
  doubt: >-
    The register also holds tach phases A and B (TACHA, TACHB), in that order within bits 7 to 4;
    their positions are lost. The pump signals are placed by the columns they share with bits 3 to
    0 of DIAGSENS.
  origin: manual
  source: 292X manual C.3, D.3, 9.3.3.1

- address: 'E0D0'
  name: Servo diagnostic status
  mnemonic: DIAGSERV
  maps: ['292x-pertec']
  access: read
  meaning: >-
    The pump signals that drive the two reel motors, and the capstan tach phases; routine 32
    checks both during a load.
  bits:
    - bit: 3
      name: Machine pump down (MPD)
      meaning: The machine reel's amplifier is being told to drive the motor current down.
    - bit: 2
      name: Machine pump up (MPU)
      meaning: The machine reel's amplifier is being told to drive the motor current up.
    - bit: 1
      name: File pump down (FPD)
      meaning: The file reel's amplifier is being told to drive the motor current down.
    - bit: 0
      name: File pump up (FPU)
      meaning: The file reel's amplifier is being told to drive the motor current up.
  doubt: >-
    The register also holds tach phases A and B (TACHA, TACHB), in that order within bits 7 to 4;
    their positions are lost. The pump signals are placed by the columns they share with bits 3 to
    0 of DIAGSENS.
  origin: manual
  source: 292X manual E.3, 9.3.3.1
