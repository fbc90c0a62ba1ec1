format: 1
id: '292x/replace-lower-arm-tach'
revision: 1
role: procedure
title: Replace the 292X lower swing arm tach
summary: Change the position sensor of the lower arm, and prove it.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.3.2'
covers: ['8.3.2']
tools: [tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X lower swing arm tach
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
    title: Remove the tach assembly
    text: |-
      - Unplug J24 and unclip the plastic cover.
      - Take out the screw and two washers that hold the disc to the shaft. On some early drives it is held instead by a pair of retaining rings with two washers, one sprung and one flat.
      - Take out the four socket-head screws, and lift the assembly off the pivot plate.
    inside: true
    pages: ['8.3.2']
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
      - Clip on the cover and reconnect J24.
    inside: true
    pages: ['8.3.2']
    work: { action: replace, part: '292x/lower-arm-tach' }
    next: power

  power:
    kind: question
    title: Do the power-up tests pass?
    danger: The swing arms move at power-up. Keep hands clear.
    text: >-
      If J17 was unplugged to find the fault, first repeat the probe of the arms; only if it
      passes, switch off the main breaker and reconnect J17. Switch on. A faulty tach should
      give a fault code in place of four dashes.
    pages: ['8.3.2']
    yes: probe
    no: failed

  probe:
    kind: question
    title: Does a probe of address 6061 follow each arm?
    caution: 'Do not let the arms snap down on their springs: it can put them out of line.'
    text: |-
      - Run routine 1F, and press RESET as the arms reach the bottom. It may take several tries.
      - Key ENTER PROBE, 6, 0, 6, 1, ENTER (E0E1 on a 2921 or 2922 with the industry interface).
      - Move each arm gently through its arc. The right-hand digit should change at the bottom, just below the fixed roller and at the top.
      This check is optional.
    pages: ['8.3.2']
    yes: diagnostics
    no: failed
    unsure: diagnostics

  diagnostics:
    kind: call
    map: '292x/run-diagnostics'
    next: done

  failed:
    kind: action
    title: Switch off and check the fitting
    text: >-
      See that J24 is home, the ICs are on the left and the disc is on its pin. Look up any code in
      the Fault Code Dictionary (PN 97712 or 87004).
    pages: ['8.3.2']
    next: done

  done:
    kind: return
