- id: 3420/plus-6v
  name: +6 V supply
  machines: ['3420']
  unit: V
  nominal: 6
  min: 5.9
  max: 6.1
  points:
    - machines: ['3420-3', '3420-5', '3420-7']
      at: A1G1E09 to A1G2D08, with a tape loaded
    - machines: ['3420-4', '3420-6', '3420-8']
      at: A1G2B11 to A1G2D08, with a tape loaded
    - at: A1G1E09 (Models 3, 5, 7) or A1G2B11 (Models 4, 6, 8) to A1G2D08, with a tape loaded
  map: 3420/power
  entry: out-of-limits
  origin: manual
  source: 3803/3420 MLM 90-180

- id: 3420/minus-4v
  name: -4 V supply
  machines: ['3420']
  unit: V
  nominal: -4.05
  min: -4.1
  max: -4
  points:
    - machines: ['3420-3', '3420-5', '3420-7']
      at: A1N3D02 to A1N3D08, with a tape loaded
    - machines: ['3420-4', '3420-6', '3420-8']
      at: A1H1C09 to A1G2D08, with a tape loaded
    - at: A1N3D02 to A1N3D08 (Models 3, 5, 7) or A1H1C09 to A1G2D08 (Models 4, 6, 8), tape loaded
  map: 3420/power
  entry: out-of-limits
  origin: manual
  source: 3803/3420 MLM 90-180

- id: 3420/plus-6v-ripple
  name: +6 V ripple, peak to peak
  machines: ['3420']
  unit: mV
  max: 24
  points:
    - machines: ['3420-3', '3420-5', '3420-7']
      at: The supply's +6 V terminals, shown on logic page YB020 (60 Hz) or YB025 (50 Hz)
    - machines: ['3420-4', '3420-6', '3420-8']
      at: The supply's +6 V terminals, shown on logic page YF020 (60 Hz) or YF025 (50 Hz)
    - at: The supply's +6 V terminals, shown on the drive's DC logic page
  map: 3420/power
  entry: out-of-limits
  origin: manual
  source: 3803/3420 MLM 90-180

- id: 3420/minus-4v-ripple
  name: -4 V ripple, peak to peak
  machines: ['3420']
  unit: mV
  max: 24
  points:
    - machines: ['3420-3', '3420-5', '3420-7']
      at: The supply's -4 V terminals, shown on logic page YB020 (60 Hz) or YB025 (50 Hz)
    - machines: ['3420-4', '3420-6', '3420-8']
      at: The supply's -4 V terminals, shown on logic page YF020 (60 Hz) or YF025 (50 Hz)
    - at: The supply's -4 V terminals, shown on the drive's DC logic page
  map: 3420/power
  entry: out-of-limits
  origin: manual
  source: 3803/3420 MLM 90-180

# 90-180 describes the 3803-2. On other models the decals decide (85-005).

- id: 3803/plus-6v
  name: +6 V supply
  machines: ['3803']
  unit: V
  nominal: 6
  min: 5.99
  max: 6.01
  points:
    - machines: ['3803-2']
      at: B2S2M11 to B2S2D08
    - at: B2S2M11 to B2S2D08 on a 3803-2; on other models go by 08-570 and the decal
  map: 3803/power
  origin: manual
  source: 3803/3420 MLM 90-180

- id: 3803/minus-4v
  name: -4 V supply
  machines: ['3803']
  unit: V
  nominal: -4
  min: -4.01
  max: -3.99
  points:
    - machines: ['3803-2']
      at: A2T4B06 to A2T4D08
    - at: A2T4B06 to A2T4D08 on a 3803-2; on other models go by 08-570 and the decal
  map: 3803/power
  origin: manual
  source: 3803/3420 MLM 90-180

- id: 3803/plus-6v-ripple
  name: +6 V ripple, peak to peak
  machines: ['3803']
  unit: mV
  max: 10
  points:
    - at: The output of the +6 V supply
  map: 3803/power
  origin: manual
  source: 3803/3420 MLM 90-180

- id: 3803/minus-4v-ripple
  name: -4 V ripple, peak to peak
  machines: ['3803']
  unit: mV
  max: 80
  points:
    - at: The output of the -4 V supply
  map: 3803/power
  origin: manual
  source: 3803/3420 MLM 90-180

- id: 2400/reel-clearance
  name: Flange edge to tape (E value)
  machines: ['2420']
  unit: in
  min: 0.25
  max: 0.625
  points:
    - at: Flange edge to the outer turn of a rewound 10.5 in (267 mm) reel, for cartridge use
  map: 2400/check-reel
  origin: manual
  source: IBM 2400 series manual, appendix B

- id: 2400/storage-temperature
  name: Tape storage temperature
  machines: ['2401', '2402', '2403', '2404', '2415', '2420']
  unit: '°F'
  min: 40
  max: 90
  points:
    - at: In the tape store
  map: 2400/store-tape
  origin: manual
  source: IBM 2400 series manual, appendix B

- id: 2400/storage-wet-bulb
  name: Tape storage wet bulb temperature
  machines: ['2401', '2402', '2403', '2404', '2415', '2420']
  unit: '°F'
  max: 80
  points:
    - at: In the tape store
  map: 2400/store-tape
  origin: manual
  source: IBM 2400 series manual, appendix B

- id: 2400/operating-temperature
  name: Tape operating temperature
  machines: ['2401', '2402', '2403', '2404', '2415', '2420']
  unit: '°F'
  min: 60
  max: 90
  points:
    - at: In the machine room
  map: 2400/store-tape
  entry: operating
  origin: manual
  source: IBM 2400 series manual, appendix B

- id: 2400/operating-wet-bulb
  name: Tape operating wet bulb temperature
  machines: ['2401', '2402', '2403', '2404', '2415', '2420']
  unit: '°F'
  max: 78
  points:
    - at: In the machine room
  map: 2400/store-tape
  entry: operating
  origin: manual
  source: IBM 2400 series manual, appendix B

- id: 2400/tape-humidity
  name: Relative humidity for tape
  machines: ['2401', '2402', '2403', '2404', '2415', '2420']
  unit: '%'
  min: 20
  max: 80
  points:
    - at: Wherever the tape is stored or used
  map: 2400/store-tape
  origin: manual
  source: IBM 2400 series manual, appendix B
