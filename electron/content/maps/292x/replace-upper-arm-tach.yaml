format: 1
id: '292x/replace-upper-arm-tach'
revision: 1
role: procedure
title: Replace the 292X upper swing arm tach
summary: Change the position sensor of the upper arm, and prove it before closing the plenum.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.3.4'
covers: ['8.3.4']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X upper swing arm tach
    step: open
steps:
  open:
    kind: call
    map: '292x/open-plenum'
    next: remove

  remove:
    kind: action
    title: Remove the tach assembly
    danger: The main breaker must be off.
    text: |-
      - Unclip the plastic cover.
      - Take out the screw and two washers that hold the disc to the shaft. On some early drives it is held instead by a pair of retaining rings with two washers, one sprung and one flat.
      - Take out the four socket-head screws, and lift the assembly off the pivot plate.
    inside: true
    pages: ['8.3.4']
    next: fit

  fit:
    kind: action
    title: Fit the new tach assembly
    caution: >-
      The disc must be on its dowel pin before the screw is tightened, or it will be ruined.
    text: |-
      - Mount it with the four old screws, with its two ICs on the left.
      - Put the small hole in the disc over the dowel pin on the shaft, and then the small hole in the large washer.
      - Add the small washer and tighten the screw.
      - Clip on the cover and reconnect J23.
    inside: true
    pages: ['8.3.4']
    work: { action: replace, part: '292x/upper-arm-tach' }
    next: probe

  probe:
    kind: call
    map: '292x/probe-swing-arms'
    next: sensed

  sensed:
    kind: branch
    if: { remembered: arms-sensed, is: 'yes' }
    then: unplug
    else: done

  unplug:
    kind: action
    title: Unplug J23 again
    text: It goes back on once the plenum cover is in place.
    inside: true
    pages: ['8.3.4']
    next: close

  close:
    kind: call
    map: '292x/close-plenum'
    next: diagnostics

  diagnostics:
    kind: call
    map: '292x/run-diagnostics'
    next: done

  done:
    kind: return
