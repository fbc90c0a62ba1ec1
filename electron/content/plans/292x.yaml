- id: '292x/shift-cleaning'
  title: Clean the tape path
  machines: ['2921', '2922', '2925']
  hours: 8
  danger: The blade of the tape cleaner block is sharp.
  caution: >-
    Use only Hub and Transport Cleaner Fluid. Never touch the rim of the capstan with bare fingers:
    hold it by the hub, in a cloth.
  steps:
    - >-
      Wipe all oxide off the head and the cleaner block with a moistened lint-free cloth. Use swabs
      on the block.
    - >-
      Swab the windows of the EOT/BOT and leader sensors. Let them dry, then take off any film with
      a dry swab.
    - >-
      Wipe the two tape guides, three fixed rollers and four swing arm rollers. The edge of a
      punched card reaches into the guide flanges.
    - >-
      Hold a moistened cloth to the capstan and turn it by the hub, two or three times round. Dry it
      with a fresh cloth.
    - Wipe the gripping surface of the file reel hub.
    - Leave the path to dry for a few minutes before mounting a tape.
  parts: [tool/292x-cleaner-fluid, tool/292x-cloth, tool/292x-swabs]
  origin: manual
  source: 292X manual 2.7

- id: '292x/quarterly-diagnostics'
  title: Run the internal diagnostics
  machines: ['2921', '2922', '2925']
  months: 3
  caution: The tests write on the tape.
  steps:
    - Take the drive offline and mount a scratch tape with a write enable ring.
    - Key ENTER DIAG, 1, 0, ENTER to run the whole package.
    - >-
      Wait for four dashes, which mean a pass. If a three-digit code shows, record it with status
      areas A, B and C (routines 0A to 0C).
    - Put right any failure or marginal result on this visit.
  parts: [tool/292x-scratch-tape]
  origin: manual
  source: 292X manual 7.2 and 9.1.1

- id: '292x/supply-check'
  title: Check the supply voltages
  machines: ['2921', '2922', '2925']
  afterReplacing: ['292x/ak-card', '292x/pk-card', '292x/regulator', '292x/transformer']
  danger: >-
    Mains voltage is present inside the drive. Switch off before moving a cover, cable or probe, and
    keep clear of the reels and swing arms.
  caution: A probe that slips between motherboard pins can short a supply.
  steps:
    - Ground the meter at motherboard slot A3 pin B01. The test points are on slot A1.
    - With the tape stopped, read +5 V (A01), +15 V (C03), -15 V (C01), +26 V (C05) and -26 V (C17).
    - Read the ripple at A01 with an oscilloscope.
    - Rewind a scratch tape, and read +38 V (C05) and -38 V (C17) while it runs.
    - >-
      Run all the internal diagnostics (routine 10). No supply is adjustable, so a bad reading means
      a fault.
  parts: [tool/292x-voltmeter, tool/292x-oscilloscope, tool/292x-scratch-tape]
  readings:
    - '292x/plus-5v'
    - '292x/plus-5v-ripple'
    - '292x/plus-15v'
    - '292x/minus-15v'
    - '292x/plus-26v'
    - '292x/minus-26v'
    - '292x/plus-38v'
    - '292x/minus-38v'
  origin: manual
  source: 292X manual 7.3, 8.5.3, 8.5.4, 8.6.1 and 8.6.2

