format: 1
id: '292x/check-bit-position'
revision: 2
role: procedure
title: Check the 292X bit position
summary: >-
  Develop a written tape and measure the outside track. Needed only after a tape path part is
  replaced and aligned.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 7.6'
covers: ['7.6']
tools: [tool/292x-scratch-tape, tool/292x-developer, tool/292x-loupe]
entries:
  - id: start
    title: Check the 292X bit position
    step: equipment
steps:
  equipment:
    kind: question
    title: Are tape developer and a loupe with a reticle to hand?
    text: Tracking and skew must already be set.
    pages: ['7.6']
    yes: write
    no: no-equipment

  write:
    kind: action
    title: Write all ones at 1600 bpi
    text: >-
      Load a blank tape with a write enable ring, and select 1600 with DENSITY at BOT. Key ENTER
      DIAG, 0, F, ENTER, and press RESET after about 10 seconds.
    pages: ['7.6']
    next: develop

  develop:
    kind: action
    title: Develop 24 in (610 mm) of the written tape
    caution: Developed tape can damage the head. Never run it through the drive.
    text: Apply the developer until the tracks show.
    pages: ['7.6']
    next: position

  position:
    kind: measure
    title: Measure from the edge of the tape to the edge of track 1
    text: >-
      Track 1 (bit 5) is the outside track, furthest from the deck (figure 7-4). The gap should be
      0.007 ±0.003 in (0.178 ±0.076 mm). Enter it in inches.
    pages: ['7.6']
    tolerance: '292x/bit-position'
    within: cut
    outside: outside

  cut:
    kind: action
    title: Cut off the developed tape and fit a new BOT marker
    text: Throw the developed length away.
    pages: ['7.6']
    completes: '292x/bit-position-check'
    next: done

  outside:
    kind: action
    title: Cut off the developed tape, then recheck the capstan alignment
    text: >-
      Fit a new BOT marker to the reel. Repeat tracking and skew (7.4), then this check. If the
      shimmed skew block has been changed, suspect it first.
    pages: ['7.6']
    next: done

  no-equipment:
    kind: action
    title: Record that the bit position has not been checked
    text: The check is still due, and needs a return visit with both.
    pages: ['7.6']
    next: done

  done:
    kind: return
