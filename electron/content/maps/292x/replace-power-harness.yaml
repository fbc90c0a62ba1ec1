format: 1
id: '292x/replace-power-harness'
revision: 1
role: procedure
title: Replace the 292X power cable harness
summary: Change the harness between the AK card and the card cage.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.7.1 and 8.7'
covers: ['8.7.1', '8.7']
tools: [tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X power cable harness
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
    next: remove

  remove:
    kind: action
    title: Remove the harness
    danger: >-
      The capacitors may still hold a charge. Check with a meter before touching their terminals.
    text: >-
      Unplug J13, J8, J4 and J5. Note its route, and free it from the clamps beside the card cage
      and motherboard.
    inside: true
    pages: ['8.7.1']
    next: fit

  fit:
    kind: action
    title: Fit the new harness
    text: Follow the old route, clamp it and plug in all four connectors.
    inside: true
    pages: ['8.7.1']
    work: { action: replace, part: '292x/power-harness' }
    next: power

  power:
    kind: question
    title: Does the drive power up and load a tape?
    text: >-
      Close it, plug in and switch on. The display should settle at four dashes, and a scratch tape
      should load to BOT.
    pages: ['8.7.1']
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
    pages: ['8.7.1']
    next: done

  done:
    kind: return
