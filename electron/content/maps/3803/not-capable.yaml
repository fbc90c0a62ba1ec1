format: 1
id: 3803/not-capable
revision: 1
role: map
title: Not Capable
summary: Tell a tape that the subsystem cannot read from an ID burst that it misses.
family: ibm-3420
machines: ['3420', '3803']
origin: derived
source: Reasoned from 3803/3420 MLM sections 40, 55 and 90, and the index
covers: ['15-060', '15-064']
tools:
  - tool/scratch-tape
entries:
  - id: capable
    title: Not Capable is on
    step: format
    symptoms:
      - not capable
      - wrong density
      - tape not recognised
    when:
      any: ['1.7']
steps:
  format:
    kind: question
    title: Do both the drive and the control have the tape's density?
    text: >-
      6250 bpi needs a Model 4, 6 or 8 and a 3803-2. NRZI and seven-track need features in both.
    pages: ['15-064']
    yes: others
    no: wrong
    unsure: others
  others:
    kind: question
    title: Does this drive read other tapes of that density?
    text: >-
      A tape with no readable ID burst is taken for NRZI, so a blank or worn reel can give Not
      Capable.
    pages: ['15-060']
    yes: to-isolate-reel
    no: second
    unsure: second
  second:
    kind: question
    title: Do other drives read that density through this control?
    text: If so, this drive is missing the burst.
    yes: clean
    no: plugging
    unsure: clean
  clean:
    kind: call
    map: 3420/clean-tape-path
    next: cleaned
  cleaned:
    kind: question
    title: Is the tape recognised now?
    text: Rewind and read from load point. Byte 1 bit 7 should stay off.
    check: job
    yes: end-cleaned
    no: to-envelope
    unsure: to-envelope
  plugging:
    kind: action
    title: Check and correct the feature plugging
    danger: >-
      Take the control offline and switch it off first. Its drives lose power with it, so unload
      them.
    inside: true
    text: Compare the jumpers with the features installed, above all after a card change.
    pages: ['90-110', '90-120']
    work:
      action: adjust
      part: 3803/logic-panel
    next: plugging-retest
  plugging-retest:
    kind: question
    title: Is the tape recognised now?
    text: Rewind and read from load point. Byte 1 bit 7 should stay off.
    check: job
    yes: end-plugging
    no: stuck
    unsure: stuck
  to-isolate-reel:
    kind: call
    map: 3420/isolate
    entry: reel
  to-envelope:
    kind: call
    map: 3420/envelope
  wrong:
    kind: end
    title: The tape needs another drive or control
    text: Move the job to a path with that density, or have the tape copied.
    outcome: changed-symptom
  end-cleaned:
    kind: end
    title: Dirt was hiding the ID burst
    outcome: repaired
  end-plugging:
    kind: end
    title: The control's features were wrongly plugged
    outcome: repaired
  stuck:
    kind: end
    title: The control does not recognise the density
    text: Record bytes 3, 6 and 13 and the densities that do work.
    pages: ['15-060']
    outcome: escalate
