format: 1
id: '292x/replace-sensor-harness'
revision: 1
role: procedure
title: Replace the 292X sensor cable harness
summary: Change the harness that serves the sensors and the door interlock.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.7.4 and 8.7'
covers: ['8.7.4', '8.7']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X sensor cable harness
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
    text: |-
      - Unplug J3, J9, J22, J23, J24, J27, J28 and J34.
      - Pull the lugs off the door interlock switch.
      - Take out the two screws of J30, at the EOT/BOT sensor. Its pin 1 is at the top.
    inside: true
    pages: ['8.7.4']
    next: remove

  remove:
    kind: action
    title: Remove the harness
    text: Note its route, then cut the ties that hold it.
    inside: true
    pages: ['8.7.4']
    next: fit

  fit:
    kind: action
    title: Fit the new harness
    caution: Keep the harness clear of everything that moves.
    text: >-
      Follow the old route and renew the ties. Fit J30 with pin 1 at the top, then the lugs and the
      other connectors. On a horizontally mounted drive, J28 stays unplugged.
    inside: true
    pages: ['8.7.4']
    work: { action: replace, part: '292x/sensor-harness' }
    next: power

  power:
    kind: question
    title: Does the drive power up and load a tape?
    text: >-
      Close it, plug in and switch on. The display should settle at four dashes, and a scratch tape
      should load to BOT.
    pages: ['8.7.4']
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
    pages: ['8.7.4']
    next: done

  done:
    kind: return
