format: 1
id: 3420/install-cables
revision: 1
role: procedure
title: Cable the tape unit
summary: "Installation section B: the drive's signal and power cables."
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 90-060 and 90-070
covers: ['90-060', '90-070']
tools: []
entries:
  - id: start
    title: Cable the tape unit
    step: lay
    symptoms: [drive cable length, drive address, drive power cable]
steps:
  lay:
    kind: action
    title: Lay the signal and power cables
    text: |-
      A red or red-striped label marks the drive end, and a white one the control end.
      - Signal: 2281630.
      - Power: 2523073 for 60 Hz, or 2521595 for 50 Hz.
    pages: ['90-060', '90-070']
    next: length
  length:
    kind: question
    title: Is the run to the farthest control 120 ft (36.6 m) or less?
    text: Count the cables between switched controls as well.
    pages: ['90-070']
    yes: source
    no: shorten
    unsure: shorten
  shorten:
    kind: action
    title: Bring the run within 120 ft (36.6 m)
    text: >-
      Add up the cables. If they are too long, use shorter ones or change the layout, and amend the
      worksheet.
    pages: ['90-070']
    next: source
  source:
    kind: action
    title: Choose the control that will power the drive
    text: >-
      Controls 1 and 2 take up to eight drives each, but may power fewer where there are 60 Hz Model
      8s: see 90-180. An extra drive can take power from another control by cable group 144, with
      group 143 for its signals.
    pages: ['90-070', '90-180']
    next: plug
  plug:
    kind: action
    title: Plug both cables at the drive and the control
    danger: 'The 3803 must be disconnected from the mains: it feeds the power cable.'
    caution: >-
      Follow the colour scheme of the connectors. On a chrome-plated one, the colour is at the
      centre screw hole.
    inside: true
    text: >-
      The position of the signal cable on the control's interface panel sets the drive's address.
      Refit the retaining bars when the last cable is in.
    pages: ['90-060']
    next: done
  done:
    kind: return
