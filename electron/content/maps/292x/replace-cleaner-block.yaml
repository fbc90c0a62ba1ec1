format: 1
id: '292x/replace-cleaner-block'
revision: 1
role: procedure
title: Replace the 292X tape cleaner block
summary: Change the block, and see that the tape just touches it.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.2.3'
covers: ['8.2.3']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X tape cleaner block
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker
    danger: >-
      Mains voltage is present inside the drive, and the reels and swing arms can move while it is
      on.
    text: It is behind the right front cover.
    pages: ['8.1']
    next: remove

  remove:
    kind: action
    title: Remove the cleaner block
    danger: The blade of the tape cleaner block is sharp.
    text: One screw holds it to the deck.
    inside: true
    pages: ['8.2.3']
    next: fit

  fit:
    kind: action
    title: Fit the new block
    danger: The blade of the tape cleaner block is sharp.
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: >-
      Put its hole over the pin in the deck and seat it flat on the casting. Only then tighten the
      screw, firmly.
    inside: true
    pages: ['8.2.3']
    work: { action: replace, part: '292x/cleaner-block' }
    next: contact

  contact:
    kind: question
    title: Does moving tape just touch the blade and the screen?
    danger: >-
      Tape runs with the cover open. Keep fingers and clothing clear of the reels, capstan and swing
      arms.
    caution: The machine reel cover must be in place before the tape path door is closed.
    text: >-
      Switch on, load a scratch tape and key ENTER DIAG, 0, 0, ENTER. The contact should be very
      light. RESET stops the tape.
    pages: ['8.2.3']
    yes: done
    no: failed

  failed:
    kind: action
    title: Switch off and reseat the block
    text: >-
      See that it is on its pin, with nothing trapped behind it. Check the contact again before
      loading any other tape.
    pages: ['8.2.3']
    next: done

  done:
    kind: return
