- id: '00'
  name: Forward Motion
  kind: maintenance
  group: Motion routines
  machines: ['2921', '2922', '2925']
  tests: >-
    Runs tape forward in read mode until EOT or RESET. Choose the density at BOT, before starting.
  frus: ['292x/wr-card', '292x/if-card', '292x/sv-card', '292x/eot-bot-sensor']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.1

- id: '01'
  name: Backward Motion
  kind: maintenance
  group: Motion routines
  machines: ['2921', '2922', '2925']
  tests: Runs tape backward in read mode, at the density shown on the panel, until BOT or RESET.
  frus: ['292x/wr-card', '292x/if-card', '292x/sv-card', '292x/eot-bot-sensor']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.2

- id: '02'
  name: Shoeshine Motion
  kind: maintenance
  group: Motion routines
  machines: ['2921', '2922', '2925']
  tests: >-
    Runs tape to and fro until EOT, BOT or RESET. ENTER steps the forward time through 2 s, 1 s, 500
    ms and 250 ms, shown as 1 to 4 in the last digit.
  frus: ['292x/wr-card', '292x/if-card', '292x/sv-card', '292x/capstan-motor']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.3

- id: '03'
  name: Start/Stop Motion
  kind: maintenance
  group: Motion routines
  machines: ['2921', '2922', '2925']
  tests: >-
    Starts and stops the tape for equal times, until EOT, BOT or RESET. ENTER steps through 500,
    250, 125 and 63 ms, forward (1 to 4 in the last digit) and then backward (5 to 8).
  frus: ['292x/sv-card', '292x/capstan-motor', '292x/wr-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.4

- id: '04'
  name: Speed Select Option
  kind: maintenance
  group: Runtime options
  machines: ['2922', '2925']
  tests: >-
    Switches between 50 and 100 ips, with or without tape. The display briefly shows H for 100 ips
    or L for 50. With tape loaded, the swing arms move to suit the new speed.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.5

- id: '05'
  name: Continue Option
  kind: maintenance
  group: Runtime options
  machines: ['2921', '2922', '2925']
  tests: >-
    Makes the next test that you enter run on through the tests that follow it. The run stops at an
    error, the last test or RESET.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.6

- id: '06'
  name: Loop Option
  kind: maintenance
  group: Runtime options
  machines: ['2921', '2922', '2925']
  tests: >-
    Repeats the next test that you enter until an error or RESET. With Continue (05), it repeats the
    run of tests. No option applies to a maintenance routine.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.1.1 and 9.2.7

- id: '07'
  name: Bypass Error Option
  kind: maintenance
  group: Runtime options
  machines: ['2921', '2922', '2925']
  tests: Lets the next run carry on past errors. It works only with Continue (05) or Loop (06).
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.8

- id: '08'
  name: Keyboard/LED Driver
  kind: maintenance
  group: Manual operating tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Shows each key pressed on all four digits. Holding RESET lights alternate lamps and releasing it
    lights the rest, so every lamp can be checked. RESET also ends the routine.
  frus: ['292x/kk-card', '292x/if-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.9

- id: '09'
  name: Reel/Capstan Driver
  kind: maintenance
  group: Manual operating tests
  machines: ['2921', '2922', '2925']
  tests: >-
    Drives one motor at a time; ENTER steps the mode in the last digit, from 0 (all servos nulled).
    Modes 1 to 3 run the capstan forward (about 25 ips at low gain, the same at high gain, then 50
    ips) and 4 to 6 do so backward. Modes 7 to A turn the machine reel and B to E the file reel:
    forward and backward in thread mode, then in current mode.
  frus:
    - '292x/sv-card'
    - '292x/capstan-motor'
    - '292x/machine-reel-motor'
    - '292x/file-reel-motor'
    - '292x/if-card'
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.10

- id: '0A'
  name: Status A Display
  kind: maintenance
  group: Status displays
  machines: ['2921', '2922', '2925']
  tests: >-
    Steps through the 16 bytes of status area A, to which the Fault Code Dictionary refers. Hold
    ENTER to see the index (A0 to AF) and release it to see the byte. RESET or CLEAR ends it.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.11

- id: '0B'
  name: Status B Display
  kind: maintenance
  group: Status displays
  machines: ['2921', '2922', '2925']
  tests: >-
    Steps through the 16 bytes of status area B, to which the Fault Code Dictionary refers. Hold
    ENTER to see the index (B0 to BF) and release it to see the byte. RESET or CLEAR ends it.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.11 and 9.2.12

- id: '0C'
  name: Status C Display
  kind: maintenance
  group: Status displays
  machines: ['2921', '2922', '2925']
  tests: >-
    Steps through the 16 bytes of status area C, to which the Fault Code Dictionary refers. Hold
    ENTER to see the index (C0 to CF) and release it to see the byte. RESET or CLEAR ends it.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.11 and 9.2.13

- id: '0D'
  name: Cache Memory Display
  kind: maintenance
  group: Status displays
  machines: ['2925']
  tests: >-
    Shows the memory of the cache card: key a four-digit address and ENTER, then ENTER for each
    following byte. CLEAR asks for a new address. It needs an IF card of PN 403923203 or later.
  frus: []
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.13.1

- id: '0E'
  name: Maintenance Write (One Track)
  kind: maintenance
  group: Motion routines
  machines: ['2921', '2922', '2925']
  tests: >-
    Erases all tracks (X in the last digit); ENTER then picks one track to write, 0 to 7 and P in
    turn. PE writes all ones, and GCR both all ones and a third of that frequency. Choose the
    density at BOT first, and stop with RESET.
  frus: ['292x/wr-card', '292x/head', '292x/dp-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 9.2.14

- id: '0F'
  name: Maintenance Write (All Tracks)
  kind: maintenance
  group: Motion routines
  machines: ['2921', '2922', '2925']
  tests: >-
    Writes all tracks (X in the last digit); ENTER then picks one track to erase, 0 to 7 and P in
    turn. It supplies the signal for the bit position and read amplitude checks. Choose the density
    at BOT first, and stop with RESET.
  frus: ['292x/wr-card', '292x/head', '292x/dp-card']
  frusOrigin: derived
  origin: manual
  source: 292X manual 7.6, 7.7 and 9.2.15
