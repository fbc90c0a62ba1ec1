# Capstan

- id: 3420/capstan
  name: Capstan
  kind: fru
  machines: ['3420']
  description: >-
    The rubber-faced wheel that moves the tape. Its face should be dull: tape slips on glaze.
    For a dent, see 08-020, or 08-030 on the 90,000 series.
  page: '08-700'
  origin: manual
  source: 3803/3420 MLM 40-001 and 85-004

- id: 3420/capstan-motor
  name: Capstan motor assembly
  kind: fru
  machines: ['3420']
  description: >-
    The capstan with its direct-drive motor. Remove by 08-020 and refit by 08-040; on the 90,000
    series use 08-030 and 08-050. Align it and check tracking afterwards.
  page: '08-020'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/capstan-tach
  name: Capstan tachometer
  kind: fru
  machines: ['3420']
  description: >-
    Gives the pulses by which the drive and the control follow capstan motion. Clean by 08-140.
    Models 3, 5 and 7: replace by 08-110, adjust by 08-130. Models 4 and 6: replace by 08-090,
    adjust by 08-120. Model 8: adjust by 08-120; the index lists no separate removal.
  page: '08-140'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/capstan-control-card
  name: Capstan control card
  kind: fru
  machines: ['3420']
  description: >-
    The logic that turns Move and the tach pulses into motor drive. Identify the card from
    6A-120 or 6B-200 and the card layout on 19-010 or 19-011.
  origin: derived
  source: 3803/3420 MLM index

- id: 3420/capstan-driver
  name: Capstan motor driver
  kind: fru
  machines: ['3420']
  description: The power stage that feeds the capstan motor. Identify it from 6A-120 or 6B-200.
  origin: derived
  source: 3803/3420 MLM index

- id: 3420/stubby-bar
  name: Stubby bar
  kind: fru
  machines: ['3420']
  description: >-
    A bar faced with glass-bead tape, set to a clearance from the capstan. It must be tight and
    must not rub.
  page: '08-080'
  origin: manual
  source: 3803/3420 MLM 85-005

# Heads and tape path

- id: 3420/tape-path
  name: Tape path
  kind: fru
  machines: ['3420']
  description: >-
    The heads, cleaner, guides, air bearings, threading plates, columns and capstan, taken
    together for cleaning.
  page: '85-001'
  origin: manual
  source: 3803/3420 MLM 85-001 to 85-004

- id: 3420/read-write-head
  name: Read/write head
  kind: fru
  machines: ['3420']
  description: >-
    A two-gap head, with the read gap 0.150 inch after the write gap. Check skew and amplitude
    after fitting one.
  page: '08-250'
  origin: manual
  source: 3803/3420 MLM 40-001 and index

- id: 3420/erase-head
  name: Erase head
  kind: fru
  machines: ['3420']
  description: >-
    Erases the full width of the tape during a write. Check polarity and erasure by 08-320.
  page: '08-250'
  origin: manual
  source: 3803/3420 MLM 40-001 and index

- id: 3420/read-card
  name: Read head card
  kind: fru
  machines: ['3420']
  description: >-
    Amplifies the read signals (the preamps). Adjust by 08-290 or 08-300 on Models 3, 5 and 7,
    and by 08-310 on Models 4, 6 and 8.
  page: '08-260'
  origin: manual
  source: 3803/3420 MLM 90-000 and index

- id: 3420/write-card
  name: Write head card
  kind: fru
  machines: ['3420']
  description: Drives the write head. On Models 4, 6 and 8, plug it as 08-270 shows.
  page: '08-260'
  origin: manual
  source: 3803/3420 MLM 90-000 and index

- id: 3420/skew-plate
  name: Skew plate
  kind: fru
  machines: ['3420']
  description: >-
    Sets mechanical skew. Check tracking first, then adjust by 08-170 (1600 and 6250 bpi) or
    08-180 (NRZI).
  page: '08-170'
  origin: manual
  source: 3803/3420 MLM 90-190

