- id: '292x/if-card'
  name: IF interface/microprocessor card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: IF
  numbers:
    - number: '403923203'
      note: The lowest level that can display cache memory with routine 0D (9.2.13.1)
  description: >-
    Slot A3. Its Z80 runs the drive from socketed EPROMs and serves the panel, the servos, the fault
    circuits and the host. There are 50 and 100 ips versions for each interface (IFP is the industry
    one); a 2925 always takes the StorageTek version. Copy the six option switches and the
    terminators to a replacement.
  page: '8.5.1'
  origin: manual
  source: 292X manual 3.7, 3.9.1, 6.2 and 6.8.2

- id: '292x/dp-card'
  name: DP data path card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: DP
  description: >-
    The formatter, in the card cage. On a write it adds the check characters and encodes PE or GCR
    as write triggers. On a read it deskews the tracks, corrects errors and passes the bytes to the
    interface.
  page: '8.5.1'
  origin: manual
  source: 292X manual 6.3 and 6.6

- id: '292x/wr-card'
  name: WR write driver card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: WR
  description: >-
    Slot A4. Drives the write and erase currents and checks them on all nine tracks; a wrong current
    stops the drive. It also holds the circuits for the BOT, EOT, tape present, leader, file
    protect, reel index and arms-extended sensors. The write head cable plugs into its front edge.
  page: '8.5.1'
  origin: manual
  source: 292X manual 6.4 and 7.4.2

- id: '292x/rd-card'
  name: RD read card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: RD
  description: >-
    Slot A6. Amplifies the nine head signals, senses their amplitude and recovers data and clocks
    for the DP card. It holds the loop write-to-read multiplexer and the +Dif Analog test points.
    Unplug the front cables of both RD and WR to draw it, and keep its components clear of the cage.
  page: '8.5.1'
  origin: manual
  source: 292X manual 6.5, 7.4.2 and 8.5.1

- id: '292x/sv-card'
  name: SV servo card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: SV
  description: >-
    In the card cage. Drives the capstan, both reel motors and the swing arm retractor, and controls
    the emergency power-off (EPO) relay. It also watches the motor and ±15 V supplies for
    undervoltage.
  page: '8.5.1'
  origin: manual
  source: 292X manual 6.7

- id: '292x/cb-card'
  name: CB cache buffer card
  kind: fru
  machines: ['2925']
  shortName: 'CB'
  numbers:
    - number: '403855308'
      note: The lowest level that can reset the cache error counters (4.4.4.8)
  description: >-
    Slot A2 of a 2925 with the StorageTek interface. A 256K-byte buffer with its own Z80, between
    the host and the IF card; it also detects early EOT. Copy the switches at KEA0 and KE92, and the
    terminators, to a replacement.
  page: '8.5.1'
  origin: manual
  source: 292X manual 3.7, 3.9.2 and 6.8.1

- id: '292x/cp-card'
  name: CP cache buffer card
  kind: fru
  machines: ['2925']
  shortName: CP
  description: >-
    Slot A2 of a 2925 with the industry interface. Works as the CB card does, but gives the host
    read and write strobes at a switched data rate. Copy both ten-way switch packs, and the
    terminators, to a replacement.
  page: '8.5.1'
  origin: manual
  source: 292X manual 3.7, 3.9.2 and 6.8.2

- id: '292x/kk-card'
  name: KK operator panel
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: KK
  description: >-
    The front panel assembly and its KK card: keys, lamps and the four-character display. Note which
    way round the connectors go, and prove a replacement with routine 08.
  page: '8.5.2'
  origin: manual
  source: 292X manual 1.2.5 and 8.5.2

- id: '292x/ak-card'
  name: AK regulator card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: AK
  description: >-
    Screwed to the capacitor bank, with connectors J11, J12 and J13. Its seven screws are electrical
    connections and must be tight. Check every supply voltage after replacing it.
  page: '8.5.3'
  origin: manual
  source: 292X manual 6.9 and 8.5.3

- id: '292x/nk-card'
  name: NK regulator card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: NK
  description: >-
    The second regulator card of the power system, shown in figure 6-11. Chapter 8 has no procedure
    for changing it alone.
  origin: manual
  source: 292X manual 1.2.5 and 6.9

- id: '292x/pk-card'
  name: PK protection card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: PK
  description: >-
    On the transformer, under a clear safety cover. Trips the main breaker when a supply output is
    shorted. The X or PKX wire on its top terminals selects the mains voltage (table 3-1). Check
    every supply voltage after replacing it.
  page: '8.5.4'
  origin: manual
  source: 292X manual 3.3, 6.9 and 8.5.4

- id: '292x/pa-card'
  name: PA adaptor card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: PA
  description: >-
    One of the two adaptor cards, PA and PB, that the industry interface needs. Chapter 8 has no
    procedure for it.
  origin: manual
  source: 292X manual 1.2.5

