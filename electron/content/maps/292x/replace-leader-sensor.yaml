format: 1
id: '292x/replace-leader-sensor'
revision: 1
role: procedure
title: Replace the 292X leader sensor
summary: Change the sensor in its housing, then run the diagnostics.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.2.2'
covers: ['8.2.2']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X leader sensor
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
    next: remove

  remove:
    kind: action
    title: Remove the sensor housing
    caution: The connector breaks easily as it passes through the deck.
    text: >-
      Cut the tie on its cable and unplug J28. Take out the two housing screws, and draw the housing
      and connector out through the front of the deck.
    inside: true
    pages: ['8.2.2']
    next: fit

  fit:
    kind: action
    title: Fit the new sensor in the housing
    text: >-
      Take out the old plastic sensor. Fit the new one with its maker's decal showing, and do not
      overtighten.
    inside: true
    pages: ['8.2.2']
    work: { action: replace, part: '292x/leader-sensor' }
    next: refit

  refit:
    kind: action
    title: Refit the housing
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten. The machine reel cover must be in place before the tape path door is closed.
    text: >-
      Use the old screws. Reconnect J28 and tie the cable. On a horizontally mounted drive, J28
      stays unplugged.
    inside: true
    pages: ['8.2.2', '8.7.4']
    next: diagnostics

  diagnostics:
    kind: call
    map: '292x/run-diagnostics'
    next: done

  done:
    kind: return
