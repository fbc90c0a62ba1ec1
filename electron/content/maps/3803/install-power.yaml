format: 1
id: 3803/install-power
revision: 1
role: procedure
title: Check the control's power
summary: 'Installation section E: load, mains, phasing and DC supplies of the 3803.'
family: ibm-3420
machines: ['3803-2']
origin: manual
source: 3803/3420 MLM 90-180
covers: ['90-180']
tools: [tool/digital-voltmeter, tool/oscilloscope]
entries:
  - id: start
    title: Check the control's power
    step: screws
    symptoms: [control power at installation, phasing, SF9001, how many Model 8 drives]
steps:
  screws:
    kind: action
    title: Check the 18 filter capacitor mounting screws
    danger: Keep the control unplugged, and prove the capacitors discharged.
    caution: Overtightening damages the power board.
    inside: true
    text: >-
      They are on the +6 V and -4 V supplies. Tighten any that are loose, then check every other
      screw and connection on the supplies.
    pages: ['90-180', '08-575']
    next: eights
  eights:
    kind: question
    title: Will it power two or more Model 8 drives at 60 Hz?
    text: One Model 8 may go with any seven other drives.
    pages: ['90-180']
    yes: load
    no: voltage
    unsure: load
  load:
    kind: question
    title: Is the load within one of these combinations?
    text: |-
      Each pair is the most Model 7s, and the most Models 3 to 6 with them.
      - Six Model 8s: no others.
      - Five: 1 and 0, or 0 and 2.
      - Four: 2 and 1, 1 and 2, or 0 and 3.
      - Three: 4 and 0, 3 and 1, 2 and 2, 1 and 4, or 0 and 5.
      - Two: 5 and 0, 4 and 2, 3 and 3, 2 and 4, 1 and 5, or 0 and 6.
    pages: ['90-180']
    yes: voltage
    no: feature
    unsure: feature
  feature:
    kind: action
    title: Provide feature 9001, or share out the load
    text: >-
      With SF9001 the control powers any eight drives, and the site must supply 100 A. Otherwise
      power the extra drives from another control, by cable group 144.
    pages: ['90-180', '90-070']
    next: voltage
  voltage:
    kind: question
    title: Does the site's supply match the voltage rating label?
    text: Check with the control still unplugged.
    pages: ['90-180']
    yes: phasing
    no: reconnect
    unsure: reconnect
  reconnect:
    kind: action
    title: Establish the site's voltage and connect the control for it
    danger: Lock off the supply and prove it dead before reaching in.
    inside: true
    text: >-
      The connections are on logic page YF010 (60 Hz) or YF015 (50 Hz). The drives have their own to
      change.
    pages: ['90-180']
    next: phasing
  phasing:
    kind: action
    title: Check the phase order at the receptacle
    danger: >-
      This is live three-phase mains. Use a rated tester, and have someone near who can switch off.
    text: >-
      Have any error corrected before power goes on. Wrong phasing runs the drives' motors backward.
    pages: ['90-180']
    next: seal
  seal:
    kind: action
    title: Check that the wire seals are off and the drives are ready for power
    text: >-
      There is a seal on the control's plug and on J1 of each drive. Each drive's rating label must
      match the supply too.
    pages: ['90-180']
    next: on
  on:
    kind: action
    title: Plug in, switch on, and check that every blower runs
    danger: See that everyone is clear. From here on, work with one hand and no rings or watch.
    caution: >-
      The earth loop in the tape signal tailgate connector is deliberate, for static control. Part
      it only while testing for other loops.
    inside: true
    text: The control's blowers are single-phase, so they prove nothing about phasing.
    pages: ['90-180']
    next: plus-6v
  plus-6v:
    kind: measure
    title: Measure the +6 V supply
    caution: Do not let the probe bridge two pins.
    inside: true
    text: Use a digital voltmeter.
    pages: ['90-180']
    tolerance: 3803/plus-6v
    within: minus-4v
    outside: adjust-plus-6v
    unsure: open
  adjust-plus-6v:
    kind: action
    title: Adjust the +6 V supply
    caution: Adjust slowly. Too high a voltage damages cards.
    inside: true
    text: Follow 08-570, with the meter on the test point.
    pages: ['08-570']
    work: { action: adjust, part: 3803/power-supply }
    next: plus-6v-again
  plus-6v-again:
    kind: measure
    title: Measure +6 V again
    inside: true
    pages: ['90-180']
    tolerance: 3803/plus-6v
    within: minus-4v
    outside: open
    unsure: open
  minus-4v:
    kind: measure
    title: Measure the -4 V supply
    inside: true
    text: Enter the reading with its sign.
    pages: ['90-180']
    tolerance: 3803/minus-4v
    within: plus-6v-ripple
    outside: adjust-minus-4v
    unsure: open
  adjust-minus-4v:
    kind: action
    title: Adjust the -4 V supply
    caution: Adjust slowly. Too high a voltage damages cards.
    inside: true
    text: Follow 08-570, with the meter on the test point.
    pages: ['08-570']
    work: { action: adjust, part: 3803/power-supply }
    next: minus-4v-again
  minus-4v-again:
    kind: measure
    title: Measure -4 V again
    inside: true
    pages: ['90-180']
    tolerance: 3803/minus-4v
    within: plus-6v-ripple
    outside: open
    unsure: open
  plus-6v-ripple:
    kind: measure
    title: Measure the ripple on +6 V
    inside: true
    text: Scope it at the supply, peak to peak.
    pages: ['90-180']
    tolerance: 3803/plus-6v-ripple
    within: minus-4v-ripple
    outside: open
    unsure: open
  minus-4v-ripple:
    kind: measure
    title: Measure the ripple on -4 V
    inside: true
    text: Scope it at the supply, peak to peak.
    pages: ['90-180']
    tolerance: 3803/minus-4v-ripple
    within: done
    outside: open
    unsure: open
  open:
    kind: action
    title: Hold the installation until the supplies are proved
    text: >-
      Get the missing reading, or trace the fault with the power MAP for the 3803. Both rails and
      their ripple must be within limits before you go on.
    pages: ['90-180']
    next: done
  done:
    kind: return
