format: 1
id: 3420/reels
revision: 1
role: map
title: Reels do not keep the loops
summary: Find the hub, motor, board or tach that lets a loop bottom or pull out.
family: ibm-3420
machines: ['3420']
origin: derived
source: Reasoned from 3803/3420 MLM sections 80 and 85, and the index
covers: ['3A-110', '3B-110', '3A-160', '3B-160', '2A-110', '2B-110', '2A-120', '2B-120', '2B-180']
tools:
  - tool/field-tester
  - tool/reel-alignment-tools
  - tool/scratch-tape
entries:
  - id: reels
    title: A reel is dead, or a loop bottoms
    step: right
    symptoms:
      - reel does not turn
      - tape bottoms
      - tape dumps
      - loop pulls out
      - reel slips
steps:
  right:
    kind: question
    title: Does the right reel turn under power?
    danger: >-
      The drive is live and its reels can start. Remove rings and watches, and keep hands and
      leads clear.
    inside: true
    text: Start a load and watch it. It should turn clockwise at a steady speed.
    pages: ['2A-120', '2B-120']
    check: right-reel-turns
    yes: left
    no: both
    unsure: left
  both:
    kind: question
    title: Does the left reel turn under power?
    text: Two dead reels point to what they share, not to two motors.
    pages: ['2A-110', '2B-110']
    check: left-reel-turns
    yes: right-motor
    no: board
    unsure: board
  left:
    kind: question
    title: Does the left reel turn as well?
    text: It should take up the leader without hesitating.
    pages: ['2A-110', '2B-110']
    check: left-reel-turns
    yes: hub
    no: left-motor
    unsure: hub
  right-motor:
    kind: swap
    title: Try another right reel motor
    danger: >-
      Make the live check with your hands clear. Then lock off the supply, and support the motor as
      you free it.
    inside: true
    text: First check its plug, and that it gets a voltage during a load. Align the hub afterwards.
    pages: ['08-530']
    part: 3420/right-reel-motor
    retest: >-
      Load, run the job and rewind from the far end. Both loops should stay clear of the ends
      of their columns.
    cured: end-right-motor
    notCured: board
    unsure: board
  left-motor:
    kind: swap
    title: Try another left reel motor
    danger: >-
      Make the live check with your hands clear. Then lock off the supply, and support the motor as
      you free it.
    inside: true
    text: First check its plug, and that it gets a voltage during a load. Align the hub afterwards.
    pages: ['08-560']
    part: 3420/left-reel-motor
    retest: >-
      Load, run the job and rewind from the far end. Both loops should stay clear of the ends
      of their columns.
    cured: end-left-motor
    notCured: board
    unsure: board
  hub:
    kind: question
    title: Does the right hub grip the reel?
    text: >-
      Mark the reel and hub, and run a work tape in start/stop. Stop the drive and look: the marks
      should still line up.
    pages: ['08-520']
    check: hub-grips
    yes: tach
    no: new-hub
    unsure: tach
  new-hub:
    kind: action
    title: Renew the slipping hub
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: >-
      First wipe its rubber and pressure-test the latch. If it still slips, renew the worn parts
      and align it.
    pages: ['08-490', '08-500', '08-520']
    work:
      action: replace
      part: 3420/right-reel-hub
    next: new-hub-retest
  new-hub-retest:
    kind: question
    title: Do the loops hold now?
    text: >-
      Load, run the job and rewind from the far end. Both loops should stay clear of the ends
      of their columns.
    check: job
    yes: end-new-hub
    no: tach
    unsure: tach
  tach:
    kind: question
    title: Do the loops hold at normal speed, and fail only in a rewind?
    text: >-
      High-speed rewind relies on the reel tachs. A failure at any speed points to the column
      switches.
    pages: ['3A-160', '3B-160']
    yes: new-tach
    no: switch
    unsure: new-tach
  new-tach:
    kind: swap
    title: Try another reel tach
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: Start on the side that fails. A glazed or stiff tach slips on the tape.
    pages: ['08-550']
    part: 3420/reel-tach
    retest: >-
      Load, run the job and rewind from the far end. Both loops should stay clear of the ends
      of their columns.
    cured: end-new-tach
    notCured: switch
    unsure: switch
  switch:
    kind: swap
    title: Try another vacuum column switch
    danger: >-
      Make the live checks with your hands clear. Then unload and lock off the supply for the swap.
    inside: true
    text: Test each by 08-450. Change the one that the loop passes without effect.
    pages: ['08-450']
    part: 3420/column-switch
    retest: >-
      Load, run the job and rewind from the far end. Both loops should stay clear of the ends
      of their columns.
    cured: end-switch
    notCured: board
    unsure: board
  board:
    kind: swap
    title: Try another reel motor power board
    danger: Lock off the supply and let the capacitors discharge.
    inside: true
    text: Check its fuses and supply first. A shorted motor will ruin the new board.
    pages: ['3A-020', '3B-020']
    part: 3420/reel-power-board
    retest: >-
      Load, run the job and rewind from the far end. Both loops should stay clear of the ends
      of their columns.
    cured: end-board
    notCured: stuck
    unsure: stuck
  end-right-motor:
    kind: end
    title: The right reel motor had failed
    outcome: repaired
  end-left-motor:
    kind: end
    title: The left reel motor had failed
    outcome: repaired
  end-new-hub:
    kind: end
    title: The right reel hub was slipping
    outcome: repaired
  end-new-tach:
    kind: end
    title: A reel tach had failed
    outcome: repaired
  end-switch:
    kind: end
    title: A vacuum column switch had failed
    outcome: repaired
  end-board:
    kind: end
    title: The reel motor power board had failed
    outcome: repaired
  stuck:
    kind: end
    title: The reel fault is not yet found
    text: Note which loop fails, in which direction, and how full each reel is.
    pages: ['3A-110', '3B-110']
    outcome: escalate
