format: 1
id: '292x/replace-blower'
revision: 1
role: procedure
title: Replace the 292X vacuum blower
summary: Change the blower, and prove it with ten loads.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.4.5'
covers: ['8.4.5']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X vacuum blower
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
    title: Remove the blower
    text: Unplug J18 and take out the four screws that hold the blower to its adapter.
    inside: true
    pages: ['8.4.5']
    next: fit

  fit:
    kind: action
    title: Fit the new blower
    text: >-
      Move the mounting plate to it from the old one. Start all four screws before tightening any,
      then reconnect J18.
    inside: true
    pages: ['8.4.5']
    work: { action: replace, part: '292x/blower' }
    next: loads

  loads:
    kind: question
    title: Does a tape load at least ten times running?
    text: Close the drive and switch on. Load and unload a scratch tape.
    pages: ['8.4.5']
    yes: done
    no: failed

  failed:
    kind: action
    title: Record the fault code and check the fitting
    text: >-
      Switch off. Check J18, the 4 A in-line fuse and the seating of the blower and thread door.
    pages: ['8.4.5']
    next: done

  done:
    kind: return
