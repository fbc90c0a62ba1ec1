format: 1
id: 3803/interface
revision: 1
role: map
title: Bus Out Check and channel interface checks
summary: Check the cables and terminators before the control's own circuits.
family: ibm-3420
machines: ['3420', '3803']
origin: derived
source: Reasoned from 3803/3420 MLM sections 58 and 90, and the index
covers: ['15-030', '18-040', '18-050', '13-380']
tools:
  - tool/oscilloscope
  - tool/digital-voltmeter
entries:
  - id: bus
    title: Bus Out Check is on
    step: pins
    symptoms:
      - bus out check
      - channel parity error
    when:
      any: ['0.2']
  - id: tags
    title: The channel reports interface checks
    step: tag-pins
    symptoms:
      - interface control check
      - channel data check
      - lost interrupt
steps:
  pins:
    kind: question
    title: Are the bus cable's contacts straight and clean?
    caution: >-
      Have the channel stopped first. Opening its cables or terminators disturbs every unit on
      it.
    inside: true
    text: >-
      Open each connector from the channel to the terminator, starting with any that was lately
      moved.
    pages: ['90-060']
    check: channel-pins-sound
    yes: bus-end
    no: cable
    unsure: bus-end
  tag-pins:
    kind: question
    title: Are the tag and bus cables sound, and latched?
    caution: >-
      Have the channel stopped first. Opening its cables or terminators disturbs every unit on
      it.
    inside: true
    text: Look for bent contacts, crushed cable and a run longer than 90-070 allows.
    pages: ['90-070']
    check: channel-pins-sound
    yes: tag-end
    no: cable
    unsure: tag-end
  cable:
    kind: swap
    title: Try another channel cable
    caution: >-
      Have the channel stopped first. Opening its cables or terminators disturbs every unit on
      it.
    inside: true
    text: Inspect the mating connector too, or it will damage the new one.
    pages: ['90-060']
    part: 3803/channel-cable
    retest: >-
      Run the job with the channel's other units busy. No bus or interface check should be logged.
    cured: end-cable
    notCured: bus-end
    unsure: bus-end
  tag-end:
    kind: swap
    title: Try another tag terminator
    caution: >-
      Have the channel stopped first. Opening its cables or terminators disturbs every unit on
      it.
    inside: true
    text: It is on the last unit of the channel. An open one lets the tags ring.
    pages: ['90-060']
    part: 3803/tag-terminator
    retest: >-
      Run the job with the channel's other units busy. No bus or interface check should be logged.
    cured: end-tag-end
    notCured: bus-end
    unsure: bus-end
  bus-end:
    kind: swap
    title: Try another bus terminator
    caution: >-
      Have the channel stopped first. Opening its cables or terminators disturbs every unit on
      it.
    inside: true
    text: It is on the last unit of the channel, which may not be this control.
    pages: ['90-060']
    part: 3803/bus-terminator
    retest: >-
      Run the job with the channel's other units busy. No bus or interface check should be logged.
    cured: end-bus-end
    notCured: others
    unsure: others
  others:
    kind: question
    title: Do other control units on this channel fail too?
    text: Look in the system's error log.
    yes: channel
    no: volts
    unsure: volts
  volts:
    kind: measure
    title: Measure the control's +6 V supply
    danger: >-
      The control is live and its supplies deliver heavy current. Remove rings and watches; use
      one hand.
    inside: true
    text: Rule out the supply before tracing the interface circuits.
    pages: ['08-570']
    tolerance: 3803/plus-6v
    within: stuck
    outside: to-control-power
    unsure: stuck
  to-control-power:
    kind: call
    map: 3803/power
  end-cable:
    kind: end
    title: A channel cable was damaged
    outcome: repaired
  end-tag-end:
    kind: end
    title: The tag terminator was open
    outcome: repaired
  end-bus-end:
    kind: end
    title: The bus terminator was faulty
    outcome: repaired
  channel:
    kind: end
    title: The fault is in the channel or another unit on it
    text: Give the channel's engineer the logouts and the addresses affected.
    pages: ['18-040']
    outcome: escalate
  stuck:
    kind: end
    title: The control's interface circuits are suspect
    text: >-
      Compare the byte sent with Bus Out at the CE panel, with ALU1 selected, and record the bit
      that differs.
    pages: ['15-030', '13-380']
    outcome: escalate
