format: 1
id: '292x/replace-file-protect-sensor'
revision: 1
role: procedure
title: Replace the 292X file protect sensor
summary: Change the sensor behind the deck, keeping its shims, and test it.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.2.4'
covers: ['8.2.4']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X file protect sensor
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
    title: Remove the sensor
    caution: There may be shims under the sensor. Catch them as it comes away.
    text: Unplug J27 and take out the screw that holds the sensor to the back of the deck.
    inside: true
    pages: ['8.2.4']
    next: fit

  fit:
    kind: action
    title: Fit the new sensor
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: >-
      Set it on the locating pin, with any shims back over the screw. Tighten the screw and
      reconnect J27.
    inside: true
    pages: ['8.2.4']
    work: { action: replace, part: '292x/file-protect-sensor' }
    next: file-protect

  file-protect:
    kind: call
    map: '292x/check-file-protect'
    next: done

  done:
    kind: return
