- id: '292x/plus-5v'
  name: '+5 V supply'
  machines: ['2921', '2922', '2925']
  unit: V
  nominal: 5.1
  min: 4.85
  max: 5.35
  points:
    - at: Motherboard slot A1 pin A01, ground at slot A3 pin B01, tape stopped
  map: '292x/supplies'
  origin: manual
  source: 292X manual 7.3

- id: '292x/plus-5v-ripple'
  name: '+5 V ripple, peak to peak'
  machines: ['2921', '2922', '2925']
  unit: mV
  max: 100
  points:
    - at: Motherboard slot A1 pin A01, ground at slot A3 pin B01, tape stopped
  map: '292x/supplies'
  origin: manual
  source: 292X manual 7.3

- id: '292x/plus-15v'
  name: '+15 V supply'
  machines: ['2921', '2922', '2925']
  unit: V
  nominal: 15
  min: 13.5
  max: 16
  points:
    - at: Motherboard slot A1 pin C03, ground at slot A3 pin B01, tape stopped
  map: '292x/supplies'
  origin: manual
  source: 292X manual 7.3

- id: '292x/minus-15v'
  name: '-15 V supply'
  machines: ['2921', '2922', '2925']
  unit: V
  nominal: -15
  min: -16
  max: -13.5
  points:
    - at: >-
        Motherboard slot A1 pin C01, ground at slot A3 pin B01, tape stopped. The printed tolerance
        (+1.0, -1.5) is taken to apply to the magnitude
  map: '292x/supplies'
  origin: manual
  source: 292X manual 7.3

- id: '292x/plus-26v'
  name: '+26 V supply'
  machines: ['2921', '2922', '2925']
  unit: V
  nominal: 26
  min: 22
  max: 30
  points:
    - at: Motherboard slot A1 pin C05, ground at slot A3 pin B01, tape stopped
  map: '292x/supplies'
  origin: manual
  source: 292X manual 7.3

- id: '292x/minus-26v'
  name: '-26 V supply'
  machines: ['2921', '2922', '2925']
  unit: V
  nominal: -26
  min: -30
  max: -22
  points:
    - at: Motherboard slot A1 pin C17, ground at slot A3 pin B01, tape stopped
  map: '292x/supplies'
  origin: manual
  source: 292X manual 7.3

- id: '292x/plus-38v'
  name: '+38 V supply, in rewind'
  machines: ['2921', '2922', '2925']
  unit: V
  nominal: 38
  min: 32
  max: 42
  points:
    - at: Motherboard slot A1 pin C05, ground at slot A3 pin B01, during a rewind
  map: '292x/supplies'
  origin: manual
  source: 292X manual 7.3

- id: '292x/minus-38v'
  name: '-38 V supply, in rewind'
  machines: ['2921', '2922', '2925']
  unit: V
  nominal: -38
  min: -42
  max: -32
  points:
    - at: Motherboard slot A1 pin C17, ground at slot A3 pin B01, during a rewind
  map: '292x/supplies'
  origin: manual
  source: 292X manual 7.3

- id: '292x/skew-forward'
  name: Forward static skew, as adjusted
  machines: ['2921', '2922', '2925']
  unit: 'µs'
  nominal: 0
  min: -1
  max: 1
  points:
    - at: RD card (slot A6), TP 4 to TP 5, master skew tape at 50 ips, routine 00
  map: '292x/skew'
  origin: manual
  source: 292X manual 7.4.2

- id: '292x/skew-backward'
  name: Backward static skew, as adjusted
  machines: ['2921', '2922', '2925']
  unit: 'µs'
  nominal: 0
  min: -1
  max: 1
  points:
    - at: RD card (slot A6), TP 4 to TP 5, master skew tape at 50 ips, routine 01
  map: '292x/skew'
  origin: manual
  source: 292X manual 7.4.2

- id: '292x/skew-any-bit'
  name: Skew of the worst other bit
  machines: ['2921', '2922', '2925']
  unit: 'µs'
  nominal: 0
  min: -2.5
  max: 2.5
  points:
    - at: >-
        RD card (slot A6), TP 4 to bits 7, 3, P, 2, 1, 0 and 6 in turn (figure 7-3), master skew
        tape at 50 ips, routine 00
  map: '292x/skew'
  origin: manual
  source: 292X manual 7.4.2