- id: '292x/tracking-and-skew'
  title: Adjust tape tracking and skew
  machines: ['2921', '2922', '2925']
  afterReplacing:
    - '292x/upper-swing-arm'
    - '292x/lower-swing-arm'
    - '292x/capstan'
    - '292x/capstan-motor'
    - '292x/head'
    - '292x/upper-tape-guide'
  danger: >-
    Mains voltage is present inside the drive. Switch off before moving a cover, cable or probe, and
    keep clear of the reels and swing arms.
  caution: >-
    Never rewind the master skew tape at high speed. Mount it without a write enable ring, and with
    the write head cable unplugged.
  steps:
    - Work at 50 ips throughout. Take the outer flange off the upper guide and load a scratch tape.
    - >-
      Run routine 00, then 02. In both directions the tape must lie against the rear flange without
      pressing on it or overhanging the front, and run near the middle of the capstan. Ignore a jump
      as it reverses.
    - >-
      If it runs to the front both ways, turn capstan motor screw 3 clockwise; if to the back,
      anticlockwise (figure 7-2).
    - >-
      If it runs to the back going forward and to the front going backward, turn screw 1 clockwise
      or screw 2 anticlockwise. For the opposite fault, turn them the other way.
    - >-
      Unload and refit the flange. Switch off and unplug the write head cable from the WR card (slot
      A4).
    - Load the master skew tape without a ring, and see that FILE PROT lights.
    - >-
      Put channel 1 on TP 4 and channel 2 on TP 5 of the RD card (slot A6): 5 µs and 50 mV a
      division, chopped, triggered on the falling edge of channel 1 with HF reject.
    - Run routine 00 and turn the head alignment screw for the least skew.
    - >-
      Look at every other bit. If one is out of phase, the head is a whole byte out: align bit 4
      with 6, 0, 1, 2, P, 3 and 7 in turn, then with 5 again.
    - Record the worst of the other bits. If it is out of limits, replace the head and start again.
    - >-
      Run routine 01 and trim capstan motor screw 1 or 2 for the least backward skew. Recheck
      forward; it may take three or four rounds. Record both.
    - >-
      Run routine 02 and check at the upper guide, with its outer flange off, that the tape still
      runs true. Refit the flange. If screw 3 needs a touch, repeat the step before.
    - >-
      Measure dynamic skew in both directions, and record the worse. Too much points to a damaged
      part in the tape path.
    - >-
      Run the skew tape back with routine 01 and unload it. Switch off, reconnect the write head
      cable and refit the card cage cover.
    - Run all the internal diagnostics (routine 10) on a scratch tape.
  parts: [tool/292x-skew-tape, tool/292x-oscilloscope, tool/292x-scratch-tape]
  readings: ['292x/skew-forward', '292x/skew-backward', '292x/skew-any-bit', '292x/skew-dynamic']
  origin: manual
  source: 292X manual 7.4 and table 7-1

- id: '292x/bit-position-check'
  title: Check the bit position
  machines: ['2921', '2922', '2925']
  afterReplacing:
    - '292x/upper-swing-arm'
    - '292x/lower-swing-arm'
    - '292x/capstan'
    - '292x/capstan-motor'
    - '292x/head'
    - '292x/upper-tape-guide'
    - '292x/skew-block'
  caution: Developed tape can damage the head. Never run it through the drive again.
  steps:
    - Finish the tracking and skew adjustment first.
    - Load a blank tape with a write enable ring, and select 1600 bpi at BOT.
    - Write all tracks with routine 0F for about 10 seconds.
    - Develop 2 ft of the recording.
    - >-
      With the loupe, measure from the edge of the tape to the edge of physical track 1 (bit 5), as
      in figure 7-4.
    - >-
      If it is out of limits, recheck the capstan alignment. If the skew block was changed, suspect
      that first.
    - Cut off the developed tape and fit a new BOT marker.
  parts: [tool/292x-developer, tool/292x-loupe, tool/292x-scratch-tape]
  readings: ['292x/bit-position']
  origin: manual
  source: 292X manual 7.6

- id: '292x/amplitude-check'
  title: Check the read amplitude
  machines: ['2921', '2922', '2925']
  afterReplacing: ['292x/head']
  danger: >-
    Mains voltage is present inside the drive. Switch off before moving a cover, cable or probe, and
    keep clear of the reels and swing arms.
  steps:
    - >-
      Finish every other check and adjustment first. Select 50 ips and load the master output tape
      with a write enable ring.
    - >-
      Ground the oscilloscope on the RD card (slot A6). At each stage read all nine +Dif Analog test
      points (figure 7-3), peak to valley, and record the track nearest to or furthest beyond a
      limit.
    - Select 1600 bpi at BOT. Run routine 0F, with X in the display, and measure while it writes.
    - >-
      Read the same stretch forward with routine 00, and compare each track with its amplitude while
      writing.
    - >-
      Return to BOT and select 6250 bpi. Run routine 0F and measure the all-ones part of the
      pattern.
    - >-
      Read that stretch with routines 00, 01 and 00. On the third pass, compare each track with its
      amplitude while writing.
    - Read it backward with routine 01, and compare each track with the third pass.
    - >-
      On a 2922 or 2925, select 100 ips with routine 04, repeat the measurements and compare them
      with those at 50 ips.
  parts: [tool/292x-output-tape, tool/292x-oscilloscope]
  readings:
    - '292x/amplitude-pe'
    - '292x/amplitude-pe-read'
    - '292x/amplitude-gcr'
    - '292x/amplitude-gcr-read'
    - '292x/amplitude-gcr-backward'
    - '292x/amplitude-100-ips'
  origin: manual
  source: 292X manual 7.7 and 8.2.5