- id: 3420/cleaner-block
  name: Tape cleaner block
  kind: fru
  machines: ['3420']
  description: >-
    Holds the cleaner blade. A new one comes in the yearly parts B/M. The blade has a gauss
    check on 08-390.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/autocleaner
  name: Autocleaner
  kind: fru
  machines: ['3420-4', '3420-6', '3420-8']
  description: >-
    The ribbon cleaning mechanism at the head. Its ribbon moves from bottom to top. Check by
    08-380 and adjust by 08-382.
  page: '08-370'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/autocleaner-cartridge
  name: Autocleaner cartridge
  kind: supply
  machines: ['3420-4', '3420-6', '3420-8']
  description: >-
    The ribbon for the autocleaner. Order one when about 3/4 inch of ribbon shows in the window.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/rewind-plunger
  name: High-speed rewind plunger
  kind: fru
  machines: ['3420-3', '3420-5', '3420-7']
  description: >-
    Checked yearly for correct operation. The high-speed rewind solenoid check is on 08-405.
  page: '08-000'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/air-bearing
  name: Air bearing (D-bearing)
  kind: fru
  machines: ['3420']
  description: >-
    Carries the tape on a film of air. The yearly parts B/M has new decorative covers for the
    bearings.
  page: '08-210'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/tape-guide
  name: Tape guide
  kind: fru
  machines: ['3420']
  description: >-
    The guide behind the D-bearing, next to the BOT/EOT block. Replace it when it is grooved.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/left-movable-guide
  name: Left movable guide and retractor
  kind: fru
  machines: ['3420-3', '3420-5', '3420-7']
  description: Fitted with the NRZI feature. Check the guides by 08-230.
  page: '08-220'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/right-movable-guide
  name: Right rear movable guide and retractor
  kind: fru
  machines: ['3420']
  description: Check the guides of an NRZI unit by 08-230.
  page: '08-210'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/glass-bead-tape
  name: Glass-bead tape
  kind: fru
  machines: ['3420']
  description: >-
    The facing of the stubby bars and vacuum columns. Wear upsets tape motion; the bottom of a
    column shows how a good surface feels.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

# Light and sensing

- id: 3420/fibre-optic-lamp
  name: Fibre-optic lamp
  kind: fru
  machines: ['3420']
  description: >-
    The light source for the fibre bundles. After cleaning or replacing it, let it warm up for
    20 to 30 minutes, then check BOT/EOT and capstan squaring.
  page: '08-620'
  origin: manual
  source: 3803/3420 MLM 85-005 and 90-190

- id: 3420/fibre-optic-bundle
  name: Fibre-optic bundle
  kind: fru
  machines: ['3420']
  description: Carries light from the lamp to a sensor. Clean its ends with a damp cloth.
  page: '08-610'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/bot-eot-block
  name: BOT/EOT block
  kind: fru
  machines: ['3420']
  description: >-
    Senses the reflective markers. There are fibre-optic and LED versions; both are adjusted by
    08-580.
  page: '08-590'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/bot-eot-window
  name: LED BOT/EOT window
  kind: fru
  machines: ['3420']
  description: The window of the LED version of the BOT/EOT block.
  page: '08-590'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/radius-sensor
  name: Radius sensor
  kind: fru
  machines: ['3420']
  description: A photocell that works with the reflective strips inside the left reel.
  page: '08-610'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

# Reels, cartridge and window

- id: 3420/left-reel-motor
  name: Left reel hub and motor
  kind: fru
  machines: ['3420']
  description: Drives the machine reel.
  page: '08-560'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/right-reel-motor
  name: Right reel motor
  kind: fru
  machines: ['3420']
  description: Drives the file reel.
  page: '08-530'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/right-reel-hub
  name: Right reel hub
  kind: fru
  machines: ['3420']
  description: >-
    Grips the file reel. Remove by 08-480, renew single parts by 08-490, refit and adjust by
    08-500.
  page: '08-480'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/reel-latch-housing
  name: Right reel latch rear housing
  kind: fru
  machines: ['3420']
  description: >-
    Part of the automatic reel latch. Remove by 08-470, refit by 08-510, pressure-test by 08-520.
  page: '08-470'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/reel-tach
  name: Reel tachometer
  kind: fru
  machines: ['3420']
  description: Used in reel control during rewind. Replace it when it is glazed.
  page: '08-550'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/reel-power-board
  name: Reel motor power board
  kind: fru
  machines: ['3420']
  description: Drives the reel motors. Its location is on 2A-140 or 2B-140.
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/reels-loaded-switch
  name: Reels-loaded switch
  kind: fru
  machines: ['3420']
  description: Signals the Reels Loaded stage of a load. Its location is on 4A-140 or 4B-140.
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/file-protect-pin
  name: File protect mechanism
  kind: fru
  machines: ['3420']
  description: >-
    Senses the write enable ring. Its plunger must move freely and stand proud of the right hub
    flange.
  page: '08-340'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/cartridge-motor
  name: Cartridge motor
  kind: fru
  machines: ['3420']
  description: >-
    Opens and closes an Easy Load cartridge. The open and closed switches are on 2A-100 or
    2B-100.
  page: '08-535'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/cartridge-restraint
  name: Cartridge restraint
  kind: fru
  machines: ['3420']
  description: >-
    The lower restraint is porous and passes air, so clean it with a dry cloth only. Check its
    pressure by 08-536.
  page: '08-540'
  origin: manual
  source: 3803/3420 MLM 85-004 and index

