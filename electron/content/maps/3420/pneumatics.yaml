format: 1
id: 3420/pneumatics
revision: 1
role: map
title: Vacuum or air pressure is wrong
summary: Follow the air from the motor to the columns and bearings.
family: ibm-3420
machines: ['3420']
origin: derived
source: Reasoned from 3803/3420 MLM sections 80, 85 and 90, and the index
covers:
  [
    '2A-130',
    '2B-130',
    '2A-160',
    '2B-160',
    '6A-010',
    '6B-150',
    '4A-160',
    '4B-160',
    '08-400',
    '08-405',
  ]
tools:
  - tool/pressure-vacuum-gauge
  - tool/belt-scale
  - tool/scratch-tape
entries:
  - id: vacuum
    title: The vacuum is low
    step: motor
    symptoms: [low vacuum, air leak, column hisses, stubby loops]
  - id: pressure
    title: The air bearing pressure is low
    step: hose
    symptoms:
      - low air pressure
      - tape drags
    when:
      any: ['7.6']
      none: ['7.7', '21.7']
  - id: switch
    title: The pressure is right, but the drive reports it low
    step: switch
    symptoms:
      - false air bearing check
steps:
  motor:
    kind: question
    title: Does the pneumatic motor start on LOAD/REWIND?
    text: If it hums without turning, switch off at once and look for a lost phase.
    pages: ['2A-130', '2B-130']
    check: pump-motor-runs
    yes: belt
    no: contactor
    unsure: belt
  contactor:
    kind: swap
    title: Try another pneumatic contactor
    danger: Lock off the supply and prove it dead. The contactor carries three-phase mains.
    inside: true
    text: >-
      Before switching off, listen for it to pull in on LOAD/REWIND. Then see that no circuit
      protector has tripped, CP3 included, and that the pumps turn by hand.
    pages: ['2A-130', '2B-130']
    part: 3420/pneumatic-contactor
    retest: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    cured: end-contactor
    notCured: stuck
    unsure: stuck
  belt:
    kind: question
    title: Are the belts whole and tight?
    danger: >-
      Lock off the supply before touching a belt, pulley or mains wiring. The motor starts without
      warning.
    inside: true
    text: Look for glaze, cracks and rubber dust, and for a pulley loose on its shaft.
    pages: ['08-442']
    check: belt-sound
    yes: supply
    no: new-belt
    unsure: supply
  new-belt:
    kind: action
    title: Replace the belt
    danger: >-
      Lock off the supply before touching a belt, pulley or mains wiring. The motor starts without
      warning.
    inside: true
    text: Align the pulleys and set the tension for this type of supply.
    pages: ['08-430', '08-442']
    work:
      action: replace
      part: 3420/pneumatic-belt
    next: new-belt-retest
  new-belt-retest:
    kind: question
    title: Does the drive hold its air through the job?
    text: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    check: job
    yes: end-new-belt
    no: supply
    unsure: supply
  supply:
    kind: question
    title: Is the vacuum right at the supply?
    danger: The pumps are running. Keep clear of their belts.
    caution: Disconnect the gauge before a load or unload; the surge can damage it.
    inside: true
    text: >-
      Compare it with the decal, allowing for the site's altitude. Good vacuum here puts the loss
      further on.
    pages: ['08-400', '08-410']
    check: supply-vacuum-good
    yes: valve
    no: tubing
    unsure: tubing
  tubing:
    kind: question
    title: Is the vacuum tubing sound?
    danger: >-
      The drive is live and its reels can start. Remove rings and watches, and keep hands and
      leads clear.
    inside: true
    text: Flex each tube at its ends, where it splits first, and listen for a hiss.
    pages: ['6A-010', '6B-150']
    check: vacuum-tubing-sound
    yes: level
    no: new-tubing
    unsure: level
  new-tubing:
    kind: action
    title: Renew the split tubing
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: Change one tube at a time, so that none goes to the wrong port.
    pages: ['85-005']
    work:
      action: replace
      part: 3420/vacuum-tubing
    next: new-tubing-retest
  new-tubing-retest:
    kind: question
    title: Does the drive hold its air through the job?
    text: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    check: job
    yes: end-new-tubing
    no: level
    unsure: level
  level:
    kind: action
    title: Set the vacuum and pressure to the decal
    danger: >-
      Lock off the supply for each change at the belts or pump. Keep clear of them while you
      measure.
    caution: Disconnect the gauge before a load or unload; the surge can damage it.
    inside: true
    text: >-
      The cooling fan should turn clockwise, seen from below; if not, the phasing is wrong and the
      pumps run backward. Set the vacuum for the altitude by 08-410, then the pressure by 08-420.
    pages: ['08-410', '08-420', '90-180']
    work:
      action: adjust
      part: 3420/pneumatic-supply
    next: level-retest
  level-retest:
    kind: question
    title: Does the drive hold its air through the job?
    text: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    check: job
    yes: end-level
    no: pump
    unsure: pump
  pump:
    kind: swap
    title: Try another pneumatic supply
    danger: >-
      Lock off the supply before touching a belt, pulley or mains wiring. The motor starts without
      warning.
    inside: true
    text: Do this only if the levels cannot be reached with sound belts, filters and tubing.
    pages: ['08-410']
    part: 3420/pneumatic-supply
    retest: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    cured: end-pump
    notCured: stuck
    unsure: stuck
  valve:
    kind: question
    title: Does the transfer valve move, and seal?
    danger: >-
      The drive is live and its reels can start. Remove rings and watches, and keep hands and
      leads clear.
    inside: true
    text: It must turn the vacuum from threading to the columns part way through a load.
    pages: ['08-400']
    check: transfer-valve-moves
    yes: door
    no: new-valve
    unsure: door
  new-valve:
    kind: swap
    title: Try another transfer valve
    danger: >-
      Make the live checks with your hands clear. Then unload and lock off the supply for the swap.
    inside: true
    text: >-
      First see that its solenoid is driven during a load. Keep the altitude setting of the valve's
      plug.
    pages: ['2A-130', '2B-130']
    part: 3420/transfer-valve
    retest: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    cured: end-new-valve
    notCured: door
    unsure: door
  door:
    kind: question
    title: Does the column door seal?
    text: With tape loaded, press round its edge. The hiss and the loops should not change.
    pages: ['08-680']
    check: column-door-seals
    yes: hose
    no: set-door
    unsure: hose
  set-door:
    kind: action
    title: Adjust the column door and its glass
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: The glass must lie flat on both columns. Renew foam that has lost its spring.
    pages: ['08-680', '08-690']
    work:
      action: adjust
      part: 3420/column-door
    next: set-door-retest
  set-door-retest:
    kind: question
    title: Does the drive hold its air through the job?
    text: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    check: job
    yes: end-set-door
    no: hose
    unsure: hose
  hose:
    kind: question
    title: Is every pressure tube on its fitting?
    danger: >-
      The drive is live and its reels can start. Remove rings and watches, and keep hands and
      leads clear.
    inside: true
    text: Follow them from the pump to the bearings and the pressure switch.
    pages: ['4A-161', '4B-161']
    check: pressure-tubing-sound
    yes: input
    no: refit
    unsure: input
  refit:
    kind: action
    title: Refit the tube
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: Cut back a stretched end, or renew the tube if it has hardened.
    work:
      action: reseat
      part: 3420/pressure-tubing
    next: refit-retest
  refit-retest:
    kind: question
    title: Does the drive hold its air through the job?
    text: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    check: job
    yes: end-refit
    no: input
    unsure: input
  input:
    kind: question
    title: Is the pressure pump's input filter clear?
    danger: >-
      Lock off the supply before touching a belt, pulley or mains wiring. The motor starts without
      warning.
    inside: true
    text: A grey element starves the pump.
    pages: ['85-005']
    check: input-filter-clear
    yes: pressure
    no: new-input
    unsure: pressure
  new-input:
    kind: swap
    title: Try a new input filter element
    danger: >-
      Lock off the supply before touching a belt, pulley or mains wiring. The motor starts without
      warning.
    inside: true
    text: There are two types, Puralator and Cuno. Match the one fitted.
    pages: ['85-005']
    part: 3420/input-filter
    retest: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    cured: end-new-input
    notCured: pressure
    unsure: pressure
  pressure:
    kind: question
    title: Is the pressure at the regulator as on the decal?
    danger: The pumps are running. Keep clear of their belts.
    caution: Disconnect the gauge before a load or unload; the surge can damage it.
    inside: true
    text: Measure it with tape loaded.
    pages: ['08-405']
    check: pressure-good
    yes: switch
    no: output
    unsure: output
  output:
    kind: swap
    title: Try a new output filter
    danger: >-
      Lock off the supply before touching a belt, pulley or mains wiring. The motor starts without
      warning.
    inside: true
    text: It can be blocked and still look clean. Check the pressure again afterwards.
    pages: ['85-005']
    part: 3420/output-filter
    retest: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    cured: end-output
    notCured: level
    unsure: level
  switch:
    kind: swap
    title: Try another air bearing switch
    danger: >-
      Make the live checks with your hands clear. Then unload and lock off the supply for the swap.
    inside: true
    text: Check its tube and wiring first. A meter should show it change over as the air comes up.
    pages: ['2B-160', '15-090']
    part: 3420/air-bearing-switch
    retest: >-
      Load, run the job and rewind from the far end. Vacuum and pressure should stay at the decal's
      figures.
    cured: end-switch
    notCured: stuck
    unsure: stuck
  end-contactor:
    kind: end
    title: The pneumatic contactor had failed
    outcome: repaired
  end-new-belt:
    kind: end
    title: A pneumatic belt had failed
    outcome: repaired
  end-new-tubing:
    kind: end
    title: A vacuum tube had split
    outcome: repaired
  end-level:
    kind: end
    title: The pneumatic levels were out of adjustment
    outcome: repaired
  end-pump:
    kind: end
    title: The pneumatic supply was worn
    outcome: repaired
  end-new-valve:
    kind: end
    title: The transfer valve had failed
    outcome: repaired
  end-set-door:
    kind: end
    title: The column door was leaking
    outcome: repaired
  end-refit:
    kind: end
    title: A pressure tube had come off
    outcome: repaired
  end-new-input:
    kind: end
    title: The input filter was blocked
    outcome: repaired
  end-output:
    kind: end
    title: The output filter was blocked
    outcome: repaired
  end-switch:
    kind: end
    title: The air bearing switch had failed
    outcome: repaired
  stuck:
    kind: end
    title: The air fault is not yet found
    text: >-
      Record the vacuum and pressure, threading and loaded, with the decal's figures and the altitude.
    pages: ['6A-010', '6B-150']
    outcome: escalate
