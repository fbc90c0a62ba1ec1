format: 1
id: '292x/close-plenum'
revision: 1
role: procedure
title: Close the 292X vacuum plenum
summary: Refit the plenum cover, capstan seal and blower.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.3.3, 8.3.4 and 8.4.1'
covers: ['8.3.3', '8.3.4', '8.4.1']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-cloth]
entries:
  - id: start
    title: Close the 292X vacuum plenum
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
    next: cover

  cover:
    kind: action
    title: Clean and refit the plenum cover
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: >-
      Lay every cable in its own slot before tightening the screws. Fit the seal round the capstan
      motor, with its wide flange pressed against the cover.
    inside: true
    pages: ['8.3.3']
    next: blower

  blower:
    kind: action
    title: Refit the blower with its adapter
    text: Use the four screws that came out.
    inside: true
    pages: ['8.3.3']
    next: connect

  connect:
    kind: action
    title: Reconnect whichever of these are unplugged
    caution: >-
      After work on a swing arm or the retractor, connect J17 only if the probe of address
      6061 (E0E1 on a 2921 or 2922 with the industry interface) has passed.
    text: |-
      - J14, file reel motor.
      - J16, capstan motor.
      - J17, retractor motor.
      - J18, vacuum blower.
      - J23, upper swing arm tach.
    inside: true
    pages: ['8.3.3']
    next: done

  done:
    kind: return
