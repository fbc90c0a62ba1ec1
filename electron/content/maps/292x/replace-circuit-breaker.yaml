format: 1
id: '292x/replace-circuit-breaker'
revision: 1
role: procedure
title: Replace the 292X main circuit breaker
summary: Change the snap-in breaker from the front of the deck.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.6.3'
covers: ['8.6.3']
tools: []
entries:
  - id: start
    title: Replace the 292X main circuit breaker
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker and unplug the drive
    danger: >-
      Mains voltage can kill, and reaches the drive even with the breaker off. Pull out the power
      cord.
    text: The breaker is behind the right front cover.
    pages: ['8.1']
    next: remove

  remove:
    kind: action
    title: Prise the breaker out and disconnect it
    caution: Do not let the wires fall back into the casting.
    text: >-
      Work a screwdriver into the recess on each side. Note where every wire goes before taking it
      off.
    inside: true
    pages: ['8.6.3']
    next: fit

  fit:
    kind: action
    title: Fit the new breaker
    text: Connect the wires as noted, and press it in until it snaps home.
    inside: true
    pages: ['8.6.3']
    work: { action: replace, part: '292x/circuit-breaker' }
    next: power

  power:
    kind: question
    title: Does the breaker stay on, and the drive power up?
    text: Plug in and switch on. The display should settle at four dashes.
    pages: ['8.6.3']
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
    pages: ['8.6.3']
    next: done

  done:
    kind: return
