format: 1
id: '292x/replace-motor-harness'
revision: 1
role: procedure
title: Replace the 292X motor cable harness
summary: Change the harness that feeds the five motors.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.7.3 and 8.7'
covers: ['8.7.3', '8.7']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X motor cable harness
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker and unplug the drive
    danger: >-
      Mains voltage can kill, and reaches the drive even with the breaker off. Pull out the power
      cord.
    text: >-
      The breaker is behind the right front cover. On a vertical drive, release the deck lock
      (figure 8-1) to reach the back of the deck. The rack can tip with the deck open, so see
      first that it is ballasted or secured.
    pages: ['8.1']
    next: unplug

  unplug:
    kind: action
    title: Unplug the harness
    text: Unplug J14, J15, J16, J17, J18 and J1, and take off any clamps.
    inside: true
    pages: ['8.7.3']
    next: remove

  remove:
    kind: action
    title: Remove the blower, then the harness
    text: >-
      Four screws hold the blower. Note the route first, so that each new connector will reach its
      own motor.
    inside: true
    pages: ['8.7.3']
    next: fit

  fit:
    kind: action
    title: Fit the new harness
    text: >-
      Follow the old route and refit the blower. Plug in all six connectors, and put the clamps and
      ties back where they were.
    inside: true
    pages: ['8.7.3']
    work: { action: replace, part: '292x/motor-harness' }
    next: power

  power:
    kind: question
    title: Does the drive power up and load a tape?
    text: >-
      Close it, plug in and switch on. The display should settle at four dashes, and a scratch tape
      should load to BOT.
    pages: ['8.7.3']
    yes: done
    no: failed

  failed:
    kind: action
    title: Check each connection against your notes
    danger: >-
      Mains voltage can kill, and reaches the drive even with the breaker off. Pull out the power
      cord.
    text: >-
      Record any fault code. Look for a connector that is loose, reversed or on the wrong part, and
      for a trapped wire.
    inside: true
    pages: ['8.7.3']
    next: done

  done:
    kind: return
