format: 1
id: '292x/adjust-skew'
revision: 2
role: procedure
title: Adjust the 292X head skew
summary: >-
  Align the head and trim the capstan against a master skew tape, once tracking has been set.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 7.4.2'
covers: ['7.4.2']
tools:
  [
    tool/292x-torx-t15,
    tool/292x-torx-t25,
    tool/292x-skew-tape,
    tool/292x-oscilloscope,
    tool/292x-scratch-tape,
  ]
entries:
  - id: start
    title: Adjust the 292X head skew
    step: equipment
steps:
  equipment:
    kind: question
    title: Are a master skew tape and a dual-trace oscilloscope to hand?
    text: Tape tracking (7.4.1) must already be set.
    pages: ['7.4.2']
    yes: cable
    no: no-equipment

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
    pages: ['7.4.2']
    next: load

  load:
    kind: action
    title: Load the master skew tape without a write enable ring
    caution: >-
      Never rewind the master skew tape at high speed. Run it back to BOT with routine 01 before
      pressing LOAD/REWIND or REWIND/UNLOAD.
    text: >-
      Switch on first, if the drive is off. FILE PROT must be lit when the load ends.
    pages: ['7.4.2', '3.9.1']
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
    pages: ['7.4.2']
    next: head

  head:
    kind: action
    title: Set the head for the least forward skew
    danger: >-
      Tape runs with the cover open. Keep fingers and clothing clear of the reels, capstan and swing
      arms.
    text: >-
      Run routine 00. Turn the head alignment screw (figure 7-2) until the peaks of the two traces
      are as close together as they will go.
    pages: ['7.4.2']
    work: { action: adjust, part: '292x/head' }
    next: phase

  phase:
    kind: question
    title: Is every other bit in phase with bit 4?
    text: >-
      Move channel 2 to each test point in turn. A lost or shifted phase means that the head is out
      by a byte or more.
    inside: true
    pages: ['7.4.2']
    yes: any-bit
    no: walk
    unsure: walk

  walk:
    kind: action
    title: Bring the head in one track at a time
    text: >-
      Put channel 2 on TP 6 and align it with bit 4, using the head screw. Do the same for bits 0,
      1, 2, P, 3 and 7, in that order. Go back to TP 5 and set the least skew again.
    inside: true
    pages: ['7.4.2']
    next: any-bit

  any-bit:
    kind: measure
    title: Measure the skew of the other bits
    text: >-
      In routine 00, put channel 2 on bits 7, 3, P, 2, 1, 0 and 6 in turn. Enter the worst.
    inside: true
    pages: ['7.4.2']
    tolerance: '292x/skew-any-bit'
    within: trim
    outside: bad-head

  trim:
    kind: action
    title: Trim backward skew, then forward skew
    text: |-
      - Put channel 2 back on TP 5.
      - In routine 01, turn capstan motor screw 1 or 2 very slightly for the least skew.
      - In routine 00, touch up the head screw if it is needed.
      It may take three or four rounds to bring both near zero.
    inside: true
    pages: ['7.4.2']
    work: { action: adjust, part: '292x/capstan-motor' }
    next: backward

  backward:
    kind: measure
    title: Measure backward static skew
    text: In routine 01, read the time between the peaks of bits 4 and 5.
    pages: ['7.4.2']
    tolerance: '292x/skew-backward'
    within: forward
    outside: again

  forward:
    kind: measure
    title: Measure forward static skew
    text: Take the same reading in routine 00.
    pages: ['7.4.2']
    tolerance: '292x/skew-forward'
    within: guide
    outside: again

  guide:
    kind: question
    title: In routine 02, does the tape run clear of the upper guide flanges?
    danger: >-
      Tape runs with the cover open. Keep fingers and clothing clear of the reels, capstan and swing
      arms.
    text: >-
      Take the outer flange off to see. The tape must neither overhang the guide nor press on the
      rear flange. Refit the flange afterwards.
    pages: ['7.4.2']
    check: tracks-true
    yes: dynamic
    no: screw-3

  screw-3:
    kind: action
    title: Turn capstan motor screw 3 very slightly
    text: >-
      Clockwise moves the tape back, and anticlockwise moves it to the front. Skew must then be
      trimmed again.
    pages: ['7.4.2']
    work: { action: adjust, part: '292x/capstan-motor' }
    next: again

  again:
    kind: question
    title: Is another round of trimming worth trying?
    text: Answer no if three or four rounds have brought it no closer.
    pages: ['7.4.2']
    yes: trim
    no: damage

  dynamic:
    kind: measure
    title: Measure dynamic skew
    text: |-
      - Run routine 00. Trigger on bit 5 and read the width of its trace where it crosses zero.
      - Trigger on bit 4 and read the width of the bit 5 trace again.
      - Dynamic skew is the second reading less the first.
      - Repeat with routine 01, and enter the worse result.
    pages: ['7.4.2']
    tolerance: '292x/skew-dynamic'
    completes: '292x/tracking-and-skew'
    within: restore
    outside: damage

  bad-head:
    kind: action
    title: The head needs replacing
    text: >-
      No adjustment cures skew between its own tracks. Finish these steps to take the skew tape off
      safely, then replace the head (8.2.5) and repeat tracking and skew.
    pages: ['7.4.2', '8.2.5']
    next: restore

  damage:
    kind: action
    title: Look for a damaged part in the tape path
    text: >-
      Suspect a bent swing arm, a faulty capstan, or a burr or nick on a guide or flange. A large
      jump on the capstan at reversal points to an arm. Repeat tracking and skew from the start,
      whether or not a part is changed.
    pages: ['7.4.2']
    next: restore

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
    pages: ['7.4.2']
    next: diagnostics

  diagnostics:
    kind: call
    map: '292x/run-diagnostics'
    next: done

  no-equipment:
    kind: action
    title: Leave the head screw alone, and record that skew is not set
    text: Until it is, other drives may not read what this one writes.
    pages: ['7.4.2']
    next: diagnostics

  done:
    kind: return
