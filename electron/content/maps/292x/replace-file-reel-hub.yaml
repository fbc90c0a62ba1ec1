format: 1
id: '292x/replace-file-reel-hub'
revision: 1
role: procedure
title: Replace the 292X file reel hub
summary: Change the hub, then check the wind and the file protect sensor.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.4.2'
covers: ['8.4.2']
tools: [tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X file reel hub
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker
    danger: >-
      Mains voltage is present inside the drive, and the reels and swing arms can move while it is
      on.
    text: It is behind the right front cover.
    pages: ['8.1']
    next: remove

  remove:
    kind: action
    title: Remove the hub
    text: >-
      Take out the three socket-head screws in the hub cover and lift it off. Take out the three
      that hold the hub to the clamp collar, and slide it off the shaft.
    inside: true
    pages: ['8.4.2']
    next: fit

  fit:
    kind: action
    title: Fit the new hub
    caution: Overtightening its screws can damage the hub cover.
    text: >-
      Slide it on, line its holes up with the collar and tighten the three screws well. Refit the
      cover.
    inside: true
    pages: ['8.4.2']
    work: { action: replace, part: '292x/file-reel-hub' }
    next: wind

  wind:
    kind: question
    title: Does the tape wind on clear of both flanges?
    danger: >-
      Tape runs with the cover open. Keep fingers and clothing clear of the reels, capstan and swing
      arms.
    text: >-
      Switch on and load a scratch tape. Watch the file reel in routine 00 (forward) and routine 01
      (backward).
    pages: ['8.4.2']
    yes: file-protect
    no: room

  room:
    kind: question
    title: Can the hub be moved to clear the flange?
    text: Answer no if the tape still rubs after several tries.
    pages: ['8.4.2']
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
    pages: ['8.4.2']
    work: { action: adjust, part: '292x/file-reel-hub' }
    next: wind

  rubs:
    kind: action
    title: Record that the tape still rubs
    text: >-
      Look for a warped reel or flange, or a hub that is not square on its collar. Put it right
      before loading a customer tape.
    pages: ['8.4.2']
    next: file-protect

  file-protect:
    kind: call
    map: '292x/check-file-protect'
    next: done

  done:
    kind: return
