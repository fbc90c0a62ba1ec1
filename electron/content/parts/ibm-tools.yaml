# Instruments

- id: tool/field-tester
  name: 3420 field tester
  kind: tool
  machines: ['3420']
  numbers:
    - number: '1765342'
    - number: '1845758'
      note: Data rate label for EC 734316
    - number: '1845760'
      note: Instruction label for EC 734316
  description: >-
    Loads, moves, reads and writes tape with the drive offline. It plugs in at A1N5 on the
    wiring side, arrow up. Models 4, 6 and 8 need a tester at EC 734316. Never use the 2420
    tester.
  page: '80-020'
  origin: manual
  source: 3803/3420 MLM 80-000, 80-020 and 90-170

- id: tool/digital-voltmeter
  name: Digital voltmeter
  kind: tool
  machines: ['3420', '3803']
  numbers:
    - number: '453585'
      note: Digitec 251
    - number: '453046'
      note: Digitec 201
  description: For the DC supply checks. An equivalent meter will do.
  page: '90-180'
  origin: manual
  source: 3803/3420 MLM 80-000 and 90-180

- id: tool/oscilloscope
  name: Oscilloscope
  kind: tool
  machines: ['3420', '3803']
  description: Model 453, 454, 561, 545, 766H or an equivalent.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/pressure-vacuum-gauge
  name: Pressure/vacuum gauge
  kind: tool
  machines: ['3420']
  numbers:
    - number: '5495384'
  description: >-
    Reads directly to 80 inches of water, and stands in for the manometers and their fittings.
    Disconnect it before the drive loads or unloads.
  page: '80-010'
  origin: manual
  source: 3803/3420 MLM 80-000 and 80-010

- id: tool/manometer
  name: Water manometer, 30 inch
  kind: tool
  machines: ['3420']
  numbers:
    - number: '453500'
  description: >-
    The reading is the sum of the two columns, each taken at the bottom of the meniscus. Two in
    series read to 60 inches.
  page: '80-010'
  origin: manual
  source: 3803/3420 MLM 80-000 and 80-010

- id: tool/tee-and-hose
  name: Tee and hose assembly
  kind: tool
  machines: ['3420']
  numbers:
    - number: '453504'
  description: Connects a manometer to the line under test.
  page: '80-010'
  origin: manual
  source: 3803/3420 MLM 80-000 and 80-010

- id: tool/adapter-hose
  name: Adapter hose
  kind: tool
  machines: ['3420']
  numbers:
    - number: '2512745'
  description: Used with the manometer; not needed with the pressure/vacuum gauge.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/pressure-divider
  name: Pressure divider
  kind: tool
  machines: ['3420']
  numbers:
    - number: '2513154'
  description: >-
    Extends one manometer to 75 inches. Set it to show 40% of a known pressure, then multiply
    readings by 2.5.
  page: '80-010'
  origin: manual
  source: 3803/3420 MLM 80-000 and 80-010

- id: tool/degausser
  name: Degausser
  kind: tool
  machines: ['3420']
  numbers:
    - number: '451064'
  description: >-
    Demagnetises the head. It runs on 110 V AC and erases any tape or disk nearby. With the
    drive off, switch it on and off at least a foot from the head.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/belt-scale
  name: Scale, 0 to 6 pounds
  kind: tool
  machines: ['3420']
  numbers:
    - number: '460874'
  description: For belt adjustment.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

# Tapes

- id: tool/master-skew-tape
  name: Master skew tape
  kind: tool
  machines: ['3420']
  numbers:
    - number: '432641'
  description: >-
    Written at 800 fci across its full width, with no gaps, so it runs off the reel unless a
    record has been written past EOT. Make full passes only.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/master-signal-tape
  name: Master signal-level tape
  kind: tool
  machines: ['3420']
  numbers:
    - number: '432152'
    - number: '432152A'
      note: Checked at both 3200 and 800 fci
  description: The amplitude standard, within 2% of the primary master. Make full passes only.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/stress-tape
  name: 6250 bpi stress tape
  kind: tool
  machines: ['3420-4', '3420-6', '3420-8']
  numbers:
    - number: '1848621'
  description: A test tape for 6250 bpi drives.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/read-only-tape
  name: Read-only test tape
  kind: tool
  machines: ['3420-4', '3420-6', '3420-8']
  description: >-
    A 6250 bpi tape written without error by the online tests at installation, and kept without
    its ring as a known-good reel.
  page: '90-200'
  origin: manual
  source: 3803/3420 MLM 90-200

- id: tool/scratch-tape
  name: Scratch tape
  kind: supply
  machines: ['3420']
  description: A sound work tape that may be written on.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: common/tape-reel
  name: Tape reel
  kind: supply
  machines: ['3420', '2401', '2402', '2403', '2404', '2415', '2420', '2921', '2922', '2925']
  description: The customer's reel of half-inch tape, with its leader and reflective markers.
  origin: manual
  source: 3803/3420 MLM 40-002

- id: common/tape-cartridge
  name: Easy Load cartridge
  kind: supply
  machines: ['3420']
  description: >-
    The optional cartridge round a solid-flange 10.5 inch reel. The drive opens it to thread the
    tape.
  origin: manual
  source: 3803/3420 MLM 40-001

