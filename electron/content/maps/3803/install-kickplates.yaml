format: 1
id: 3803/install-kickplates
revision: 1
role: procedure
title: Fit the control's kickplates
summary: 'Installation section C: front, rear and side kickplates on the 3803.'
family: ibm-3420
machines: ['3803-2']
origin: manual
source: 3803/3420 MLM 90-090 and 90-100
covers: ['90-090', '90-100']
tools: []
entries:
  - id: start
    title: Fit the control's kickplates
    step: front-rear
    symptoms: [control kickplates]
steps:
  front-rear:
    kind: action
    title: Fit the front and rear kickplates
    text: |-
      - Fit the pins, nuts and retaining clips to the front and rear frame members.
      - Push the brackets onto the pins, with each clip below its bracket's lower flange.
      - Turn the nuts to level the plate.
    pages: ['90-090']
    next: end
  end:
    kind: question
    title: Is the control at the end of a row?
    text: Side kickplates go only on the ends of a row, never between machines.
    pages: ['90-100']
    yes: side
    no: covers
  side:
    kind: action
    title: Fit a kickplate to each exposed side
    danger: Lock off the supply and prove it dead before reaching in.
    inside: true
    text: >-
      Open or remove the cover. Use the 13 1/8 in (333 mm) plate, part 5356406, with screws 731629.
    pages: ['90-100']
    next: covers
  covers:
    kind: action
    title: Check that the covers clear the kickplates
    text: Realign any that catch.
    pages: ['90-090']
    next: done
  done:
    kind: return
