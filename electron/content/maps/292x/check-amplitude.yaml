format: 1
id: '292x/check-amplitude'
revision: 2
role: procedure
title: Check the 292X read amplitudes
summary: >-
  Measure all nine tracks in PE and GCR on a master output tape, after every other check and
  alignment.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 7.7'
covers: ['7.7']
tools: [tool/292x-output-tape, tool/292x-oscilloscope]
entries:
  - id: start
    title: Check the 292X read amplitudes
    step: scope
steps:
  scope:
    kind: action
    title: Set up the oscilloscope at the RD card (slot A6)
    danger: >-
      Mains voltage is present inside the drive. Switch off before moving a cover or cable, and keep
      clear of the reels and swing arms.
    text: >-
      Switch off and remove the card cage cover. Ground the probe at either ground point on the
      card, then switch on. Take every reading from peak to valley at the +Dif Analog test points
      (figure 7-3), and note it for each track.
    inside: true
    pages: ['7.7']
    next: load

  load:
    kind: action
    title: Load the master output tape with a write enable ring
    caution: This check writes on the tape. Make sure that it is not the master skew tape.
    text: >-
      To run a routine, key ENTER DIAG, its number, ENTER. RESET stops it.
    pages: ['7.7', '3.9.1']
    next: two-speeds

  two-speeds:
    kind: branch
    if: { machines: ['2922', '2925'] }
    then: speed
    else: pe-write

  speed:
    kind: action
    title: Select 50 ips
    text: >-
      Each load restores the default speed, so key ENTER DIAG, 0, 4, ENTER now. The display briefly shows L for 50 ips or H for
      100 ips. If it shows H, key it again.
    pages: ['9.2.5', '3.9.1']
    next: pe-write

  pe-write:
    kind: measure
    title: Measure PE amplitude while writing
    text: >-
      At BOT, select 1600 with DENSITY and run routine 0F. An X in the display means that all tracks
      are being written. Read all nine, and enter the worst.
    pages: ['7.7']
    tolerance: '292x/amplitude-pe'
    within: pe-read
    outside: outside

  pe-read:
    kind: measure
    title: Measure PE amplitude while reading
    text: >-
      Go back to BOT and run routine 00. Work out each track as a percentage of its level while
      writing, and enter the one furthest from 100.
    pages: ['7.7']
    tolerance: '292x/amplitude-pe-read'
    within: gcr-write
    outside: outside

  gcr-write:
    kind: measure
    title: Measure GCR amplitude while writing
    text: >-
      Go back to BOT, select 6250 and run routine 0F. It writes two frequencies: measure the higher,
      which is all ones. Enter the worst track.
    pages: ['7.7']
    tolerance: '292x/amplitude-gcr'
    within: gcr-read
    outside: outside

  gcr-read:
    kind: measure
    title: Measure GCR amplitude on the third read pass
    text: >-
      Go back to BOT and read the same stretch with routines 00, 01 and 00. On the last pass, work
      out each track as a percentage of its level while writing. Enter the lowest.
    pages: ['7.7']
    tolerance: '292x/amplitude-gcr-read'
    within: gcr-backward
    outside: outside

  gcr-backward:
    kind: measure
    title: Measure GCR amplitude reading backward
    text: >-
      Run routine 01. Work out each track as a percentage of its level on the third pass, and enter
      the one furthest from 100.
    pages: ['7.7']
    tolerance: '292x/amplitude-gcr-backward'
    within: streams
    outside: outside

  streams:
    kind: branch
    if: { machines: ['2922', '2925'] }
    then: fast
    else: finish

  fast:
    kind: measure
    title: Repeat the readings at 100 ips
    text: >-
      Run routine 04 so that it shows H, and take all five sets again. Work out each reading as a
      percentage of the same one at 50 ips, and enter the one furthest from 100.
    pages: ['7.7']
    tolerance: '292x/amplitude-100-ips'
    within: finish
    outside: outside

  outside:
    kind: action
    title: Record the tracks and readings that failed
    text: >-
      This check has no adjustment. Clean the head and repeat it. If it fails again, follow the read
      amplitude MAP. Unload the master tape, and switch off before removing the probe and refitting
      the cover.
    inside: true
    pages: ['7.7']
    next: done

  finish:
    kind: action
    title: Unload the master tape and close the card cage
    text: Switch off before removing the probe and refitting the cover.
    inside: true
    pages: ['7.7']
    completes: '292x/amplitude-check'
    next: done

  done:
    kind: return
