format: 1
id: '292x/align-tracking'
revision: 1
role: procedure
title: Align the 292X tape tracking
summary: Set the capstan by eye so that tape runs true. The head skew adjustment must follow.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 7.4.1'
covers: ['7.4.1']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Align the 292X tape tracking
    step: load
steps:
  load:
    kind: action
    title: Take the outer flange off the upper guide and load a scratch tape
    danger: The blade of the tape cleaner block is sharp.
    caution: The machine reel cover must be in place before the tape path door is closed.
    text: >-
      Use a tape known to be good. Close the threading cover for the load, then open it again.
    pages: ['7.4.1', '3.9.1']
    next: two-speeds

  two-speeds:
    kind: branch
    if: { machines: ['2922', '2925'] }
    then: speed
    else: forward

  speed:
    kind: action
    title: Select 50 ips
    text: >-
      Each load restores the default speed, so key ENTER DIAG, 0, 4, ENTER now. The display briefly shows L for 50 ips or H for
      100 ips. If it shows H, key it again.
    pages: ['9.2.5', '3.9.1']
    next: forward

  forward:
    kind: question
    title: Running forward, does the tape lie just against the rear flange?
    danger: >-
      Tape runs with the cover open. Keep fingers and clothing clear of the reels, capstan and swing
      arms.
    text: >-
      Key ENTER DIAG, 0, 0, ENTER and watch the upper guide. The tape should neither press on the
      rear flange nor ride over the front. RESET stops it.
    pages: ['7.4.1']
    check: tracks-true
    yes: watch
    no: coarse

  coarse:
    kind: action
    title: Turn capstan motor screw 3 until it does
    text: >-
      Turn it clockwise if the tape rides to the front, or anticlockwise if it presses on the rear
      flange (figure 7-2).
    pages: ['7.4.1']
    work: { action: adjust, part: '292x/capstan-motor' }
    next: watch

  watch:
    kind: choice
    title: In routine 02, where does the tape run on the upper guide?
    text: >-
      It should keep the same place in both directions. Ignore any jump as the capstan reverses, and
      do not try to adjust it out.
    pages: ['7.4.1']
    options:
      - id: runs-true
        label: Just against the rear flange, both ways
        next: wheel
      - id: front
        label: To the front, both ways
        next: front
      - id: back
        label: Pressed to the back, both ways
        next: back
      - id: back-front
        label: Back going forward, front going backward
        next: back-front
      - id: front-back
        label: Front going forward, back going backward
        next: front-back
      - id: stuck
        label: Still wrong after repeated adjustment
        next: stuck

  front:
    kind: action
    title: Turn screw 3 clockwise
    text: >-
      This moves the tape towards the deck in both directions. Figure 7-2 numbers the capstan motor
      screws. Turn a little at a time.
    pages: ['7.4.1']
    work: { action: adjust, part: '292x/capstan-motor' }
    next: watch

  back:
    kind: action
    title: Turn screw 3 anticlockwise
    text: >-
      This moves the tape away from the deck in both directions. Figure 7-2 numbers the capstan
      motor screws. Turn a little at a time.
    pages: ['7.4.1']
    work: { action: adjust, part: '292x/capstan-motor' }
    next: watch

  back-front:
    kind: action
    title: Turn screw 1 clockwise, or screw 2 anticlockwise
    text: >-
      Aim for the same position in both directions. Figure 7-2 numbers the capstan motor screws.
      Turn a little at a time.
    pages: ['7.4.1']
    work: { action: adjust, part: '292x/capstan-motor' }
    next: watch

  front-back:
    kind: action
    title: Turn screw 1 anticlockwise, or screw 2 clockwise
    text: >-
      Aim for the same position in both directions. Figure 7-2 numbers the capstan motor screws.
      Turn a little at a time.
    pages: ['7.4.1']
    work: { action: adjust, part: '292x/capstan-motor' }
    next: watch

  wheel:
    kind: question
    title: Does the tape run near the middle of the capstan?
    text: It must not overhang either edge.
    pages: ['7.4.1']
    yes: finish
    no: centre

  centre:
    kind: action
    title: Centre the tape with screw 3
    text: >-
      Clockwise moves it back, and anticlockwise moves it to the front. Figure 7-2 numbers the
      capstan motor screws. Turn a little at a time.
    pages: ['7.4.1']
    work: { action: adjust, part: '292x/capstan-motor' }
    next: watch

  stuck:
    kind: action
    title: Look for a damaged part
    text: >-
      Suspect a bent swing arm, a faulty capstan, or a burr or nick on a guide or flange. A large
      jump on reversal points to an arm. Replace the part, then start the alignment again.
    pages: ['7.4.2']
    next: finish

  finish:
    kind: action
    title: Unload the tape and refit the guide flange
    text: The head skew adjustment (7.4.2) completes the alignment.
    pages: ['7.4.1']
    next: done

  done:
    kind: return
