format: 1
id: '292x/replace-file-reel-motor'
revision: 1
role: procedure
title: Replace the 292X file reel motor
summary: >-
  Change the motor, set its clamp collar, then check the wind and the file protect sensor.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.4.3'
covers: ['8.4.3']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X file reel motor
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
    title: Unplug J14 and remove the hub
    text: >-
      Take out the three socket-head screws in the hub cover. Open the latch, and pull the cover off
      with a slight anticlockwise twist. Take out the three screws that hold the hub to the clamp
      collar.
    inside: true
    pages: ['8.4.3']
    next: remove

  remove:
    kind: action
    title: Remove the motor
    text: Take the cable tie off its rear, then the four screws that hold it to the deck.
    inside: true
    pages: ['8.4.3']
    next: fit

  fit:
    kind: action
    title: Fit the new motor and set the clamp collar
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: >-
      The outer edge of the collar must be 0.816 ±0.002 in (20.73 ±0.05 mm) from the front of the
      motor.
    inside: true
    pages: ['8.4.3']
    work: { action: replace, part: '292x/file-reel-motor' }
    next: refit

  refit:
    kind: action
    title: Refit the hub and its cover
    caution: Overtightening its screws can damage the hub cover.
    text: Tie the cable and reconnect J14.
    inside: true
    pages: ['8.4.3']
    next: wind

  wind:
    kind: question
    title: Does the tape wind on clear of both flanges?
    danger: >-
      Tape runs with the cover open. Keep fingers and clothing clear of the reels, capstan and swing
      arms.
    text: >-
      Switch on, load a scratch tape and run it to EOT with routine 00. Watch the file reel as it
      rewinds.
    pages: ['8.4.3']
    yes: file-protect
    no: room

  room:
    kind: question
    title: Can the hub be moved to clear the flange?
    text: Answer no if the tape still rubs after several tries.
    pages: ['8.4.3']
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
    pages: ['8.4.3']
    work: { action: adjust, part: '292x/file-reel-hub' }
    next: wind

  rubs:
    kind: action
    title: Record that the tape still rubs
    text: >-
      Look for a warped reel or flange, or a hub that is not square on its collar. Put it right
      before loading a customer tape.
    pages: ['8.4.3']
    next: file-protect

  file-protect:
    kind: call
    map: '292x/check-file-protect'
    next: done

  done:
    kind: return
