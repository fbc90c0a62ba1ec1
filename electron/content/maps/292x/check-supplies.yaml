format: 1
id: '292x/check-supplies'
revision: 2
role: procedure
title: Check the 292X supply voltages
summary: Measure every supply at the motherboard. None is adjustable.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 7.3'
covers: ['7.3']
tools: [tool/292x-voltmeter, tool/292x-oscilloscope, tool/292x-scratch-tape]
entries:
  - id: start
    title: Check the 292X supply voltages
    step: setup
steps:
  setup:
    kind: action
    title: Ground the meter at motherboard slot A3 pin B01
    danger: >-
      Mains voltage is present inside the drive. Switch off before moving a cover or cable, and keep
      clear of the reels and swing arms.
    caution: A probe that slips between motherboard pins can short a supply.
    text: >-
      Then plug in and switch on. Tape may be loaded, but must be still for all but the 38 V
      readings.
    inside: true
    pages: ['7.3']
    next: plus-5v

  plus-5v:
    kind: measure
    title: Measure the +5 V supply
    text: Read slot A1 pin A01.
    inside: true
    pages: ['7.3']
    tolerance: '292x/plus-5v'
    within: plus-5v-ripple
    outside: outside

  plus-5v-ripple:
    kind: measure
    title: Measure the ripple on +5 V
    text: Put an AC-coupled oscilloscope on slot A1 pin A01, and read from peak to peak.
    inside: true
    pages: ['7.3']
    tolerance: '292x/plus-5v-ripple'
    within: plus-15v
    outside: outside
    unsure: plus-15v

  plus-15v:
    kind: measure
    title: Measure the +15 V supply
    text: Read slot A1 pin C03.
    inside: true
    pages: ['7.3']
    tolerance: '292x/plus-15v'
    within: minus-15v
    outside: outside

  minus-15v:
    kind: measure
    title: Measure the -15 V supply
    text: Read slot A1 pin C01, and enter the value with its sign.
    inside: true
    pages: ['7.3']
    tolerance: '292x/minus-15v'
    within: plus-26v
    outside: outside

  plus-26v:
    kind: measure
    title: Measure the +26 V supply
    text: Read slot A1 pin C05, with the tape stopped.
    inside: true
    pages: ['7.3']
    tolerance: '292x/plus-26v'
    within: minus-26v
    outside: outside

  minus-26v:
    kind: measure
    title: Measure the -26 V supply
    text: Read slot A1 pin C17, with the tape stopped.
    inside: true
    pages: ['7.3']
    tolerance: '292x/minus-26v'
    within: plus-38v
    outside: outside

  plus-38v:
    kind: measure
    title: Measure the +38 V supply in rewind
    danger: The reels turn at full speed. Keep hands and meter leads clear.
    text: >-
      Load a scratch tape and run it well forward with routine 00. Press RESET, then LOAD/REWIND,
      and read slot A1 pin C05 during the rewind.
    inside: true
    pages: ['7.3']
    tolerance: '292x/plus-38v'
    within: minus-38v
    outside: outside

  minus-38v:
    kind: measure
    title: Measure the -38 V supply in rewind
    text: Run the tape forward again, and read slot A1 pin C17 during the rewind.
    inside: true
    pages: ['7.3']
    tolerance: '292x/minus-38v'
    within: finish
    outside: outside

  finish:
    kind: action
    title: Switch off, remove the leads and close the drive
    pages: ['7.3']
    completes: '292x/supply-check'
    next: done

  outside:
    kind: action
    title: Find the cause before using the drive
    text: >-
      There is no adjustment. The power supply or its regulator has failed, or a faulty card is
      loading it. Switch off and remove the leads. Follow the supply voltage MAP, then repeat this
      check from the start.
    pages: ['7.3']
    next: done

  done:
    kind: return
