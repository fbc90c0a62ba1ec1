format: 1
id: '292x/replace-upper-swing-arm'
revision: 1
role: procedure
title: Replace the 292X upper swing arm
summary: >-
  Change the arm inside the plenum, set the connecting rod, then realign the tape path.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.3.3'
covers: ['8.3.3']
tools:
  [
    tool/292x-torx-t15,
    tool/292x-torx-t25,
    tool/292x-scratch-tape,
    tool/292x-skew-tape,
    tool/292x-oscilloscope,
    tool/292x-developer,
    tool/292x-loupe,
  ]
entries:
  - id: start
    title: Replace the 292X upper swing arm
    step: open
steps:
  open:
    kind: call
    map: '292x/open-plenum'
    next: extend

  extend:
    kind: action
    title: Extend the swing arms
    danger: The main breaker must be off.
    caution: 'Do not let the arms snap down on their springs: it can put them out of line.'
    text: Raise the connecting rod from its lower end (figure 8-3).
    inside: true
    pages: ['8.3.3']
    next: remove

  remove:
    kind: action
    title: Remove the upper arm
    text: >-
      Unhook its spring from the post on the deck. Take out the three pivot plate screws, and ease
      the rollers out through the holes in the deck.
    inside: true
    pages: ['8.3.3']
    next: fit

  fit:
    kind: action
    title: Fit the new arm
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: >-
      Move the spring to it, with the open side of the hook facing away from the arm. Mount it with
      the three old screws. Hook the spring on its post and reconnect J23. Leave J17 unplugged.
    inside: true
    pages: ['8.3.3']
    work: { action: replace, part: '292x/upper-swing-arm' }
    next: rod

  rod:
    kind: call
    map: '292x/set-connecting-rod'
    next: sensed

  sensed:
    kind: branch
    if: { remembered: arms-sensed, is: 'yes' }
    then: close
    else: done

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
