format: 1
id: 3420/install-power
revision: 1
role: procedure
title: Check the drive's power
summary: 'Installation section E: mains, motor rotation and DC supplies of the 3420.'
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 90-180
covers: ['90-180']
tools: [tool/digital-voltmeter, tool/oscilloscope, tool/scratch-tape]
entries:
  - id: start
    title: Check the drive's power
    step: voltage
    symptoms: [drive power at installation, motor runs backward, change input voltage]
steps:
  voltage:
    kind: question
    title: Does the site's supply match the drive's voltage rating label?
    danger: Lock off the supply and prove it dead before reaching in.
    inside: true
    text: Check with power off. See that the wire seal is off the J1 power connector.
    pages: ['90-180']
    yes: on
    no: model
    unsure: model
  model:
    kind: branch
    if: { machines: ['3420-4', '3420-6', '3420-8'] }
    then: reconnect-gcr
    else: reconnect
  reconnect-gcr:
    kind: action
    title: Establish the site's voltage and connect the drive for it
    danger: These are mains connections. Lock off the supply and prove it dead.
    inside: true
    text: |-
      See 08-570 to tell whether it has the modified power supply. The connections are on these logic pages:
      - 60 Hz: YF020 and YF030, and YF010 for a modified supply.
      - 50 Hz: YF025 and YF035, and YF015 for a modified supply.
    pages: ['90-180', '08-570']
    next: on
  reconnect:
    kind: action
    title: Establish the site's voltage and connect the drive for it
    danger: These are mains connections. Lock off the supply and prove it dead.
    inside: true
    text: |-
      See 08-570 to tell whether it has the modified power supply. The connections are on these logic pages:
      - 60 Hz: YB020 and YB030, and YB010 for a modified supply.
      - 50 Hz: YB025 and YB035, and YB015 for a modified supply.
    pages: ['90-180', '08-570']
    next: on
  on:
    kind: action
    title: Switch on, and check that the motors and blower run
    danger: >-
      Mains, belts and reel motors are exposed while power is on. Take off rings and watches, use
      one hand, and have someone near who can switch off.
    inside: true
    text: >-
      The control's own power checks, with the phase order at its receptacle, must be done first.
    pages: ['90-180']
    next: rotation
  rotation:
    kind: question
    title: Does the cooling fan turn clockwise, seen from below?
    danger: Keep your fingers out of the fan.
    inside: true
    text: >-
      Take out the filter, switch off, and watch the fan against its arrow as it slows. Refit the
      filter afterwards.
    pages: ['90-180']
    yes: load
    no: phasing
    unsure: load
  phasing:
    kind: action
    title: Have the phasing corrected
    danger: Lock off the supply and prove it dead before any phase is moved.
    text: >-
      The pneumatic supply is running backward too, so the drive cannot load. If every drive is
      affected, start at the receptacle. Switch on again afterwards.
    pages: ['90-180']
    next: rotation
  load:
    kind: action
    title: Switch on and load a scratch tape
    danger: >-
      Mains, belts and reel motors are exposed while power is on. Take off rings and watches, use
      one hand, and have someone near who can switch off.
    text: >-
      The supplies are measured with a tape loaded. If it will not load, suspect the phasing first.
    pages: ['90-180']
    next: plus-6v
  plus-6v:
    kind: measure
    title: Measure the +6 V supply
    caution: Do not let the probe bridge two pins.
    inside: true
    text: Use a digital voltmeter.
    pages: ['90-180']
    tolerance: 3420/plus-6v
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
    work: { action: adjust, part: 3420/power-supply }
    next: plus-6v-again
  plus-6v-again:
    kind: measure
    title: Measure +6 V again
    inside: true
    pages: ['90-180']
    tolerance: 3420/plus-6v
    within: minus-4v
    outside: open
    unsure: open
  minus-4v:
    kind: measure
    title: Measure the -4 V supply
    inside: true
    text: Enter the reading with its sign.
    pages: ['90-180']
    tolerance: 3420/minus-4v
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
    work: { action: adjust, part: 3420/power-supply }
    next: minus-4v-again
  minus-4v-again:
    kind: measure
    title: Measure -4 V again
    inside: true
    pages: ['90-180']
    tolerance: 3420/minus-4v
    within: plus-6v-ripple
    outside: open
    unsure: open
  plus-6v-ripple:
    kind: measure
    title: Measure the ripple on +6 V
    inside: true
    text: Scope it at the supply, peak to peak.
    pages: ['90-180']
    tolerance: 3420/plus-6v-ripple
    within: minus-4v-ripple
    outside: open
    unsure: open
  minus-4v-ripple:
    kind: measure
    title: Measure the ripple on -4 V
    inside: true
    text: Scope it at the supply, peak to peak.
    pages: ['90-180']
    tolerance: 3420/minus-4v-ripple
    within: done
    outside: open
    unsure: open
  open:
    kind: action
    title: Hold the installation until the supplies are proved
    text: >-
      Get the missing reading, or trace the fault with the power MAP for the 3420. Both rails and
      their ripple must be within limits before you go on.
    pages: ['90-180']
    next: done
  done:
    kind: return