# Adjustment tools

- id: tool/capstan-gauge
  name: Capstan prealignment gauge
  kind: tool
  machines: ['3420']
  numbers:
    - number: '2515376'
  description: For aligning the capstan assembly.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/capstan-wrench-rear
  name: Capstan box wrench, rear adjustment
  kind: tool
  machines: ['3420']
  numbers:
    - number: '2515390'
  description: For capstans that are adjusted from the rear.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/capstan-wrench-front
  name: Capstan wrench, front adjustment
  kind: tool
  machines: ['3420']
  numbers:
    - number: '2523723'
  description: For capstans that are adjusted from the front.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/reel-alignment-tools
  name: Reel motor and hub adjustment tools
  kind: tool
  machines: ['3420']
  numbers:
    - number: '2515401'
  description: Prepare them by 08-460 and zero them by 08-465.
  page: '08-460'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/reel-hub-shim
  name: Right reel hub alignment shim
  kind: tool
  machines: ['3420']
  numbers:
    - number: '1846251'
  description: For aligning the right reel hub.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/reel-hub-wrench
  name: Right reel hub hex wrench
  kind: tool
  machines: ['3420']
  numbers:
    - number: '1846252'
  description: For work on the right reel hub.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/seven-track-threshold-card
  name: Seven-track NRZI threshold adjustment card
  kind: tool
  machines: ['3420-3', '3420-5', '3420-7']
  numbers:
    - number: '5861448'
  description: For setting read thresholds on a seven-track drive.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/pe-threshold-card
  name: PE threshold adjustment card
  kind: tool
  machines: ['3420']
  numbers:
    - number: '5861455'
  description: For setting read thresholds on a PE drive.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/dual-density-threshold-card
  name: Dual density threshold adjustment card
  kind: tool
  machines: ['3420']
  numbers:
    - number: '5861452'
  description: For setting read thresholds on a dual density drive.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/crimper
  name: Tape crimper
  kind: tool
  machines: ['3420']
  numbers:
    - number: '2512063'
  description: >-
    Shapes the end of the leader for automatic threading. The method is on 2A-015 or 2B-006.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

# Cleaning and supplies

- id: tool/cleaning-kit
  name: Tape cleaning kit
  kind: supply
  machines: ['3420']
  numbers:
    - number: '352465'
  description: Holds the items for the cleaning procedure.
  page: '85-000'
  origin: manual
  source: 3803/3420 MLM 80-000 and 85-000

- id: tool/transport-cleaner
  name: Tape transport cleaner
  kind: supply
  machines: ['3420']
  numbers:
    - number: '8493001'
      note: As given on 85-000
    - number: '453511'
      note: As given on 80-000
  description: >-
    The only cleaning fluid that IBM tested for the drive. Keep it off skin and clothing.
  page: '85-000'
  origin: manual
  source: 3803/3420 MLM 80-000 and 85-000

- id: tool/cleaning-brush
  name: Tape unit cleaning brush
  kind: tool
  machines: ['3420']
  numbers:
    - number: '2501611'
  description: Kept at the site for cleaning the drive.
  page: '80-000'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/head-brush
  name: Head cleaning brush
  kind: tool
  machines: ['3420']
  numbers:
    - number: '6851781'
  description: For the cleaner block and for stubborn residue on the heads.
  page: '85-002'
  origin: manual
  source: 3803/3420 MLM 85-001 and 85-002

- id: tool/dental-mirror
  name: Dental mirror
  kind: tool
  machines: ['3420-4', '3420-6', '3420-8']
  description: For inspecting the heads of Models 4, 6 and 8.
  page: '85-001'
  origin: manual
  source: 3803/3420 MLM 85-001

- id: tool/capstan-cover
  name: Capstan cover
  kind: tool
  machines: ['3420']
  description: Protects the capstan while the transport is cleaned.
  page: '85-003'
  origin: manual
  source: 3803/3420 MLM 85-003

- id: tool/lint-free-cloth
  name: Lint-free cloth
  kind: supply
  machines: ['3420']
  description: For the heads, transport, capstan and hub.
  page: '85-001'
  origin: manual
  source: 3803/3420 MLM 85-001 to 85-004

- id: tool/cotton-swab
  name: Cotton swab
  kind: supply
  machines: ['3420']
  description: For the BOT/EOT block, guides and D-bearing.
  page: '85-002'
  origin: manual
  source: 3803/3420 MLM 85-001 to 85-003

- id: tool/felt-pad
  name: Felt pad and handle
  kind: supply
  machines: ['3420']
  description: >-
    For the corners of the columns and the reflective strips in the left reel. The handle must
    not poke through the pad.
  page: '85-003'
  origin: manual
  source: 3803/3420 MLM 85-003 and 85-005

- id: tool/developing-solution
  name: Tape developing solution
  kind: supply
  machines: ['3420']
  numbers:
    - number: '453522'
  description: Makes the recording visible, so that damage and short gaps can be seen.
  page: '00-011'
  origin: manual
  source: 3803/3420 MLM 80-000

- id: tool/ibm-17-lubricant
  name: 'IBM #17 lubricant'
  kind: supply
  machines: ['3420']
  description: For the door slide and stop pin.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005
