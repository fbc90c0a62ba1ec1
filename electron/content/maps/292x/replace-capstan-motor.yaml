format: 1
id: '292x/replace-capstan-motor'
revision: 1
role: procedure
title: Replace the 292X capstan motor
summary: Change the motor on its three sprung screws, then realign the tape path.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.4.1'
covers: ['8.4.1']
tools:
  [
    tool/292x-torx-t15,
    tool/292x-torx-t25,
    tool/292x-cloth,
    tool/292x-scratch-tape,
    tool/292x-skew-tape,
    tool/292x-oscilloscope,
    tool/292x-developer,
    tool/292x-loupe,
  ]
entries:
  - id: start
    title: Replace the 292X capstan motor
    step: open
steps:
  open:
    kind: call
    map: '292x/open-plenum'
    next: wheel

  wheel:
    kind: action
    title: Unplug J16 and remove the capstan wheel
    danger: The main breaker must be off.
    caution: >-
      Never touch the rim of the capstan with bare fingers. Hold it by the hub, in a cloth.
    text: One screw, at the front of the deck, holds the wheel to the shaft.
    inside: true
    pages: ['8.4.1']
    next: remove

  remove:
    kind: action
    title: Remove the motor
    caution: >-
      Each screw carries a spring between the motor and the deck. Keep all three: tracking depends
      on them.
    text: >-
      Support it from behind and loosen its three screws evenly. Leave them in the casting until the
      springs have been taken off from the rear.
    inside: true
    pages: ['8.4.1']
    next: fit

  fit:
    kind: action
    title: Fit the new motor
    caution: >-
      Tighten the screws in turn and by equal amounts, or the threads may strip. Hold the capstan by
      its hub, in a cloth.
    text: |-
      - Put the screws through from the front, and slide the springs on from the rear.
      - Hold the motor with its tach cable on the left, seen from the rear. Lay the cable in the groove below it.
      - Tighten the screws moderately, then back each off one full turn.
      - Refit the capstan wheel.
    inside: true
    pages: ['8.4.1']
    work: { action: replace, part: '292x/capstan-motor' }
    next: close

  close:
    kind: call
    map: '292x/close-plenum'
    next: tracking

  tracking:
    kind: call
    map: '292x/align-tracking'
    next: skew

  skew:
    kind: call
    map: '292x/adjust-skew'
    next: bit-position

  bit-position:
    kind: call
    map: '292x/check-bit-position'
    next: done

  done:
    kind: return
