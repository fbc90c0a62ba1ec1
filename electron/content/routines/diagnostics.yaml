# The manual does not rank the parts that it names for a test. Where frusOrigin is manual, the parts
# are its own and their order is the project's.

- id: '10'
  name: Test Package Initiator
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Runs the whole package: it sets Continue and starts at test 12. The run stops at the first
    error.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.1.1

- id: '12'
  name: Memory/PROM Checksum
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Writes and reads back all RAM, true and complemented, including the loop write-to-read buffer.
    Verifies the PROM checksums.
  frus: ['292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.1.2

- id: '13'
  name: IF Test 1
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Checks the three counters of the IF card and the order of their interrupts. The StorageTek card
    counts its 8253 down through all 16 bits; the industry card loads its MK3801 with three
    different values.
  frus: ['292x/if-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.1.3

- id: '14'
  name: IF Test 2
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: >-
    On the StorageTek card, times counter interrupts at 200, 400 and 600 µs and checks their order.
    On the industry card, checks that registers INSTATA, INSTATB, INSTATC, INTCLR and DIAGSTAT work
    independently.
  frus: ['292x/if-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.1.4

- id: '15'
  name: Keyboard Status
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: Scans the five keypad rows for stuck keys. It fails if more than one key reads as pressed.
  frus: ['292x/kk-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.1.5

- id: '16'
  name: Cache/IF Interface Test
  kind: diagnostic
  group: Power-up tests
  machines: ['2925']
  tests: >-
    Exercises the status and command lines between the cache card and the IF card. It then passes
    data each way without moving tape.
  frus: ['292x/cb-card', '292x/cp-card', '292x/if-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.1.6

- id: '17'
  name: Cache Internal Test
  kind: diagnostic
  group: Power-up tests
  machines: ['2925']
  tests: >-
    Tests the cache card's scratch RAM, PROM checksums, timer, buffer memory and early EOT counters.
    Last, it checks the CRC circuit with good data and with one byte altered.
  frus: ['292x/cb-card', '292x/cp-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.1.7

- id: '18'
  name: Servo-LSI Register Loop
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Walks ones and zeros through the registers of the XCS and XRS servo chips: capstan position,
    capstan velocity and the two swing arm positions.
  frus: ['292x/sv-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.1.8

- id: '1B'
  name: Data Path Status
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Resets the DP card in PE and in GCR, and checks its registers from DTREG to AMPSREG after each.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.1.9

- id: '1D'
  name: Write Card Status
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Switches each sensor on and off. When off, EOT, BOT and leader must be inactive and file protect
    active, and Sensor Error must never appear. It also checks that the write and erase currents
    reset.
  frus:
    - '292x/wr-card'
    - '292x/eot-bot-sensor'
    - '292x/leader-sensor'
    - '292x/file-protect-sensor'
    - '292x/if-card'
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.1.10

- id: '1F'
  name: Release/Retract Swing Arms
  kind: diagnostic
  group: Power-up tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Extends the swing arms fully, then retracts them while checking the phase of their tachs. The
    distance must agree with the SV card's position counters, a comparison that is skipped if tape
    is in the path.
  frus:
    - '292x/sv-card'
    - '292x/lower-arm-tach'
    - '292x/upper-arm-tach'
    - '292x/retractor'
    - '292x/retractor-fuse'
    - '292x/wr-card'
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.1.11

- id: '22'
  name: PE Basic LWR
  kind: diagnostic
  group: Formatter tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Loops PE data from write to read at the 50 ips rate, without moving tape. It compares six
    patterns in 144 short records (1,128 bytes), then checks the status of eight records of 1 to 8
    kilobytes. No error is forced, so any error is a fault.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.2.1

- id: '23'
  name: PE LWR Velocity
  kind: diagnostic
  group: Formatter tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Simulates the capstan tach for four PE records, at speed errors of +12.5%, +5.6%, -8.2% and
    -11.7%. Only the first and last exceed the 10% threshold and should raise Velocity Check.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.2.2

- id: '24'
  name: GCR Basic LWR
  kind: diagnostic
  group: Formatter tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Loops GCR data from write to read at the 50 ips rate, without moving tape. It compares six
    patterns in 120 short records (660 bytes), then checks the status of eight records of 1 to 8
    kilobytes. No error is forced, so any error is a fault.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.2.3

- id: '25'
  name: GCR LWR Velocity
  kind: diagnostic
  group: Formatter tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Simulates the capstan tach for four GCR records, at speed errors of +12.5%, +5.6%, -8.2% and
    -11.7%. Only the first and last exceed the 10% threshold and should raise Velocity Check.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.2.4

- id: '26'
  name: PE LWR, One Track Dead
  kind: diagnostic
  group: Formatter tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Kills each track in turn, 0 to P, and loops 64 eight-byte records and eight long ones in PE.
    Every record must be corrected, with no other error status.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.2.5

- id: '27'
  name: GCR LWR, One Track Dead
  kind: diagnostic
  group: Formatter tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Kills each track in turn, 0 to P, and loops 48 six-byte records and eight long ones in GCR.
    Every record must be corrected, with no other error status.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.2.6

- id: '28'
  name: PE LWR, Two Tracks Dead
  kind: diagnostic
  group: Formatter tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Kills each of the 36 pairs of tracks, over 2,304 short and 288 long PE records. PE cannot
    correct two tracks, so the DP card must report Uncorrectable, Partial Record, Multi-track Error
    and End Data Check.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.2.7

- id: '29'
  name: GCR LWR, Two Tracks Dead
  kind: diagnostic
  group: Formatter tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Kills each of the 36 pairs of tracks, over 1,728 short and 288 long GCR records. The DP card
    must correct the data and report Multi-track Error.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.2.8

- id: '2C'
  name: PE Basic LWR, 100 IPS
  kind: diagnostic
  group: Formatter tests
  machines: ['2922', '2925']
  tests: Selects 100 ips and repeats the PE loop write-to-read of test 22.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.2.1 and 9.3.2.9

- id: '2E'
  name: GCR Basic LWR, 100 IPS
  kind: diagnostic
  group: Formatter tests
  machines: ['2922', '2925']
  tests: Selects 100 ips and repeats the GCR loop write-to-read of test 24.
  frus: ['292x/dp-card', '292x/rd-card', '292x/if-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.2.3 and 9.3.2.10

- id: '32'
  name: Unload/Load
  kind: diagnostic
  group: Transport tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Unloads if need be, then loads, checking the phase of the capstan tach over a full turn and both
    reel servos in current and voltage feedback. It stops once the swing arms are servoing. The reel
    is not sized until the next rewind.
  frus:
    - '292x/sv-card'
    - '292x/capstan-motor'
    - '292x/file-reel-motor'
    - '292x/machine-reel-motor'
    - '292x/eot-bot-sensor'
    - '292x/leader-sensor'
    - '292x/blower'
    - '292x/wr-card'
    - '292x/if-card'
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.3.1

- id: '34'
  name: Drive Basic Motion, 50 IPS
  kind: diagnostic
  group: Transport tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Starts and stops loaded tape under the normal servo code. It checks capstan position error on
    the ramps, steady capstan speed, and swing arm position, which shows up tape slip.
  frus:
    - '292x/sv-card'
    - '292x/capstan-motor'
    - '292x/capstan'
    - '292x/lower-arm-tach'
    - '292x/upper-arm-tach'
    - '292x/if-card'
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.3.2

- id: '35'
  name: Drive Basic Motion, 100 IPS
  kind: diagnostic
  group: Transport tests
  machines: ['2922', '2925']
  tests: >-
    Starts and stops tape at 100 ips, checking ramp error, instantaneous speed error and the
    stop-lock position.
  frus: ['292x/sv-card', '292x/capstan-motor', '292x/capstan', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.3.3

- id: '36'
  name: Drive Rewind
  kind: diagnostic
  group: Transport tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Runs tape forward, then rewinds. The tape must reach 175 ips without too much reel error; the
    full 220 ips is not checked.
  frus:
    - '292x/sv-card'
    - '292x/file-reel-motor'
    - '292x/machine-reel-motor'
    - '292x/capstan-motor'
    - '292x/regulator'
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.3.4

- id: '42'
  name: PE Amplitude Sensor, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: >-
    Checks write current, then writes PE ones on all tracks over more than 30 ft and watches the
    amplitude sensors. It goes on to write each track alone and all but each track, and looks for
    write-to-read feedthrough with the tape stopped. The tape needs a write enable ring.
  frus: ['292x/rd-card', '292x/wr-card', '292x/head']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.1

- id: '43'
  name: GCR Amplitude Sensor, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: >-
    Repeats test 42 in GCR. The WR card must supply the GCR write current, and the RD card must
    select the GCR threshold.
  frus: ['292x/rd-card', '292x/wr-card', '292x/head']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.2

- id: '48'
  name: PE Write Records, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: >-
    Writes 256 PE records, in 16 groups parted by tape marks; each record holds its own position.
    Any reject or machine check is displayed. Velocity errors point to the DP and SV cards.
  frus: ['292x/wr-card', '292x/rd-card', '292x/head', '292x/dp-card', '292x/sv-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.4.3

- id: '49'
  name: PE Read Forward, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: Rewinds, then reads the records of test 48 forward and compares the data.
  frus: ['292x/rd-card', '292x/head']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.4.4

- id: '4A'
  name: PE Read Backward, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: >-
    Reads the 256 records of test 48 backward from the closing pair of tape marks, and compares the
    data.
  frus: ['292x/rd-card', '292x/head', '292x/dp-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.5

- id: '4B'
  name: PE Positioning, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: >-
    Spaces blocks and files in both directions over the tape written by test 48. It reads a record
    to prove each position.
  frus: ['292x/rd-card', '292x/dp-card', '292x/if-card', '292x/sv-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.6

- id: '4C'
  name: GCR Write Records, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: >-
    Writes 256 GCR records, in 16 groups parted by tape marks; each record holds its own position.
    Any reject or machine check is displayed.
  frus: ['292x/wr-card', '292x/rd-card', '292x/head']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.4.7

- id: '4D'
  name: GCR Read Forward, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: Rewinds, then reads the records of test 4C forward and compares the data.
  frus: ['292x/rd-card', '292x/head']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.4.8

- id: '4E'
  name: GCR Read Backward, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: >-
    Reads the 256 records of test 4C backward from the closing pair of tape marks, and compares the
    data.
  frus: ['292x/rd-card', '292x/head', '292x/dp-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.9

- id: '4F'
  name: GCR Positioning, 50 IPS
  kind: diagnostic
  group: Read/write tests, 50 ips
  machines: ['2921', '2922', '2925']
  tests: >-
    Spaces blocks and files in both directions over the tape written by test 4C. It reads a record
    to prove each position.
  frus: ['292x/rd-card', '292x/dp-card', '292x/if-card', '292x/sv-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.10

- id: '52'
  name: PE Amplitude Sensor, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: >-
    Checks write current, then writes PE ones on all tracks over more than 30 ft and watches the
    amplitude sensors. It goes on to write each track alone and all but each track, and looks for
    write-to-read feedthrough with the tape stopped. The tape needs a write enable ring.
  frus: ['292x/rd-card', '292x/wr-card', '292x/head']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.1

- id: '53'
  name: GCR Amplitude Sensor, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: >-
    Repeats test 52 in GCR. The WR card must supply the GCR write current, and the RD card must
    select the GCR threshold.
  frus: ['292x/rd-card', '292x/wr-card', '292x/head']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.2

- id: '58'
  name: PE Write Records, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: >-
    Writes 256 PE records, in 16 groups parted by tape marks; each record holds its own position.
    Any reject or machine check is displayed. Velocity errors point to the DP and SV cards.
  frus: ['292x/wr-card', '292x/rd-card', '292x/head', '292x/dp-card', '292x/sv-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.4.3

- id: '59'
  name: PE Read Forward, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: Rewinds, then reads the records of test 58 forward and compares the data.
  frus: ['292x/rd-card', '292x/head']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.4.4

- id: '5A'
  name: PE Read Backward, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: >-
    Reads the 256 records of test 58 backward from the closing pair of tape marks, and compares the
    data.
  frus: ['292x/rd-card', '292x/head', '292x/dp-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.5

- id: '5B'
  name: PE Positioning, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: >-
    Spaces blocks and files in both directions over the tape written by test 58. It reads a record
    to prove each position.
  frus: ['292x/rd-card', '292x/dp-card', '292x/if-card', '292x/sv-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.6

- id: '5C'
  name: GCR Write Records, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: >-
    Writes 256 GCR records, in 16 groups parted by tape marks; each record holds its own position.
    Any reject or machine check is displayed.
  frus: ['292x/wr-card', '292x/rd-card', '292x/head']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.4.7

- id: '5D'
  name: GCR Read Forward, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: Rewinds, then reads the records of test 5C forward and compares the data.
  frus: ['292x/rd-card', '292x/head']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.4.8

- id: '5E'
  name: GCR Read Backward, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: >-
    Reads the 256 records of test 5C backward from the closing pair of tape marks, and compares the
    data.
  frus: ['292x/rd-card', '292x/head', '292x/dp-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.9

- id: '5F'
  name: GCR Positioning, 100 IPS
  kind: diagnostic
  group: Read/write tests, 100 ips
  machines: ['2922', '2925']
  tests: >-
    Spaces blocks and files in both directions over the tape written by test 5C. It reads a record
    to prove each position.
  frus: ['292x/rd-card', '292x/dp-card', '292x/if-card', '292x/sv-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.3.4.10

- id: '62'
  name: Cache Buffer Extended Memory Test
  kind: diagnostic
  group: Cache buffer tests
  machines: ['2925']
  tests: Tests the cache memory more thoroughly than test 17 does.
  frus: ['292x/cb-card', '292x/cp-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.5 and 9.3.5.1

- id: '64'
  name: Early EOT Test
  kind: diagnostic
  group: Cache buffer tests
  machines: ['2925']
  tests: >-
    Moves tape up to six turns forward and four back. The early EOT circuit must see capstan and
    swing arm pulses in both directions.
  frus: ['292x/cb-card', '292x/cp-card']
  frusOrigin: manual
  origin: manual
  source: 292X manual 9.3.5 and 9.3.5.2