- id: '292x/pb-card'
  name: PB adaptor card
  kind: fru
  machines: ['2921', '2922', '2925']
  shortName: PB
  description: >-
    One of the two adaptor cards, PA and PB, that the industry interface needs. Chapter 8 has no
    procedure for it.
  origin: manual
  source: 292X manual 1.2.5

- id: '292x/motherboard'
  name: Motherboard
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    The back of the card cage; slot A1 carries the supply test points. Seat the cards in a
    replacement before tightening its eight fixings, so that it lines up.
  page: '8.5.5'
  origin: manual
  source: 292X manual 7.3 and 8.5.5

- id: '292x/eot-bot-sensor'
  name: EOT/BOT sensor
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Sees the two markers, and tape present during threading. One screw holds it, and it pulls out
    from the front of the deck. Prove a replacement at BOT, then at EOT with routine 00.
  page: '8.2.1'
  origin: manual
  source: 292X manual 2.6.1 and 8.2.1

- id: '292x/leader-sensor'
  name: Leader sensor
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J28. Finds the end of the tape at the mouth of the threading path; it is left unplugged on a
    horizontally mounted drive. Fit it with the maker's decal showing.
  page: '8.2.2'
  origin: manual
  source: 292X manual 6.4, 8.2.2 and 8.7.4

- id: '292x/cleaner-block'
  name: Tape cleaner block
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    A sharp blade and a screen, located by a pin in the deck. Moving tape should just touch both.
  page: '8.2.3'
  origin: manual
  source: 292X manual 8.2.3

- id: '292x/file-protect-sensor'
  name: File protect sensor
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J27, behind the deck. Detects the write enable ring. Keep any shims that are under it, and
    test with and without a ring.
  page: '8.2.4'
  origin: manual
  source: 292X manual 8.2.4

- id: '292x/head'
  name: Read/write head
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Held to the skew block by three socket-head screws, and cabled to the RD and WR cards. Leave its
    baseplate on and never tap it. A replacement needs the tracking and skew, bit position and read
    amplitude checks.
  page: '8.2.5'
  origin: manual
  source: 292X manual 7.6 and 8.2.5

- id: '292x/skew-block'
  name: Skew block
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    The shimmed mount of the head, seldom changed. If it has been, it is the first suspect for a
    wrong bit position.
  origin: manual
  source: 292X manual 7.6 and 8.2.5

- id: '292x/upper-tape-guide'
  name: Upper tape guide
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Tracking is judged at this guide, with its outer flange off. A replacement needs the tracking
    and skew adjustment.
  page: '7.4.1'
  origin: manual
  source: 292X manual 7.4 and 7.4.1

- id: '292x/lower-swing-arm'
  name: Lower swing arm assembly
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    The lower tape tension arm, on its pivot plate. After fitting, leave the retractor motor (J17)
    unplugged until a probe of address 6061 follows the arms. Then set the connecting rod, tracking
    and skew.
  page: '8.3.1'
  origin: manual
  source: 292X manual 8.3.1

- id: '292x/lower-arm-tach'
  name: Lower swing arm tach assembly
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J24. Reports the position of the lower arm. Line up the hole in the disc with the dowel pin
    before tightening, or the disc is ruined. Check it with routine 1F and a probe of address 6061.
  page: '8.3.2'
  origin: manual
  source: 292X manual 8.3.2

- id: '292x/upper-swing-arm'
  name: Upper swing arm assembly
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    The upper tape tension arm, behind the blower and plenum cover. After fitting, leave the
    retractor motor (J17) unplugged until a probe of address 6061 follows the arms. Then set the
    connecting rod, tracking and skew.
  page: '8.3.3'
  origin: manual
  source: 292X manual 8.3.3

- id: '292x/upper-arm-tach'
  name: Upper swing arm tach assembly
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J23, behind the blower and plenum cover. Reports the position of the upper arm. Line up the
    hole in the disc with the dowel pin before tightening, or the disc is ruined.
  page: '8.3.4'
  origin: manual
  source: 292X manual 8.3.4

- id: '292x/retractor'
  name: Retractor assembly
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    The gear motor (J17) and connecting rod that draw the swing arms back for threading. Plug in a
    replacement only after a probe of address 6061 follows the arms. Routine 1F cycles it.
  page: '8.3.5'
  origin: manual
  source: 292X manual 8.3.5

- id: '292x/retractor-switch'
  name: Retractor switch assembly
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J34, on the lower swing arm pivot plate. A bracket with a slot is adjustable; one with two
    holes is not.
  page: '8.3.1'
  origin: manual
  source: 292X manual 8.3.1

- id: '292x/capstan-motor'
  name: Capstan motor
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J16, with its tach, behind the blower and plenum cover. Its three sprung mounting screws set
    the tape tracking, so keep the springs. A replacement needs the tracking and skew adjustment.
  page: '8.4.1'
  origin: manual
  source: 292X manual 7.4.1 and 8.4.1

