format: 1
id: '292x/swing-arms'
revision: 1
role: map
title: 292X swing arms and retractor
summary: >-
  Separates the retractor and its power from the arm tachs, the switch and the arms themselves.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: derived
source: 292X manual 6.7, 8.3 and 9.3.1.11
covers: ['6.7', '8.3', '9.3.1.11']
tools: [tool/292x-voltmeter, tool/292x-wrist-strap]
entries:
  - id: start
    title: The arms do not extend or retract properly
    step: harness
    symptoms: [swing arms do not move, arms do not retract, retractor, arm tach]
    when:
      faultCodes: ['1F']
  - id: no-power
    title: No motor has power
    step: power-fail
    symptoms: [no motor runs, EPO relay]
  - id: upper
    title: The upper arm is limp or stiff
    step: upper-arm
    symptoms: [upper arm spring]
  - id: lower
    title: The lower arm is limp or stiff
    step: lower-arm
    symptoms: [lower arm binds]

steps:
  harness:
    kind: question
    title: Is the sensor harness fully plugged in?
    text: >-
      Check the motherboard end, J23 and J24 at the arm tachs, and J34 at the retractor switch.
    danger: >-
      Switch off the main breaker and unplug the power cord. Let the capacitor bank discharge, and
      prove it with a meter before touching the supply.
    inside: true
    caution: Never run the retractor with a swing arm tach unplugged.
    pages: ['8.7.4']
    check: sensor-harness-sound
    yes: move
    no: reseat
    unsure: reseat

  reseat:
    kind: action
    title: Reseat the sensor harness
    text: >-
      Look for pushed-back pins, press each plug home and tie the harness clear of moving parts.
    danger: >-
      Switch off the main breaker and unplug the power cord. Let the capacitor bank discharge, and
      prove it with a meter before touching the supply.
    inside: true
    pages: ['8.7.4']
    work:
      action: reseat
      part: '292x/sensor-harness'
    next: reseat-retest

  reseat-retest:
    kind: question
    title: Do the power-up tests now pass?
    text: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    check: power-up
    yes: reseat-cured
    no: move
    unsure: move

  move:
    kind: question
    title: Does routine 1F move the arms?
    text: With no tape in the path, both should travel to full extent and back.
    danger: >-
      The motors run in this step. Keep fingers and clothing clear of the reels, capstan and swing
      arms.
    pages: ['9.3.1.11']
    check: arms-move
    yes: upper-counts
    no: other-motors

  other-motors:
    kind: question
    title: Does routine 09 turn the capstan?
    text: Try mode 1. If it turns, the EPO relay is passing power to the motors.
    pages: ['9.2.10']
    check: capstan-turns
    yes: fuse
    no: power-fail
    unsure: fuse

  power-fail:
    kind: question
    title: Is the power fail bit on?
    text: >-
      Close the door, for its interlock, and try again. Then read address 6036 (E0B6 on a 2921 or
      2922 with the industry interface): bit 0 means a low 15 V or motor supply.
    pages: ['6.7']
    check: power-fail
    yes: to-supplies
    no: swap-sv
    unsure: to-supplies

  fuse:
    kind: question
    title: Is the retractor fuse good?
    text: >-
      It is in line with the motor, on J17. If it is open, look for a jammed arm or rod before
      fitting another.
    danger: >-
      Switch off the main breaker and unplug the power cord. Let the capacitor bank discharge, and
      prove it with a meter before touching the supply.
    inside: true
    pages: ['8.1.1']
    check: retractor-fuse-good
    yes: retractor
    no: new-fuse
    unsure: retractor

  new-fuse:
    kind: call
    map: '292x/replace-fuse'
    entry: retractor-fuse
    next: new-fuse-retest

  new-fuse-retest:
    kind: question
    title: Do the power-up tests now pass?
    text: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    check: power-up
    yes: new-fuse-cured
    no: retractor
    unsure: retractor

  retractor:
    kind: call
    map: '292x/replace-retractor'
    next: retractor-retest

  retractor-retest:
    kind: question
    title: Do the power-up tests now pass?
    text: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    check: power-up
    yes: retractor-cured
    no: swap-sv
    unsure: swap-sv

  upper-counts:
    kind: question
    title: Does the drive see the upper arm move?
    text: >-
      Switch off the main breaker and unplug the retractor (J17). Switch on, and press RESET
      to clear the machine check that follows. Key ENTER PROBE and address 6061 (E0E1 on a
      2921 or 2922 with the industry interface), then ENTER. Push the connecting rod up and
      move the upper arm through its arc. The display should change near the bottom, below the
      fixed roller and near the top.
    danger: >-
      Mains voltage is present inside the drive. Switch off before moving a cover, cable or probe,
      and keep clear of the reels and swing arms.
    inside: true
    caution: Do not let the arms snap down on their springs.
    pages: ['8.3.1']
    check: upper-arm-counts
    yes: lower-counts
    no: upper-tach
    unsure: lower-counts

  lower-counts:
    kind: question
    title: Does it see the lower arm move?
    text: Move that arm alone, and look for the same three changes.
    inside: true
    pages: ['8.3.1']
    check: lower-arm-counts
    yes: switch
    no: lower-tach
    unsure: switch

  switch:
    kind: question
    title: Does it see the arms-extended switch close?
    text: >-
      Hold the arms still and work the rod to the end of its travel: bit 2 (04) of the same
      address should change. Then switch off and reconnect J17.
    inside: true
    pages: ['8.3.1']
    check: extended-switch-closes
    yes: swap-sv
    no: set-switch
    unsure: swap-sv

  upper-tach:
    kind: call
    map: '292x/replace-upper-arm-tach'
    next: upper-tach-retest

  upper-tach-retest:
    kind: question
    title: Do the power-up tests now pass?
    text: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    check: power-up
    yes: upper-tach-cured
    no: swap-sv
    unsure: swap-sv

  lower-tach:
    kind: call
    map: '292x/replace-lower-arm-tach'
    next: lower-tach-retest

  lower-tach-retest:
    kind: question
    title: Do the power-up tests now pass?
    text: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    check: power-up
    yes: lower-tach-cured
    no: swap-sv
    unsure: swap-sv

  set-switch:
    kind: action
    title: Set the retractor switch
    text: >-
      Only a slotted bracket adjusts. Push the rod about 1/4 in past where the arms meet their
      bumpers, slide the switch until it operates, and tighten it. Replace a switch that never
      closes.
    danger: >-
      Switch off the main breaker and unplug the power cord. Let the capacitor bank discharge, and
      prove it with a meter before touching the supply.
    inside: true
    pages: ['8.3.1']
    work:
      action: adjust
      part: '292x/retractor-switch'
    next: set-switch-retest

  set-switch-retest:
    kind: question
    title: Do the power-up tests now pass?
    text: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    check: power-up
    yes: set-switch-cured
    no: swap-wr
    unsure: swap-wr

  upper-arm:
    kind: call
    map: '292x/replace-upper-swing-arm'
    next: upper-arm-retest

  upper-arm-retest:
    kind: question
    title: Do the diagnostics now pass?
    text: >-
      Close up and run routine 10 on a good scratch tape with a ring. Four dashes are a pass.
    check: package
    yes: upper-arm-cured
    no: escalate
    unsure: escalate

  lower-arm:
    kind: call
    map: '292x/replace-lower-swing-arm'
    next: lower-arm-retest

  lower-arm-retest:
    kind: question
    title: Do the diagnostics now pass?
    text: >-
      Close up and run routine 10 on a good scratch tape with a ring. Four dashes are a pass.
    check: package
    yes: lower-arm-cured
    no: escalate
    unsure: escalate

  swap-sv:
    kind: swap
    title: Swap the SV card
    text: >-
      It drives the retractor and the EPO relay, and counts the arm tachs. It is in the card cage.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    check: power-up
    part: '292x/sv-card'
    retest: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    cured: swap-sv-cured
    notCured: swap-wr
    unsure: swap-wr

  swap-wr:
    kind: swap
    title: Swap the WR card
    text: >-
      It holds the circuit of the arms-extended switch. It is in slot A4. Move the write head cable
      to the spare.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    check: power-up
    part: '292x/wr-card'
    retest: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    cured: swap-wr-cured
    notCured: escalate
    unsure: escalate

  to-supplies:
    kind: call
    map: '292x/supplies'

  reseat-cured:
    kind: end
    title: The sensor harness was loose
    outcome: repaired

  new-fuse-cured:
    kind: end
    title: The retractor fuse was open
    outcome: repaired

  retractor-cured:
    kind: end
    title: The retractor had failed
    outcome: repaired

  upper-tach-cured:
    kind: end
    title: The upper swing arm tach had failed
    outcome: repaired

  lower-tach-cured:
    kind: end
    title: The lower swing arm tach had failed
    outcome: repaired

  set-switch-cured:
    kind: end
    title: The retractor switch was out of adjustment
    outcome: repaired

  upper-arm-cured:
    kind: end
    title: The upper swing arm or its spring was faulty
    outcome: repaired

  lower-arm-cured:
    kind: end
    title: The lower swing arm or its spring was faulty
    outcome: repaired

  swap-sv-cured:
    kind: end
    title: The SV card had failed
    outcome: repaired

  swap-wr-cured:
    kind: end
    title: The WR card had failed
    outcome: repaired

  escalate:
    kind: end
    title: The swing arm fault is not isolated
    text: >-
      Record the fault code, status areas A to C (routines 0A to 0C) and the parts tried, and look
      the code up in the Fault Code Dictionary (PN 97712 or 87004). Check the connecting rod, the
      EPO relay, the door interlock and both harnesses.
    pages: ['8.3.5', '8.7']
    outcome: escalate
