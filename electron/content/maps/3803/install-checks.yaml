format: 1
id: 3803/install-checks
revision: 1
role: procedure
title: Check the control's static grounding
summary: 'Installation section F: door strikes, ESD plates and clock asymmetry on the 3803.'
family: ibm-3420
machines: ['3803-2']
origin: manual
source: 3803/3420 MLM 90-190
covers: ['90-190']
tools: []
entries:
  - id: start
    title: Check the control's static grounding
    step: clock
    symptoms: [ESD grounding of the control, clock asymmetry, A1C2 replaced]
  - id: grounding
    title: Set the door strikes and ESD plates
    step: doors
steps:
  clock:
    kind: question
    title: Has the A1C2 card been replaced?
    text: The data flow clock asymmetry is set at the factory, and is otherwise left alone.
    pages: ['90-190']
    yes: asymmetry
    no: doors
    unsure: doors
  asymmetry:
    kind: action
    title: Set the data flow clock asymmetry
    danger: The control is live. Use one hand, and have someone near who can switch off.
    inside: true
    text: The method is on ALD page AA010, sheet 2 of 3.
    pages: ['90-190']
    work: { action: adjust, part: 3803/a1c2-card }
    next: doors
  doors:
    kind: action
    title: Check the four door strikes for earth contact
    danger: Lock off the supply and prove it dead before reaching in.
    inside: true
    text: |-
      There is an upper and a lower on both the front and rear doors.
      - If one needs it, slacken the screws and set the roller to latch on its strike.
      - Set the plate between strike and frame so that it meets the finger stock.
      - Tighten up, and check that the door still latches.
    pages: ['90-190']
    next: plates
  plates:
    kind: action
    title: Check the ESD plate on each side
    caution: >-
      A plate that bows too far springs the other way when the cover shuts, and loses contact.
    inside: true
    text: >-
      Its hem faces into the machine. It should bow out just enough to touch the hat section of the
      side cover. Adjust the side latch if it does not hold firmly.
    pages: ['90-190']
    next: done
  done:
    kind: return
