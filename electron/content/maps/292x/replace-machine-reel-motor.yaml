format: 1
id: '292x/replace-machine-reel-motor'
revision: 1
role: procedure
title: Replace the 292X machine reel motor
summary: Change the motor, set its clamp collar and check the wind.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.4.4'
covers: ['8.4.4']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X machine reel motor
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker
    danger: >-
      Mains voltage is present inside the drive, and the reels and swing arms can move while it is
      on.
    text: >-
      It is behind the right front cover. On a vertical drive, release the deck lock (figure
      8-1) to reach the back of the deck. The rack can tip with the deck open, so see first
      that it is ballasted or secured.
    pages: ['8.1']
    next: hub

  hub:
    kind: action
    title: Unplug J15 and remove the machine reel
    text: |-
      - Take off the machine reel cover.
      - Take out the three hub cap screws, and lift off the cap and outer flange.
      - Take out the three screws that hold the hub to the clamp collar, and remove it.
    inside: true
    pages: ['8.4.4']
    next: remove

  remove:
    kind: action
    title: Remove the motor
    text: Support it, and take out its four screws from the front of the deck.
    inside: true
    pages: ['8.4.4']
    next: fit

  fit:
    kind: action
    title: Fit the new motor and set the clamp collar
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: >-
      The outer edge of the collar must be 0.642 ±0.005 in (16.31 ±0.13 mm) from the front of the
      motor.
    inside: true
    pages: ['8.4.4']
    work: { action: replace, part: '292x/machine-reel-motor' }
    next: refit

  refit:
    kind: action
    title: Refit the hub, flange, cap and cover
    caution: The machine reel cover must be in place before the tape path door is closed.
    text: The rim of the outer flange faces outwards. Reconnect J15.
    inside: true
    pages: ['8.4.4']
    next: wind

  wind:
    kind: question
    title: Does the tape wind on clear of both flanges?
    danger: >-
      Tape runs with the cover open. Keep fingers and clothing clear of the reels, capstan and swing
      arms.
    text: >-
      Switch on, load a scratch tape and watch the machine reel in routine 00. Once tape is loaded,
      the door and reel cover can come off for a better view.
    pages: ['8.4.4']
    yes: covers
    no: room

  room:
    kind: question
    title: Can the hub be moved to clear the flange?
    text: Answer no if the tape still rubs after several tries.
    pages: ['8.4.4']
    yes: collar
    no: rubs

  collar:
    kind: action
    title: Move the hub along the shaft
    danger: Unload the tape and switch off the main breaker first.
    text: >-
      Slacken the clamp collar, shift the hub a little so that the flange moves away from the tape,
      and tighten the collar.
    inside: true
    pages: ['8.4.4']
    work: { action: adjust, part: '292x/machine-reel-motor' }
    next: wind

  rubs:
    kind: action
    title: Record that the tape still rubs
    text: >-
      Look for a warped reel or flange, or a hub that is not square on its collar. Put it right
      before loading a customer tape.
    pages: ['8.4.4']
    next: covers

  covers:
    {
      kind: action,
      title: Unload the tape and refit the covers,
      caution: The machine reel cover must be in place before the tape path door is closed.,
      pages: ['8.4.4'],
      next: done,
    }

  done:
    kind: return
