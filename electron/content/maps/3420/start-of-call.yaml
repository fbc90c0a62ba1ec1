format: 1
id: 3420/start-of-call
revision: 1
role: map
title: Start of call
summary: Take the complaint, reproduce it, and go to the MAP for what you find.
family: ibm-3420
machines: ['3420', '3803']
origin: derived
source: Reasoned from 3803/3420 MLM sections 40 and 75, and the index
covers: ['00-010', '00-040', '12-000']
tools:
  - tool/scratch-tape
entries:
  - id: start
    title: Any complaint about a 3420 or 3803
    step: complaint
    symptoms:
      - start of call
      - where to begin
      - job abends
      - unknown fault
steps:
  complaint:
    kind: choice
    title: What does the operator report?
    text: >-
      Ask which addresses and reels fail, since when, and what was last changed. Save the console
      log and sense data before anything is reset.
    pages: ['00-010']
    options:
      - id: errors
        label: I/O errors, a load check or a drive that is not ready
        next: run
      - id: control
        label: The control and all its drives are dead
        next: to-control-power
      - id: hang
        label: The control or the channel hangs
        next: to-hang
      - id: drops
        label: A drive drops ready now and then
        next: to-dropping-ready
      - id: motion
        label: Tape runs away, will not move or rewinds badly
        next: to-motion-and-rewind
      - id: unload
        label: A drive will not unload
        next: to-unload
      - id: channel
        label: It fails from one channel only
        next: to-two-channel-switch
      - id: old
        label: The drive is a 2400 series unit
        next: to-errors
    unsure: run
  powered:
    kind: question
    title: Has the drive power?
    text: Its fan should be running, and its panel lamps should respond to the keys.
    pages: ['1A-000', '1B-000']
    check: unit-has-power
    yes: power-check
    no: to-intervention-required-dark
    unsure: power-check
  power-check:
    kind: question
    title: Does the drive show a power check?
    text: It cannot come ready while its voltage or airflow monitor is tripped.
    pages: ['1A-000', '1B-000']
    check: power-check
    yes: to-power
    no: ran-off
    unsure: ran-off
  run:
    kind: question
    title: Does the failing job run cleanly now?
    text: >-
      Repeat it on the same drive and path, watching the loops and reels. Use the same reel only
      if its data is safe. Logged corrected errors count as a failure.
    pages: ['12-000']
    check: job
    yes: history
    no: powered
    unsure: powered
  ran-off:
    kind: question
    title: Has the tape run off the right reel?
    text: >-
      If all the tape is on the left reel, the drive or the job missed the end-of-tape marker.
    pages: ['3A-150', '3B-150']
    check: tape-ran-off
    yes: to-lamp-and-optics-end-of-tape
    no: to-sense-analysis
    unsure: to-sense-analysis
  history:
    kind: question
    title: Does the error log hold sense data for the complaint?
    text: >-
      Look for failures that share a drive, a reel, a path or a time of day. Take the first error
      of a burst.
    pages: ['00-009']
    yes: to-sense-analysis
    no: no-fault
    unsure: no-fault
  to-control-power:
    kind: call
    map: 3803/power
  to-hang:
    kind: call
    map: 3803/hang
  to-dropping-ready:
    kind: call
    map: 3420/dropping-ready
  to-motion-and-rewind:
    kind: call
    map: 3420/motion-and-rewind
  to-unload:
    kind: call
    map: 3420/unload
  to-two-channel-switch:
    kind: call
    map: 3803/two-channel-switch
  to-errors:
    kind: call
    map: 2400/errors
  to-intervention-required-dark:
    kind: call
    map: 3420/intervention-required
    entry: dark
  to-power:
    kind: call
    map: 3420/power
  to-lamp-and-optics-end-of-tape:
    kind: call
    map: 3420/lamp-and-optics
    entry: end-of-tape
  to-sense-analysis:
    kind: call
    map: 3420/sense-analysis
  no-fault:
    kind: end
    title: No fault was found
    text: >-
      Change nothing. Ask the operator to keep the reel and note the address, lamps and sense
      data next time.
    pages: ['00-030']
    outcome: changed-symptom
