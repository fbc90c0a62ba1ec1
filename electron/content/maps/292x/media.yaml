format: 1
id: '292x/media'
revision: 1
role: map
title: 292X fault on one reel
summary: Proves that the fault follows the tape, and mends or retires the reel.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: derived
source: 292X manual 2.6 and 2.7
covers: ['2.6', '2.7']
tools: [tool/292x-scratch-tape, tool/292x-cleaning-kit]
entries:
  - id: start
    title: One reel fails and others work
    step: follows
    symptoms:
      [
        bad tape,
        one reel fails,
        shedding,
        sticky tape,
        missing marker,
        crumpled leader,
        edge damage,
      ]

steps:
  follows:
    kind: question
    title: Does the same work run on a known-good tape?
    text: >-
      Keep the density and speed the same. If it does, try the suspect reel again, without its ring,
      and watch where it fails.
    caution: If the work writes, use a scratch tape.
    check: job-own-tape
    yes: damaged
    no: drive
    unsure: damaged

  damaged:
    kind: question
    title: Can you see damage on the suspect reel?
    text: >-
      Look at the leader, the BOT marker, both edges of the pack and the flanges, and at what it
      leaves on the head.
    caution: Stop at once if the tape squeals or sticks. Every pass takes off more of the data.
    pages: ['2.7']
    check: not site-tape-sound
    yes: what
    no: elsewhere
    unsure: elsewhere

  what:
    kind: choice
    title: What is wrong with it?
    text: Choose the worst.
    pages: ['2.6.1']
    options:
      - id: leader
        label: The leader is crumpled or clings to the reel
        next: leader
      - id: marker
        label: A marker is missing or dull
        next: marker
      - id: tape
        label: It sheds, sticks, or has creases or crushed edges
        next: retire
    unsure: retire

  leader:
    kind: action
    title: Trim the leader
    text: >-
      Cut back only to flat tape, and round the end. For static, use the semiautomatic load.
    pages: ['2.6.2']
    next: leader-retest

  leader-retest:
    kind: question
    title: Does the site's job now run?
    text: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    check: job
    yes: leader-cured
    no: retire
    unsure: retire

  marker:
    kind: action
    title: Fit a new marker
    text: >-
      Put it on the back of the tape, on the old one's trace. A BOT marker set further in hides the
      ID burst.
    pages: ['2.6.1']
    next: marker-retest

  marker-retest:
    kind: question
    title: Does the site's job now run?
    text: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    check: job
    yes: marker-cured
    no: retire
    unsure: retire

  elsewhere:
    kind: question
    title: Does the reel fail on another drive too?
    text: >-
      A reel that reads well everywhere else points to the alignment or amplitude of this drive.
    yes: retire
    no: to-skew
    unsure: retire

  retire:
    kind: action
    title: Take the reel out of use
    text: >-
      Label it, and have any wanted data copied or sent for recovery. Clean the tape path before
      mounting its replacement.
    danger: The blade of the tape cleaner block is sharp.
    pages: ['2.7']
    work:
      action: replace
      part: common/tape-reel
    next: retire-retest

  retire-retest:
    kind: question
    title: Does the site's job now run?
    text: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    check: job
    yes: retire-cured
    no: drive
    unsure: drive

  to-skew:
    kind: call
    map: '292x/skew'

  leader-cured:
    kind: end
    title: The leader was damaged
    outcome: repaired

  marker-cured:
    kind: end
    title: The reel had lost a marker
    outcome: repaired

  retire-cured:
    kind: end
    title: The tape was worn or damaged
    outcome: repaired

  drive:
    kind: end
    title: The fault is not confined to one reel
    text: >-
      Clean the tape path and start the call again. If several reels have the same scratch or frayed
      edge, check the cleaner blade and tracking before mounting another.
    pages: ['2.7', '7.4.1']
    outcome: changed-symptom
