format: 1
id: 2400/store-tape
revision: 1
role: procedure
title: Check how tape is stored and used
summary: Check the tape store and the machine room against the limits for tape.
family: ibm-2400
machines: ['2401', '2402', '2403', '2404', '2415', '2420']
origin: manual
source: IBM 2400 series manual, appendix B
covers: []
tools: []
entries:
  - id: start
    title: Check how tape is stored and used
    step: storage-temperature
    symptoms: [tape storage, humidity, room temperature, warped reels]
  - id: operating
    title: Check the machine room only
    step: operating-temperature
steps:
  storage-temperature:
    kind: measure
    title: Measure the temperature in the tape store
    text: It must be 40 to 90 °F (4 to 32 °C). Enter it in °F.
    tolerance: 2400/storage-temperature
    within: storage-humidity
    outside: fix-store
    unsure: storage-humidity
  storage-humidity:
    kind: measure
    title: Measure the relative humidity in the tape store
    text: It must be 20% to 80%.
    tolerance: 2400/tape-humidity
    within: storage-wet-bulb
    outside: fix-store
    unsure: storage-wet-bulb
  storage-wet-bulb:
    kind: measure
    title: Measure the wet bulb temperature in the tape store
    text: It must not exceed 80 °F (27 °C). Enter it in °F.
    tolerance: 2400/storage-wet-bulb
    within: racks
    outside: fix-store
    unsure: racks
  fix-store:
    kind: action
    title: Have the store corrected, or the tapes moved
    text: >-
      It needs 40 to 90 °F (4 to 32 °C) and 20% to 80% humidity, with a wet bulb of 80 °F (27 °C) at
      most. Within those limits tape stays in specification.
    next: racks
  racks:
    kind: action
    title: Check how the reels are kept
    caution: Take any cracked or damaged reel out of use.
    text: |-
      - Reels and cartridges must be racked or stacked so that nothing distorts them.
      - A cartridge round a solid-flanged reel keeps out dust and saves handling the tape.
    next: operating-temperature
  operating-temperature:
    kind: measure
    title: Measure the temperature in the machine room
    text: It must be 60 to 90 °F (16 to 32 °C). Enter it in °F.
    tolerance: 2400/operating-temperature
    within: operating-humidity
    outside: fix-room
    unsure: operating-humidity
  operating-humidity:
    kind: measure
    title: Measure the relative humidity in the machine room
    text: It must be 20% to 80%.
    tolerance: 2400/tape-humidity
    within: operating-wet-bulb
    outside: fix-room
    unsure: operating-wet-bulb
  operating-wet-bulb:
    kind: measure
    title: Measure the wet bulb temperature in the machine room
    text: It must not exceed 78 °F (26 °C). Enter it in °F.
    tolerance: 2400/operating-wet-bulb
    within: done
    outside: fix-room
    unsure: done
  fix-room:
    kind: action
    title: Have the machine room's air corrected
    text: >-
      Tape in use needs 60 to 90 °F (16 to 32 °C) and 20% to 80% humidity, with a wet bulb of 78 °F
      (26 °C) at most.
    next: done
  done:
    kind: return
