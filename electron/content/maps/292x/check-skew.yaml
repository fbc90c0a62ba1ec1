format: 1
id: '292x/check-skew'
revision: 1
role: procedure
title: Check the 292X skew
summary: Check a drive in service against the wider static limit, and realign it if it fails.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 7.5'
covers: ['7.5']
tools: [tool/292x-skew-tape, tool/292x-oscilloscope, tool/292x-scratch-tape]
entries:
  - id: start
    title: Check the 292X skew
    step: cable
steps:
  cable:
    kind: action
    title: Unplug the write head cable
    danger: >-
      Mains voltage is present inside the drive. Switch off before moving a cover or cable, and keep
      clear of the reels and swing arms.
    text: >-
      Switch off and remove the card cage cover. The cable is on the front edge of the WR card (slot
      A4).
    inside: true
    pages: ['7.5']
    next: load

  load:
    kind: action
    title: Load the master skew tape without a write enable ring
    caution: >-
      Never rewind the master skew tape at high speed. Run it back to BOT with routine 01 before
      pressing LOAD/REWIND or REWIND/UNLOAD.
    text: >-
      Switch on first, if the drive is off. FILE PROT must be lit when the load ends.
    pages: ['7.5', '3.9.1']
    next: two-speeds

  two-speeds:
    kind: branch
    if: { machines: ['2922', '2925'] }
    then: speed
    else: scope

  speed:
    kind: action
    title: Select 50 ips
    text: >-
      Each load restores the default speed, so key ENTER DIAG, 0, 4, ENTER now. The display briefly shows L for 50 ips or H for
      100 ips. If it shows H, key it again.
    pages: ['9.2.5', '3.9.1']
    next: scope

  scope:
    kind: action
    title: Connect the oscilloscope to the RD card (slot A6)
    text: |-
      - Channel 1 on TP 4 (bit 4) and channel 2 on TP 5 (bit 5); see figure 7-3.
      - Both at 50 mV a division, chopped, with a sweep of 5 µs a division.
      - Trigger on channel 1 only: internal, normal, negative slope, HF reject.
      To run a routine, key ENTER DIAG, its number, ENTER. RESET stops it.
    inside: true
    pages: ['7.5']
    next: forward

  forward:
    kind: measure
    title: Measure forward static skew
    text: In routine 00, read the time between the peaks of bits 4 and 5.
    pages: ['7.5']
    tolerance: '292x/skew-in-service'
    within: backward
    outside: outside

  backward:
    kind: measure
    title: Measure backward static skew
    text: Take the same reading in routine 01.
    pages: ['7.5']
    tolerance: '292x/skew-in-service'
    within: dynamic
    outside: outside

  dynamic:
    kind: measure
    title: Measure dynamic skew
    text: |-
      - Run routine 00. Trigger on bit 5 and read the width of its trace where it crosses zero.
      - Trigger on bit 4 and read the width of the bit 5 trace again.
      - Dynamic skew is the second reading less the first.
      - Repeat with routine 01, and enter the worse result.
    pages: ['7.5']
    tolerance: '292x/skew-dynamic'
    within: restore
    outside: outside

  restore:
    kind: action
    title: Unload the skew tape and reconnect the write head
    caution: >-
      Never rewind the master skew tape at high speed. Run it back to BOT with routine 01 before
      pressing LOAD/REWIND or REWIND/UNLOAD.
    text: >-
      Run the tape back to BOT with routine 01, unload it and take it off. Switch off, remove the
      probes, plug the cable into the WR card and refit the card cage cover.
    inside: true
    pages: ['7.5']
    next: done

  outside:
    kind: action
    title: 'Unload the skew tape: the drive needs the full alignment'
    caution: >-
      Never rewind the master skew tape at high speed. Run it back to BOT with routine 01 before
      pressing LOAD/REWIND or REWIND/UNLOAD.
    text: >-
      Run the tape back to BOT with routine 01, unload it and take it off. Tracking comes first, on
      a scratch tape, and then head skew.
    pages: ['7.5']
    next: tracking

  tracking:
    kind: call
    map: '292x/align-tracking'
    next: skew

  skew:
    kind: call
    map: '292x/adjust-skew'
    next: done

  done:
    kind: return
