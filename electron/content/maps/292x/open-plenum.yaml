format: 1
id: '292x/open-plenum'
revision: 1
role: procedure
title: Open the 292X vacuum plenum
summary: >-
  Take off the blower and plenum cover, to reach the upper swing arm and capstan motor.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.3.3, 8.3.4 and 8.4.1'
covers: ['8.3.3', '8.3.4', '8.4.1']
tools: [tool/292x-torx-t15, tool/292x-torx-t25]
entries:
  - id: start
    title: Open the 292X vacuum plenum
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
    next: unplug

  unplug:
    kind: action
    title: Unplug four connectors
    text: |-
      - J14, file reel motor.
      - J17, retractor motor.
      - J18, vacuum blower.
      - J23, upper swing arm tach.
    inside: true
    pages: ['8.3.3']
    next: blower

  blower:
    kind: action
    title: Remove the blower with its adapter
    text: Four screws hold the adapter to the deck.
    inside: true
    pages: ['8.3.3']
    next: cover

  cover:
    kind: action
    title: Remove the plenum cover
    text: >-
      Take off the seal round the capstan motor, then all the cover screws. Note which slot each
      cable lies in.
    inside: true
    pages: ['8.3.3']
    next: done

  done:
    kind: return
