format: 1
id: '292x/read'
revision: 1
role: map
title: 292X read errors
summary: Separates dirt and tape from amplitude, alignment and the read cards.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: derived
source: 292X manual 6.5, 6.6, 7.5, 7.7 and 9.3.4
covers: ['6.5', '6.6', '7.5', '7.7', '9.3.4']
tools:
  [
    tool/292x-cleaning-kit,
    tool/292x-oscilloscope,
    tool/292x-skew-tape,
    tool/292x-output-tape,
    tool/292x-developer,
    tool/292x-loupe,
    tool/292x-wrist-strap,
  ]
entries:
  - id: start
    title: Reading fails
    step: head-clean
    symptoms:
      [
        read errors,
        data check,
        cannot read tapes from another drive,
        loses position,
        external read reliability or interchange routine fails,
      ]
    when:
      faultCodes: ['49', '4A', '4B', '4D', '4E', '4F', '59', '5A', '5B', '5D', '5E', '5F']
  - id: error-stk-mux
    title: A data error, in the multiplex bytes
    step: head-clean
    symptoms: [uncorrectable error, CRC error, partial record, multiple track error]
    when:
      senses: [stk-mux]
      any: ['1.P', '1.6', '1.5', '1.4', '1.2']
  - id: error-pertec-sense
    title: A data error, in the industry sense
    step: head-clean
    symptoms: [uncorrectable error, CRC error, partial record, multiple track error]
    when:
      senses: [pertec-sense]
      any: ['0.4', '3.1', '3.2', '3.3', '3.5', '3.7']
  - id: error-pertec-controller
    title: A data error, in the controller sense
    step: head-clean
    symptoms: [uncorrectable error, CRC error, partial record, multiple track error]
    when:
      senses: [pertec-controller]
      any: ['1.6', '1.4', '7.4', '8.6', '8.5', '8.4', '8.3', '8.2']
  - id: error-stk-dsb
    title: A data error, in the drive status bytes
    step: head-clean
    symptoms: [uncorrectable error, CRC error, partial record, multiple track error]
    when:
      senses: [stk-dsb]
      any: ['57.6', '57.4', '63.4', '64.6', '64.5', '64.4', '64.3', '64.2']

steps:
  head-clean:
    kind: question
    title: Is the head clean?
    text: >-
      Unload and look across its face with a torch. It should be bright, with no brown film or
      specks.
    danger: The blade of the tape cleaner block is sharp.
    pages: ['2.7.1']
    check: head-clean
    yes: own
    no: clean
    unsure: clean

  clean:
    kind: call
    map: '292x/clean-tape-path'
    next: clean-retest

  clean-retest:
    kind: question
    title: Does the site's job now run?
    text: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    check: job
    yes: clean-cured
    no: own
    unsure: own

  own:
    kind: question
    title: Does the job run on known-good tapes?
    text: >-
      Include one written on a sound drive, at 1600 or 6250 bpi. This drive cannot read 800 bpi.
    pages: ['2.4.7']
    check: job-own-tape
    yes: to-media
    no: writing
    unsure: writing

  writing:
    kind: question
    title: Does the error come while writing?
    text: A write is read back as it goes, and sets the same error bits.
    yes: to-write
    no: amplitude
    unsure: amplitude

  amplitude:
    kind: measure
    title: Measure the PE amplitude
    text: >-
      Load the master output tape with a ring, select 1600 bpi at BOT and write at 50 ips with
      routine 0F. Read the nine +Dif Analog test points on the RD card (figure 7-3), peak to
      valley, and enter the worst. On a 2922 or 2925, run routine 04 after the load until it
      shows L (50 ips).
    danger: >-
      Mains voltage is present inside the drive. Switch off before moving a cover, cable or probe,
      and keep clear of the reels and swing arms.
    caution: Routine 0F overwrites the tape. Make sure that it is not the master skew tape.
    inside: true
    pages: ['7.7']
    tolerance: '292x/amplitude-pe'
    within: skew
    outside: to-amplitude
    unsure: skew

  skew:
    kind: measure
    title: Measure static skew
    text: >-
      Switch off and unplug the write head cable from the WR card. Run the master skew tape at
      50 ips with routines 00 and 01, and enter the worse time between TP 4 and TP 5 of the RD
      card. A skewed head reads its own tapes but not those of other drives. On a 2922 or
      2925, run routine 04 after the load until it shows L (50 ips).
    danger: >-
      Mains voltage is present inside the drive. Switch off before moving a cover, cable or probe,
      and keep clear of the reels and swing arms.
    inside: true
    caution: >-
      Mount the master skew tape without a ring, and never rewind it at high speed: run it back with
      routine 01.
    pages: ['7.5']
    tolerance: '292x/skew-in-service'
    within: flutter
    outside: to-skew-tracking
    unsure: swap-rd

  flutter:
    kind: measure
    title: Measure dynamic skew
    text: >-
      Take the width of the TP 5 zero crossing triggered on TP 4, less its width triggered on
      itself. Do it with routines 00 and 01, and enter the worse. Afterwards run back to BOT
      with routine 01, unload, switch off and reconnect the write head cable.
    caution: REWIND/UNLOAD rewinds at high speed, which the master skew tape must never do.
    inside: true
    pages: ['7.5']
    tolerance: '292x/skew-dynamic'
    within: position
    outside: to-skew-flutter
    unsure: position

  position:
    kind: measure
    title: Measure the bit position
    text: >-
      Write a blank tape at 1600 bpi with routine 0F and develop a length. Measure from its edge to
      the edge of physical track 1 (bit 5).
    caution: Developed tape can damage the head. Cut it off and fit a new BOT marker.
    pages: ['7.6']
    tolerance: '292x/bit-position'
    within: swap-rd
    outside: to-skew-position
    unsure: swap-rd

  swap-rd:
    kind: swap
    title: Swap the RD card
    text: >-
      It amplifies the signal and recovers the clock. See that the write head cable is back on. It
      is in slot A6. Unplug the front cables of both RD and WR to draw it.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    check: job
    part: '292x/rd-card'
    retest: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    cured: swap-rd-cured
    notCured: swap-dp
    unsure: swap-dp

  swap-dp:
    kind: swap
    title: Swap the DP card
    text: >-
      It deskews and corrects, and handles a backward read differently from a forward one. It is in
      the card cage.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    check: job
    part: '292x/dp-card'
    retest: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    cured: swap-dp-cured
    notCured: escalate
    unsure: escalate

  to-media:
    kind: call
    map: '292x/media'

  to-write:
    kind: call
    map: '292x/write'

  to-amplitude:
    kind: call
    map: '292x/amplitude'

  to-skew-tracking:
    kind: call
    map: '292x/skew'
    entry: tracking

  to-skew-flutter:
    kind: call
    map: '292x/skew'
    entry: flutter

  to-skew-position:
    kind: call
    map: '292x/skew'
    entry: position

  clean-cured:
    kind: end
    title: The head and tape path were dirty
    outcome: repaired

  swap-rd-cured:
    kind: end
    title: The RD card had failed
    outcome: repaired

  swap-dp-cured:
    kind: end
    title: The DP card had failed
    outcome: repaired

  escalate:
    kind: end
    title: The read fault is not isolated
    text: >-
      Record the sense bytes and dead tracks by density, speed and direction. One track throughout
      suggests the head or its cable; lost position with good data suggests capstan slip.
    pages: ['8.2.5', '9.3.4']
    outcome: escalate
