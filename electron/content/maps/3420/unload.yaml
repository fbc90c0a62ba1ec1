format: 1
id: 3420/unload
revision: 1
role: map
title: The drive will not unload
summary: Find the stage at which the unload stops.
family: ibm-3420
machines: ['3420']
origin: derived
source: Reasoned from 3803/3420 MLM sections 40, 80 and 85, and the index
covers:
  [
    '4A-000',
    '4B-000',
    '4A-100',
    '4B-100',
    '4A-110',
    '4B-110',
    '4A-120',
    '4B-120',
    '4A-130',
    '4B-130',
    '4A-140',
    '4B-140',
    '4A-150',
    '4B-150',
    '4A-160',
    '4B-160',
  ]
tools:
  - tool/field-tester
  - tool/scratch-tape
entries:
  - id: unload
    title: An unload does not finish
    step: stage
    symptoms:
      - will not unload
      - window stays up
      - cartridge stays open
      - pump keeps running
steps:
  stage:
    kind: choice
    title: Where does the unload stop?
    text: Press RESET, then UNLOAD. The key does nothing while the drive is ready.
    pages: ['4A-000', '4B-000']
    options:
      - id: nothing
        label: Nothing happens, or READY stays lit
        next: key
      - id: columns
        label: Tape stays in the columns
        next: valve
      - id: reels
        label: The reels stop early or keep turning
        next: switch
      - id: window
        label: The window stays up
        next: window
      - id: cartridge
        label: The cartridge stays open
        next: opener
      - id: pump
        label: The pneumatic motor keeps running
        next: contactor
    unsure: key
  key:
    kind: question
    title: Does the drive unload from the field tester?
    danger: >-
      The drive is live and its reels can start. Remove rings and watches, and keep hands and leads
      clear.
    caution: >-
      Never plug in the tester with tape loaded. Switch off, wind the tape back by hand, and set the
      drive offline first.
    inside: true
    text: >-
      With the tester at Stop, load a work tape with Ld Rew. Then use Reset and Rew Unld, which
      bypass the operator's keys. The tape should wind home and the window open.
    pages: ['80-020']
    yes: keys
    no: stuck
    unsure: stuck
  valve:
    kind: swap
    title: Try another transfer valve
    danger: >-
      The leak test is made live, so keep clear of the reels. Lock off the supply for the swap, and
      wind any tape back on to the right reel by hand.
    inside: true
    text: >-
      Test it for leaks by 08-400 first. Vacuum left on the columns holds the loops against the
      reels.
    pages: ['08-400', '4A-120', '4B-120']
    part: 3420/transfer-valve
    retest: >-
      Load and unload five times. The tape should wind home, the reels and pump stop, and the
      window open.
    cured: end-valve
    notCured: to-reels
    unsure: to-reels
  switch:
    kind: swap
    title: Try another reels-loaded switch
    danger: >-
      Switch the drive off and lock off its supply. Then wind any tape back on to the right reel by
      hand.
    inside: true
    text: It must drop as tape leaves the left reel. Check its hose first.
    pages: ['4A-130', '4B-130']
    part: 3420/reels-loaded-switch
    retest: >-
      Load and unload five times. The tape should wind home, the reels and pump stop, and the
      window open.
    cured: end-switch
    notCured: to-lamp-and-optics
    unsure: to-lamp-and-optics
  window:
    kind: action
    title: Free the window and set its limit switch
    danger: >-
      Switch the drive off and lock off its supply. Then wind any tape back on to the right reel by
      hand.
    inside: true
    text: It should run without binding. Check the safety bail afterwards.
    pages: ['08-640', '08-650']
    work:
      action: adjust
      part: 3420/power-window
    next: window-retest
  window-retest:
    kind: question
    title: Does the drive unload fully now?
    text: >-
      Load and unload five times. The tape should wind home, the reels and pump stop, and the
      window open.
    check: job
    yes: end-window
    no: switch
    unsure: switch
  opener:
    kind: action
    title: Adjust the cartridge motor and its switches
    danger: >-
      Switch the drive off and lock off its supply. Then wind any tape back on to the right reel by
      hand.
    inside: true
    text: Try another cartridge first. The opener should reach both ends of its travel.
    pages: ['08-535', '4A-150', '4B-150']
    work:
      action: adjust
      part: 3420/cartridge-motor
    next: opener-retest
  opener-retest:
    kind: question
    title: Does the drive unload fully now?
    text: >-
      Load and unload five times. The tape should wind home, the reels and pump stop, and the
      window open.
    check: job
    yes: end-opener
    no: stuck
    unsure: stuck
  contactor:
    kind: swap
    title: Try another pneumatic contactor
    danger: >-
      Lock off the supply before touching a belt, pulley or mains wiring. The motor starts without
      warning.
    inside: true
    text: If the motor runs with the coil released, the contacts have welded.
    pages: ['4A-160', '4B-160']
    part: 3420/pneumatic-contactor
    retest: >-
      Load and unload five times. The tape should wind home, the reels and pump stop, and the
      window open.
    cured: end-contactor
    notCured: stuck
    unsure: stuck
  to-reels:
    kind: call
    map: 3420/reels
  to-lamp-and-optics:
    kind: call
    map: 3420/lamp-and-optics
  keys:
    kind: end
    title: An operator key or its wiring has failed
    text: Meter the RESET and UNLOAD keys, and follow them to the manual status control card.
    pages: ['4A-100', '4B-100', '4A-110', '4B-110']
    outcome: escalate
  end-valve:
    kind: end
    title: The transfer valve was sticking
    outcome: repaired
  end-switch:
    kind: end
    title: The reels-loaded switch was sticking
    outcome: repaired
  end-window:
    kind: end
    title: The power window was binding or out of adjustment
    outcome: repaired
  end-opener:
    kind: end
    title: The cartridge opener was out of adjustment
    outcome: repaired
  end-contactor:
    kind: end
    title: The pneumatic contactor had stuck closed
    outcome: repaired
  stuck:
    kind: end
    title: The unload sequence fails in the drive's logic
    text: Record the last stage reached, with and without a cartridge.
    pages: ['4A-000', '4B-000']
    outcome: escalate
