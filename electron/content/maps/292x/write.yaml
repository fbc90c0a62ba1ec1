format: 1
id: '292x/write'
revision: 1
role: map
title: 292X write errors
summary: Covers write current, erasure and the read-back check, starting with the tape path.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: derived
source: 292X manual 6.3, 6.4 and 9.3.4
covers: ['6.3', '6.4', '9.3.4']
tools:
  [
    tool/292x-cleaning-kit,
    tool/292x-oscilloscope,
    tool/292x-output-tape,
    tool/292x-scratch-tape,
    tool/292x-wrist-strap,
  ]
entries:
  - id: start
    title: Writing fails
    step: current
    symptoms:
      [
        write errors,
        write retries,
        does not erase,
        external write reliability or stress routine fails,
      ]
    when:
      faultCodes: ['48', '4C', '58', '5C', '0E', '0F']
  - id: error-stk-mux
    title: A write error, in the multiplex bytes
    step: current
    symptoms: [write tape mark check, write error]
    when:
      senses: [stk-mux]
      any: ['1.7']
  - id: error-pertec-sense
    title: A write error, in the industry sense
    step: current
    symptoms: [write tape mark check, write error]
    when:
      senses: [pertec-sense]
      any: ['3.0', '4.2']
  - id: error-pertec-controller
    title: A write error, in the controller sense
    step: current
    symptoms: [write tape mark check, write error]
    when:
      senses: [pertec-controller]
      any: ['1.7', '8.7']
  - id: error-stk-dsb
    title: A write error, in the drive status bytes
    step: current
    symptoms: [write tape mark check, write error]
    when:
      senses: [stk-dsb]
      any: ['57.7', '64.7']

steps:
  current:
    kind: question
    title: Was the write rejected for want of erase, read or write status?
    text: >-
      These are reject codes 06, 08 and 0C hex (6, 10 and 14 octal). The drive did not change state,
      so the tape is not to blame.
    pages: ['6.4']
    capture:
      rejectCodes: [6, 8, 12]
    yes: cable
    no: velocity
    unsure: velocity

  velocity:
    kind: choice
    title: Is Velocity Error on?
    text: >-
      It means that the tape was off speed during the write. Its place depends on the kind of sense.
    pages: ['4.3.15.2', '5.5.1']
    options:
      - id: stk-mux
        label: 'Yes: multiplex byte 1, bit 1'
        capture:
          senses: [stk-mux]
          any: ['1.1']
        next: to-capstan-velocity-stk-mux
      - id: pertec-sense
        label: 'Yes: industry sense byte 3, bit 6'
        capture:
          senses: [pertec-sense]
          any: ['3.6']
        next: to-capstan-velocity-stk-mux
      - id: pertec-controller
        label: 'Yes: controller sense byte 8, bit 1'
        capture:
          senses: [pertec-controller]
          any: ['8.1']
        next: to-capstan-velocity-stk-mux
      - id: stk-dsb
        label: 'Yes: drive status byte 64, bit 1'
        capture:
          senses: [stk-dsb]
          any: ['64.1']
        next: to-capstan-velocity-stk-mux
      - id: off
        label: No, or there are no sense bytes
        next: head-clean
    unsure: head-clean

  head-clean:
    kind: question
    title: Is the head clean?
    text: >-
      Unload and look across its face with a torch. It should be bright, with no brown film or
      specks.
    danger: The blade of the tape cleaner block is sharp.
    pages: ['2.7.1']
    check: head-clean
    yes: cleaner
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
    no: cleaner
    unsure: cleaner

  cleaner:
    kind: question
    title: Is the cleaner block clear?
    text: A clogged screen drops debris on the tape, and gives errors that come and go.
    danger: The blade of the tape cleaner block is sharp.
    pages: ['2.7.1']
    check: cleaner-clean
    yes: guide
    no: clean-block
    unsure: clean-block

  clean-block:
    kind: action
    title: Clean the cleaner block
    text: Work moistened foam swabs along the blade and screen until they stay white.
    danger: The blade of the tape cleaner block is sharp.
    pages: ['2.7.1']
    work:
      action: clean
      part: '292x/cleaner-block'
    next: clean-block-retest

  clean-block-retest:
    kind: question
    title: Does the site's job now run?
    text: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    check: job
    yes: clean-block-cured
    no: guide
    unsure: guide

  guide:
    kind: question
    title: Is the upper guide undamaged?
    text: Its flanges should be smooth. A nick makes the tape flutter, and frays its edge.
    pages: ['7.4.1']
    check: guide-sound
    yes: own
    no: to-skew-flutter
    unsure: own

  own:
    kind: question
    title: Does the job run on a known-good tape?
    text: Use a fresh scratch tape with a ring, at the density and speed that failed.
    caution: This overwrites the tape. Use a scratch tape.
    check: job-own-tape
    yes: to-media
    no: sensors
    unsure: sensors

  sensors:
    kind: question
    title: Do the amplitude sensor tests pass?
    text: >-
      Run 42 and 43 on a scratch tape. They check write current, each track alone and feedthrough.
    pages: ['9.3.4.1']
    yes: cable
    no: to-amplitude-fault-code
    unsure: cable

  cable:
    kind: question
    title: Is the write head cable fully home?
    text: >-
      It plugs into the front edge of the WR card, in slot A4. It is easily left off after a skew
      check.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['7.5']
    yes: swap-wr
    no: reseat
    unsure: swap-wr

  reseat:
    kind: action
    title: Reseat the write head cable
    text: Look for bent pins, and for a wire pinched at the head.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.2.5']
    work:
      action: reseat
      part: '292x/wr-card'
    next: reseat-retest

  reseat-retest:
    kind: question
    title: Does the site's job now run?
    text: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    check: job
    yes: reseat-cured
    no: swap-wr
    unsure: swap-wr

  swap-wr:
    kind: swap
    title: Swap the WR card
    text: >-
      It sets and checks the write and erase currents. It is in slot A4. Move the write head cable
      to the spare.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    check: job
    part: '292x/wr-card'
    retest: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    cured: swap-wr-cured
    notCured: swap-rd
    unsure: swap-rd

  swap-rd:
    kind: swap
    title: Swap the RD card
    text: >-
      It reads each block back, against a threshold that changes for writing. It is in slot A6.
      Unplug the front cables of both RD and WR to draw it.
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
    text: It makes the write triggers, tape marks and ID bursts. It is in the card cage.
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

  to-capstan-velocity-stk-mux:
    kind: call
    map: '292x/capstan'
    entry: velocity-stk-mux

  to-skew-flutter:
    kind: call
    map: '292x/skew'
    entry: flutter

  to-media:
    kind: call
    map: '292x/media'

  to-amplitude-fault-code:
    kind: call
    map: '292x/amplitude'
    entry: fault-code

  clean-cured:
    kind: end
    title: The head and tape path were dirty
    outcome: repaired

  clean-block-cured:
    kind: end
    title: The tape cleaner block was clogged
    outcome: repaired

  reseat-cured:
    kind: end
    title: The write head cable was loose
    outcome: repaired

  swap-wr-cured:
    kind: end
    title: The WR card had failed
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
    title: The write fault is not isolated
    text: >-
      Record the reject code, dead tracks and density. Check the amplitudes. Noise in erased tape
      suggests the erase head; a missing status, the IF card or an open head winding.
    pages: ['7.7', '8.2.5']
    outcome: escalate