- id: '292x/skew-in-service'
  name: Static skew in service, worse direction
  machines: ['2921', '2922', '2925']
  unit: 'µs'
  nominal: 0
  min: -4
  max: 4
  points:
    - at: RD card (slot A6), TP 4 to TP 5, master skew tape at 50 ips, routines 00 and 01
  map: '292x/skew'
  origin: manual
  source: 292X manual 7.5

- id: '292x/skew-dynamic'
  name: Dynamic skew, worse direction
  machines: ['2921', '2922', '2925']
  unit: 'µs'
  max: 7
  points:
    - at: >-
        RD card (slot A6), TP 5, master skew tape at 50 ips, routines 00 and 01: the width of the
        trace at its zero crossing when triggered on TP 4, less its width when triggered on itself
  map: '292x/skew'
  origin: manual
  source: 292X manual 7.4.2 and 7.5

- id: '292x/bit-position'
  name: Bit position
  machines: ['2921', '2922', '2925']
  unit: in
  nominal: 0.007
  min: 0.004
  max: 0.01
  points:
    - at: Developed PE tape, from the edge of the tape to the edge of physical track 1 (bit 5)
  map: '292x/skew'
  origin: manual
  source: 292X manual 7.6

- id: '292x/amplitude-pe'
  name: PE amplitude while writing, worst track
  machines: ['2921', '2922', '2925']
  unit: V
  min: 0.7
  max: 3
  points:
    - at: >-
        RD card (slot A6) +Dif Analog test points (figure 7-3), peak to valley, master output tape
        at 50 ips, routine 0F at 1600 bpi
  map: '292x/amplitude'
  origin: manual
  source: 292X manual 7.7

- id: '292x/amplitude-pe-read'
  name: PE read amplitude against writing, worst track
  machines: ['2921', '2922', '2925']
  unit: '%'
  nominal: 100
  min: 90
  max: 110
  points:
    - at: >-
        RD card (slot A6) +Dif Analog test points (figure 7-3), peak to valley, master output tape
        at 50 ips: routine 00 as a percentage of the same track while writing
  map: '292x/amplitude'
  origin: manual
  source: 292X manual 7.7

- id: '292x/amplitude-gcr'
  name: GCR amplitude while writing, worst track
  machines: ['2921', '2922', '2925']
  unit: V
  min: 0.6
  max: 3
  points:
    - at: >-
        RD card (slot A6) +Dif Analog test points (figure 7-3), peak to valley, master output tape
        at 50 ips, routine 0F at 6250 bpi, on the all-ones part of the pattern
  map: '292x/amplitude'
  origin: manual
  source: 292X manual 7.7

- id: '292x/amplitude-gcr-read'
  name: GCR third-pass amplitude against writing, worst track
  machines: ['2921', '2922', '2925']
  unit: '%'
  min: 85
  points:
    - at: >-
        RD card (slot A6) +Dif Analog test points (figure 7-3), peak to valley, master output tape
        at 50 ips: the last pass of routines 00, 01, 00 as a percentage of the same track while
        writing
  map: '292x/amplitude'
  origin: manual
  source: 292X manual 7.7

- id: '292x/amplitude-gcr-backward'
  name: GCR backward amplitude against forward, worst track
  machines: ['2921', '2922', '2925']
  unit: '%'
  nominal: 100
  min: 80
  max: 120
  points:
    - at: >-
        RD card (slot A6) +Dif Analog test points (figure 7-3), peak to valley, master output tape
        at 50 ips: routine 01 as a percentage of the same track on the third (forward) pass
  map: '292x/amplitude'
  origin: manual
  source: 292X manual 7.7

- id: '292x/amplitude-100-ips'
  name: Amplitude at 100 ips against 50 ips, worst track
  machines: ['2922', '2925']
  unit: '%'
  nominal: 100
  min: 65
  max: 135
  points:
    - at: >-
        RD card (slot A6) +Dif Analog test points (figure 7-3), peak to valley, master output tape:
        each reading at 100 ips (routine 04) as a percentage of the same reading at 50 ips
  map: '292x/amplitude'
  origin: manual
  source: 292X manual 7.7
