# Power and cooling

- id: 3803/air-filter
  name: Cooling air filter
  kind: fru
  machines: ['3803']
  description: Checked every two months, and cleaned or replaced when it restricts the air.
  page: '85-005'
  origin: manual
  source: 3803/3420 MLM 85-005

- id: 3803/blower
  name: Blower
  kind: fru
  machines: ['3803']
  description: Cools the control. All its blowers are single-phase.
  origin: manual
  source: 3803/3420 MLM 90-180

- id: 3803/power-supply
  name: DC power supply
  kind: fru
  machines: ['3803']
  description: >-
    The +6 V and -4 V supplies. Set them to the levels on the decals; failure analysis is on
    11-000.
  page: '08-570'
  origin: manual
  source: 3803/3420 MLM 90-180 and index

- id: 3803/power-board
  name: Power circuit board
  kind: fru
  machines: ['3803']
  description: >-
    The printed circuit board of a DC supply. Overtightened capacitor screws damage it.
  page: '08-575'
  origin: manual
  source: 3803/3420 MLM 90-180 and index

- id: 3803/filter-capacitor
  name: Power supply filter capacitor
  kind: fru
  machines: ['3803']
  description: >-
    Smooths a DC rail. On a 3803-2, 18 mounting screws hold the capacitors of the +6 V and -4 V
    supplies.
  page: '08-575'
  origin: manual
  source: 3803/3420 MLM 90-180

# Logic

- id: 3803/logic-panel
  name: Logic panel
  kind: fru
  machines: ['3803']
  description: >-
    A board of logic cards, laid out as 19-000 shows. Consult the feature plug list, ALD AA005,
    before fitting one.
  page: '08-630'
  origin: manual
  source: 3803/3420 MLM 90-080 and index

- id: 3803/skew-buffer-card
  name: Read zone card (RIC and skew buffer)
  kind: fru
  machines: ['3803-2']
  description: >-
    One card serves three tracks: Y1M2 has P, 0 and 5; Y1L2 has 2, 6 and 7; Y1K2 has 1, 3 and 4.
  page: '53-081'
  origin: manual
  source: 3803/3420 MLM 53-081

- id: 3803/a1c2-card
  name: A1C2 card
  kind: fru
  machines: ['3803-2']
  description: When it is replaced, set the data flow clock asymmetry by ALD AA010, sheet 2.
  page: '90-190'
  origin: manual
  source: 3803/3420 MLM 90-190

- id: 3803/patch-card
  name: Array patch card (type DE01)
  kind: fru
  machines: ['3803-1', '3803-2']
  description: >-
    A pair of these holds the microcode patches. Each must be plugged for its location.
  page: '52-104'
  origin: manual
  source: 3803/3420 MLM section 52, Microprogram ECs

# Cables and terminators

- id: 3803/channel-cable
  name: Channel bus or tag cable
  kind: fru
  machines: ['3803']
  numbers:
    - number: '5353920'
      note: 20 signal (40 pin)
    - number: '5466456'
      note: 24 signal (48 pin), a permitted substitute
  description: Cable groups 130 to 133. The bus and tag cables of a pair must be of equal length.
  page: '90-070'
  origin: manual
  source: 3803/3420 MLM 90-000 and 90-070

- id: 3803/epo-cable
  name: Sequence and control (EPO) cable
  kind: fru
  machines: ['3803']
  numbers:
    - number: '5351178'
  description: >-
    Cable group 134 goes to the channel. Group 135 goes to a 2065 or 2167, for the remote
    channel switch.
  page: '90-070'
  origin: manual
  source: 3803/3420 MLM 90-070

- id: 3803/switch-cable
  name: Control-to-control cable
  kind: fru
  machines: ['3803']
  numbers:
    - number: '5466456'
  description: >-
    Cable groups 136 to 141, in bus and tag pairs, for device switching. They count towards the
    120 feet allowed from a drive to its farthest control.
  page: '90-070'
  origin: manual
  source: 3803/3420 MLM 90-070

- id: 3803/bus-terminator
  name: Bus terminator
  kind: fru
  machines: ['3803']
  numbers:
    - number: '5440649'
      note: 20 position, for cable 5353920
    - number: '2282675'
      note: 24 position, for cable 5466456
  description: Needed when the 3803 is the last or only control unit on the channel.
  page: '90-080'
  origin: manual
  source: 3803/3420 MLM 90-070 and 90-080

- id: 3803/tag-terminator
  name: Tag terminator
  kind: fru
  machines: ['3803']
  numbers:
    - number: '5808324'
      note: 20 position, as given on 90-070
    - number: '5440650'
      note: 20 position, as given on 90-080
    - number: '2282676'
      note: 24 position, for cable 5466456
  description: >-
    Needed when the 3803 is the last or only control unit on the channel. The manual gives two
    numbers for the 20-position part.
  page: '90-080'
  origin: manual
  source: 3803/3420 MLM 90-070 and 90-080
