format: 1
id: '292x/replace-motherboard'
revision: 1
role: procedure
title: Replace the 292X motherboard
summary: Change the motherboard, lining it up on the cards, then run the diagnostics.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.5.5'
covers: ['8.5.5']
tools: [tool/292x-wrist-strap, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X motherboard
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
    next: cards

  cards:
    kind: action
    title: Slide all the cards forward
    caution: Wear a wrist strap. Do not let the RD card rub on the cage.
    text: >-
      Loosen the four screws and remove the card cage cover. Unlatch each card and draw it clear of
      its connector; it can stay in the cage.
    inside: true
    pages: ['8.5.5']
    next: remove

  remove:
    kind: action
    title: Remove the motherboard
    text: |-
      - Unplug all its connectors.
      - Take the four marked wires off the solid state relay.
      - Free the harness from its two plastic clamps.
      - Take off the eight nuts and washers.
    inside: true
    pages: ['8.5.5']
    next: fit

  fit:
    kind: action
    title: Fit the new motherboard
    text: >-
      Leave the eight fixings loose, and seat all the cards to line the board up. Then tighten them.
    inside: true
    pages: ['8.5.5']
    work: { action: replace, part: '292x/motherboard' }
    next: connect

  connect:
    kind: action
    title: Reconnect it
    text: >-
      Put the relay wires back as marked, plug in every connector and clamp the harness. Refit the
      cover and plug the drive in.
    inside: true
    pages: ['8.5.5']
    next: diagnostics

  diagnostics:
    kind: call
    map: '292x/run-diagnostics'
    next: done

  done:
    kind: return