- id: '292x/capstan'
  name: Capstan wheel
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    One screw holds it to the motor shaft. Hold it by the hub, in a cloth: bare fingers contaminate
    the rim. A replacement needs the tracking and skew adjustment.
  page: '8.4.1'
  origin: manual
  source: 292X manual 2.7.4, 7.4 and 8.4.1

- id: '292x/file-reel-hub'
  name: File reel hub
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Grips the file reel. Set its clamp collar so that tape winds clear of both flanges, then check
    the file protect sensor.
  page: '8.4.2'
  origin: manual
  source: 292X manual 8.4.2

- id: '292x/file-reel-motor'
  name: File reel motor
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J14. The outer edge of the clamp collar sits 0.816 ±0.002 in from the front of the motor.
    Check the wind and the file protect sensor after fitting.
  page: '8.4.3'
  origin: manual
  source: 292X manual 8.4.3

- id: '292x/machine-reel-motor'
  name: Machine reel motor
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J15. The outer edge of the clamp collar sits 0.642 ±0.005 in from the front of the motor.
    Tape must wind clear of both flanges.
  page: '8.4.4'
  origin: manual
  source: 292X manual 8.4.4

- id: '292x/blower'
  name: Vacuum blower
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    On J18. Draws the leader through the tape path, and runs only during threading. Prove a
    replacement with at least ten loads.
  page: '8.4.5'
  origin: manual
  source: 292X manual 2.6.1 and 8.4.5

- id: '292x/regulator'
  name: Regulator assembly
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    The rectifier assembly on the deck casting that carries the AK card. Check every supply voltage
    after replacing it.
  page: '8.6.1'
  origin: manual
  source: 292X manual 8.6.1

- id: '292x/transformer'
  name: Power transformer
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Carries the PK card and feeds the AK card through J12. It weighs 25 lb (11.4 kg). Move the
    insulated stand-offs to a replacement, and check every supply voltage.
  page: '8.6.2'
  origin: manual
  source: 292X manual 8.6.2

- id: '292x/circuit-breaker'
  name: Main circuit breaker
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Behind the right front cover; it snaps into the deck. It trips on a short in the primary, or
    when the PK card finds a shorted output.
  page: '8.6.3'
  origin: manual
  source: 292X manual 6.9, 8.1 and 8.6.3

- id: '292x/cooling-fan'
  name: Cooling fan
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    The fans run on 120 V AC, from J31, on a plate fixed to the card cage. Each can be changed
    alone, and must blow upwards.
  page: '8.6.4'
  origin: manual
  source: 292X manual 6.9 and 8.6.4

- id: '292x/power-harness'
  name: Power cable harness
  kind: fru
  machines: ['2921', '2922', '2925']
  description: Joins J13 on the AK card to J4, J5 and J8.
  page: '8.7.1'
  origin: manual
  source: 292X manual 8.5.3 and 8.7.1

- id: '292x/ac-harness'
  name: AC cable harness
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Mains wiring between the line filter, breaker, power switch and PK card. The regulator assembly
    and operator panel come out first; record each wire as it comes off.
  page: '8.7.2'
  origin: manual
  source: 292X manual 8.7.2

- id: '292x/motor-harness'
  name: Motor cable harness
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Feeds the reel motors (J14, J15), capstan (J16), retractor (J17) and blower (J18). The blower
    comes out first.
  page: '8.7.3'
  origin: manual
  source: 292X manual 8.3, 8.4 and 8.7.3

- id: '292x/sensor-harness'
  name: Sensor cable harness
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Runs to J3, J9, J22, J23, J24, J27, J28, J34, the EOT/BOT connector J30 (pin 1 at the top) and
    the door interlock switch. Route it clear of moving parts.
  page: '8.7.4'
  origin: manual
  source: 292X manual 8.7.4

- id: '292x/pk-fuse'
  name: PK card fuse
  kind: fru
  machines: ['2921', '2922', '2925']
  description: >-
    Slow blow. The rating is illegible in the available copy of the manual: take it from the fitted
    fuse or a clean copy of 8.1.1.
  page: '8.1.1'
  origin: manual
  source: 292X manual 8.1.1

- id: '292x/ak-fuse'
  name: AK card fuse
  kind: fru
  machines: ['2921', '2922', '2925']
  description: '20 A, fast blow. Fuse F2 on this card opens if the +5 V output reaches 5.7 V.'
  page: '8.1.1'
  origin: manual
  source: 292X manual 6.9 and 8.1.1

- id: '292x/retractor-fuse'
  name: Retractor motor fuse
  kind: fru
  machines: ['2921', '2922', '2925']
  description: '3/4 A, slow blow, in line with the retractor motor.'
  page: '8.1.1'
  origin: manual
  source: 292X manual 8.1.1

- id: '292x/blower-fuse'
  name: Vacuum blower fuse
  kind: fru
  machines: ['2921', '2922', '2925']
  description: '4 A, slow blow, in line with the blower.'
  page: '8.1.1'
  origin: manual
  source: 292X manual 8.1.1
