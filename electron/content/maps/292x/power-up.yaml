format: 1
id: '292x/power-up'
revision: 1
role: map
title: 292X power-up fault code
summary: Rules out the supplies, then takes each power-up test to the card that it exercises.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: derived
source: 292X manual 6.2 and 9.3.1
covers: ['6.2', '9.3.1']
tools: [tool/292x-voltmeter, tool/292x-wrist-strap]
entries:
  - id: start
    title: A code shows at power-up
    step: watchdog
    symptoms: [fault code at power on, self test fails, machine check at switch on, PROM checksum]
    when:
      faultCodes: ['12', '13', '14', '18', '1B', '1D']
  - id: eprom-pertec-controller
    title: EPROM error, in the controller sense
    step: prom
    symptoms: [EPROM error]
    when:
      senses: [pertec-controller]
      any: ['7.0']
  - id: eprom-stk-dsb
    title: EPROM error, in the drive status bytes
    step: prom
    symptoms: [EPROM error]
    when:
      senses: [stk-dsb]
      any: ['63.0']

steps:
  watchdog:
    kind: question
    title: Did the watchdog stop the drive?
    text: >-
      Before pressing RESET, key ENTER ADDR, 6036 (E0B6 on a 2921 or 2922 with the industry
      interface) and ENTER. Bit 3 (08) is the watchdog, which can strike in any routine and
      makes its code misleading. If the keypad does not respond, note the code and press RESET
      first; a bit that is then off proves nothing.
    pages: ['2.5.1', '6.2']
    check: watchdog
    yes: to-intermittent
    no: power-fail
    unsure: power-fail

  power-fail:
    kind: question
    title: Is the power fail bit on?
    text: >-
      It is bit 0 (01) of the same byte. The SV card sets it when a 15 V or motor supply is low.
    pages: ['6.7']
    check: power-fail
    yes: to-supplies
    no: plus-5v
    unsure: plus-5v

  plus-5v:
    kind: measure
    title: Measure the +5 V supply
    text: >-
      Ground the meter at motherboard slot A3 pin B01 and read slot A1 pin A01. Low logic power can
      fail any test.
    danger: >-
      Mains voltage is present inside the drive. Switch off before moving a cover, cable or probe,
      and keep clear of the reels and swing arms.
    inside: true
    pages: ['7.3']
    tolerance: '292x/plus-5v'
    within: routine
    outside: to-supplies
    unsure: routine

  routine:
    kind: choice
    title: Which test failed?
    text: >-
      The first two digits of the code are usually its number, but a large return code carries
      into them. Press RESET and run that routine alone to confirm it; if it passes, try the
      test before it.
    pages: ['9.3.1']
    options:
      - id: keys
        label: '15: keyboard'
        capture:
          faultCodes: ['15']
        next: to-panel-stuck
      - id: cache
        label: '16 or 17: cache'
        capture:
          faultCodes: ['16', '17']
        next: to-cache
      - id: servo
        label: '18: servo registers'
        capture:
          faultCodes: ['18']
        next: swap-sv
      - id: data-path
        label: '1B: data path status'
        capture:
          faultCodes: ['1B']
        next: swap-dp
      - id: write-card
        label: '1D: write card status'
        capture:
          faultCodes: ['1D']
        next: stray-light
      - id: arms
        label: '1F: swing arms'
        capture:
          faultCodes: ['1F']
        next: to-swing-arms
      - id: processor
        label: '12, 13 or 14: memory and timers'
        capture:
          faultCodes: ['12', '13', '14']
        next: prom
    unsure: prom

  prom:
    kind: question
    title: Are the IF card and its EPROMs fully seated?
    text: >-
      Draw the card from slot A3. Look for a lifted chip, a bent leg or tarnished contacts, above
      all if the microcode has been changed.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['6.2']
    yes: swap-if
    no: reseat
    unsure: swap-if

  reseat:
    kind: action
    title: Reseat the EPROMs and the IF card
    text: >-
      Press each chip evenly into its socket, keeping its place and direction. Push the card fully
      home.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    work:
      action: reseat
      part: '292x/if-card'
    next: reseat-retest

  reseat-retest:
    kind: question
    title: Do the power-up tests now pass?
    text: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    check: power-up
    yes: reseat-cured
    no: swap-if
    unsure: swap-if

  stray-light:
    kind: question
    title: Does test 1D pass with the sensors shaded?
    text: >-
      The test expects darkness with each LED off. Close the covers against sunlight or a work lamp,
      and run it again.
    pages: ['9.3.1.10']
    yes: light
    no: swap-wr
    unsure: swap-wr

  swap-sv:
    kind: swap
    title: Swap the SV card
    text: Test 18 loops the registers of its two servo chips. It is in the card cage.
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
    notCured: swap-if
    unsure: swap-if

  swap-dp:
    kind: swap
    title: Swap the DP card
    text: Test 1B reads its status after a reset. It is in the card cage.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    check: power-up
    part: '292x/dp-card'
    retest: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    cured: swap-dp-cured
    notCured: swap-rd
    unsure: swap-rd

  swap-rd:
    kind: swap
    title: Swap the RD card
    text: >-
      Its amplitude sensors feed the status that test 1B reads. It is in slot A6. Unplug the front
      cables of both RD and WR to draw it.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    check: power-up
    part: '292x/rd-card'
    retest: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    cured: swap-rd-cured
    notCured: swap-if
    unsure: swap-if

  swap-wr:
    kind: swap
    title: Swap the WR card
    text: >-
      It holds the sensor circuits and the write currents that test 1D checks. It is in slot A4.
      Move the write head cable to the spare.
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
    notCured: swap-if
    unsure: swap-if

  swap-if:
    kind: swap
    title: Swap the IF card
    text: >-
      Every power-up test relies on its processor and bus. It is in slot A3. Copy its option
      switches and terminators to a spare of the same speed and interface.
    caution: >-
      Switch off the main breaker before moving a card, and wear a wrist strap plugged into the deck
      casting.
    inside: true
    pages: ['8.5.1']
    check: power-up
    part: '292x/if-card'
    retest: >-
      Close up and switch on with no tape in the path. The arms should extend and retract, and the
      display settle at four dashes.
    cured: swap-if-cured
    notCured: escalate
    unsure: escalate

  to-intermittent:
    kind: call
    map: '292x/intermittent'

  to-supplies:
    kind: call
    map: '292x/supplies'

  to-panel-stuck:
    kind: call
    map: '292x/panel'
    entry: stuck

  to-cache:
    kind: call
    map: '292x/cache'

  to-swing-arms:
    kind: call
    map: '292x/swing-arms'

  reseat-cured:
    kind: end
    title: The IF card or an EPROM was badly seated
    outcome: repaired

  light:
    kind: end
    title: Stray light was reaching a sensor
    text: Keep the covers closed in use.
    outcome: repaired

  swap-sv-cured:
    kind: end
    title: The SV card had failed
    outcome: repaired

  swap-dp-cured:
    kind: end
    title: The DP card had failed
    outcome: repaired

  swap-rd-cured:
    kind: end
    title: The RD card had failed
    outcome: repaired

  swap-wr-cured:
    kind: end
    title: The WR card had failed
    outcome: repaired

  swap-if-cured:
    kind: end
    title: The IF card had failed
    outcome: repaired

  escalate:
    kind: end
    title: The power-up fault is not isolated
    text: >-
      Record the fault code, status areas A to C (routines 0A to 0C) and the parts tried, and look
      the code up in the Fault Code Dictionary (PN 97712 or 87004). Another card may be holding the
      processor bus. For 1D, suspect a sensor or its harness; for an EPROM error on a 2925, the
      cache card.
    pages: ['9.3.1']
    outcome: escalate