- id: 3420/power-window
  name: Power window
  kind: fru
  machines: ['3420']
  description: >-
    Closes when a load starts and opens after an unload. Align by 08-640; set the rack and limit
    switches by 08-650.
  page: '08-640'
  origin: manual
  source: 3803/3420 MLM 40-001 and index

- id: 3420/power-window-glass
  name: Power window glass
  kind: fru
  machines: ['3420']
  description: The pane of the power window.
  page: '08-670'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/safety-bail-cable
  name: Power window safety bail cable
  kind: fru
  machines: ['3420']
  description: Works the safety bail switch of the power window. Adjust the bail by 08-640.
  page: '08-660'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

# Pneumatics

- id: 3420/pneumatic-supply
  name: Pneumatic supply
  kind: fru
  machines: ['3420']
  description: >-
    The motor and pumps that give vacuum and pressure. The levels are on the decal on the
    transfer valve. With the phases crossed the motor runs backward and tape will not load.
  page: '08-400'
  origin: manual
  source: 3803/3420 MLM 90-180 and 90-190

- id: 3420/pneumatic-belt
  name: Pneumatic supply belt
  kind: fru
  machines: ['3420']
  description: >-
    Drives a pump. The flat belt of a type 4 supply is on 08-442, and the vacuum pump belt
    setting on 08-410.
  page: '08-442'
  origin: manual
  source: 3803/3420 MLM 85-005 and index

- id: 3420/pneumatic-pulley
  name: Pneumatic supply pulley
  kind: fru
  machines: ['3420']
  description: On a type 3 supply, align the stepped motor pulley by 08-434.
  page: '08-430'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/pneumatic-contactor
  name: Pneumatic contactor
  kind: fru
  machines: ['3420']
  description: Switches the pneumatic motor. Its location is on 2A-130 or 2B-130.
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/transfer-valve
  name: Transfer valve and solenoid
  kind: fru
  machines: ['3420']
  description: >-
    Changes the air system over between threading and running. The leakage test is on 08-400;
    the solenoid is shown on 2A-130 or 2B-130.
  page: '08-400'
  origin: manual
  source: 3803/3420 MLM 80-010 and index

- id: 3420/input-filter
  name: Pressure pump input filter
  kind: fru
  machines: ['3420']
  description: Of Puralator or Cuno type. A new element comes in the matching yearly parts B/M.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/output-filter
  name: Output filter
  kind: fru
  machines: ['3420']
  numbers:
    - number: '2524998'
  description: Replaced every 36 months.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/vacuum-tubing
  name: Vacuum tubing
  kind: fru
  machines: ['3420']
  numbers:
    - number: '4416409'
      note: B/M
  description: Replaced as a set every 60 months.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/pressure-tubing
  name: Pressure tubing
  kind: fru
  machines: ['3420']
  numbers:
    - number: '4416408'
      note: B/M
  description: Replaced as a set every 60 months.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/pneumatic-hose
  name: Vacuum or pressure hose
  kind: fru
  machines: ['3420']
  description: A single length of the pneumatic tubing. The flow diagram is on 4A-161 or 4B-161.
  origin: derived
  source: 3803/3420 MLM 85-005 and index

- id: 3420/column-switch
  name: Vacuum column switch
  kind: fru
  machines: ['3420']
  description: >-
    Senses the tape loop at one port of a column. The B/Ms for whole sets are under the left and
    right switch plates.
  page: '08-450'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/right-switch-plate
  name: Right switch plate switches
  kind: fru
  machines: ['3420']
  numbers:
    - number: '6851766'
      note: B/M, seven holes
    - number: '6851768'
      note: 'B/M, five holes: one switch at the top, three in the centre, one at the bottom'
    - number: '6851764'
      note: 'B/M, five holes: two switches at the top, three at the bottom'
  description: >-
    The switches of the right plate, replaced every 60 months. Choose the B/M by the pattern of
    holes.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/left-switch-plate
  name: Left switch plate switches
  kind: fru
  machines: ['3420']
  numbers:
    - number: '6851765'
      note: 'B/M, five holes: three switches at the top, two at the bottom'
    - number: '6851767'
      note: B/M, any other pattern
  description: >-
    The switches of the left plate, replaced every 60 months. Choose the B/M by the pattern of
    holes.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/transport-switches
  name: Tape transport switches
  kind: fru
  machines: ['3420']
  numbers:
    - number: '6851770'
      note: B/M, Models 3, 5 and 7
    - number: '6851771'
      note: B/M, Models 4, 6 and 8
  description: The vacuum and pressure switches of the transport, replaced every 60 months.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/air-bearing-switch
  name: Air bearing switch
  kind: fru
  machines: ['3420']
  description: >-
    Senses air bearing pressure. The pneumatic switches are described on 4A-160 or 4B-160, and
    2B-160 shows its location.
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/column-door
  name: Vacuum column door
  kind: fru
  machines: ['3420']
  description: Closes the front of the columns. A poor fit loses vacuum.
  page: '08-680'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/column-door-glass
  name: Vacuum column door glass
  kind: fru
  machines: ['3420']
  description: Seals against the columns, and is adjusted after fitting.
  page: '08-690'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/column-door-foam
  name: Vacuum column door foam
  kind: fru
  machines: ['3420']
  numbers:
    - number: '4469244'
      note: B/M
  description: The foam in front of the door glass, inspected yearly.
  page: '08-690'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/yearly-parts
  name: Yearly parts replacement B/M
  kind: supply
  machines: ['3420']
  numbers:
    - number: '8492273'
      note: B/M, Puralator filter
    - number: '8492274'
      note: B/M, Cuno filter
  description: >-
    Holds the tape cleaner block, the input filter element and the air bearing covers. Choose by
    the type of input filter.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

# Power, cooling and logic

- id: 3420/power-supply
  name: DC power supply
  kind: fru
  machines: ['3420']
  description: >-
    Gives the +6 V and -4 V logic rails. There are modified and unmodified versions; 08-570
    tells them apart.
  page: '08-570'
  origin: manual
  source: 3803/3420 MLM 90-180 and index

- id: 3420/regulator-card
  name: Regulator card
  kind: fru
  machines: ['3420']
  description: Regulates a DC rail. The locations are on 1A-002 or 1B-002.
  page: '08-570'
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/filter-capacitor
  name: Power supply filter capacitor
  kind: fru
  machines: ['3420']
  description: >-
    Smooths a DC rail. Take its value from the part itself or from logic page YB020, YB025,
    YF020 or YF025.
  origin: derived
  source: 3803/3420 MLM 90-180

- id: 3420/fuse
  name: Fuse
  kind: fru
  machines: ['3420']
  description: The locations are on 1A-000 or 1B-000. Fit only the marked type and rating.
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/power-interface-board
  name: Power interface board (B1)
  kind: fru
  machines: ['3420']
  description: Shown on 1A-003 or 1B-001.
  origin: manual
  source: 3803/3420 MLM index

- id: 3420/cooling-fan
  name: Cooling fan assembly
  kind: fru
  machines: ['3420']
  description: Turns clockwise, seen from below, when the phasing is right.
  page: '08-630'
  origin: manual
  source: 3803/3420 MLM 90-180 and index

- id: 3420/cooling-filter
  name: Cooling air filter
  kind: fru
  machines: ['3420']
  description: Cleaned or replaced yearly.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3420/airflow-switch
  name: Air flow switch
  kind: fru
  machines: ['3420']
  description: >-
    A mercury switch that senses cooling air, and is taped for shipping. The monitoring circuit
    is on 1A-000 or 1B-000.
  origin: manual
  source: 3803/3420 MLM 90-000

- id: 3420/logic-panel
  name: Logic panel
  kind: fru
  machines: ['3420']
  description: >-
    The board that holds the logic cards. Their layout is on 19-010 for Models 3, 5 and 7, and
    on 19-011 for Models 4, 6 and 8.
  page: '08-630'
  origin: manual
  source: 3803/3420 MLM index

# Cables and frame

- id: 3420/signal-cable
  name: Tape unit signal cable
  kind: fru
  machines: ['3420']
  numbers:
    - number: '2281630'
      note: Cable groups 129, 142 and 143
  description: >-
    Joins the drive to the control; its position on the control sets the drive address. The run
    to the farthest control must not exceed 120 feet.
  page: '90-060'
  origin: manual
  source: 3803/3420 MLM 90-070

- id: 3420/power-cable
  name: Tape unit power cable
  kind: fru
  machines: ['3420']
  numbers:
    - number: '2523073'
      note: 60 Hz, cable groups 129 and 144
    - number: '2521595'
      note: 50 Hz, cable groups 142 and 145
  description: Feeds the drive from a 3803.
  page: '90-060'
  origin: manual
  source: 3803/3420 MLM 90-070

- id: 3420/side-kickplate
  name: Side kickplate
  kind: fru
  machines: ['3420', '3803']
  numbers:
    - number: '2501286'
      note: 12 inch, notched, for the side by the power door hinge
    - number: '5356406'
      note: 13 1/8 inch, for the other sides
    - number: '731629'
      note: Screw
  description: Fitted only at each end of a row of machines.
  page: '90-100'
  origin: manual
  source: 3803/3420 MLM 90-100

- id: 3420/caster-lock
  name: Caster lock
  kind: fru
  machines: ['3420']
  numbers:
    - number: '280336'
  description: Four are fitted at installation.
  page: '90-100'
  origin: manual
  source: 3803/3420 MLM 90-100
