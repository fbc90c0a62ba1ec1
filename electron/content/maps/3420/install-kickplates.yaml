format: 1
id: 3420/install-kickplates
revision: 1
role: procedure
title: Fit the drive's kickplates and caster locks
summary: 'Installation section C: kickplates and caster locks on the 3420.'
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 90-090 and 90-100
covers: ['90-090', '90-100']
tools: []
entries:
  - id: start
    title: Fit the drive's kickplates and caster locks
    step: front-fitted
    symptoms: [drive kickplates, caster locks]
  - id: front
    title: Fit the front kickplate only
    step: front
steps:
  front-fitted:
    kind: question
    title: Is the front kickplate on?
    text: It has to be fitted before the drive is moved into place.
    pages: ['90-090']
    yes: casters
    no: front-late
  front-late:
    kind: action
    title: Fit the front kickplate, with the drive clear of the row
    text: >-
      Use the slotted holes in its bracket to level it and clear the front cover. Then move the
      drive into place.
    pages: ['90-090']
    next: casters
  front:
    kind: action
    title: Fit the front kickplate before the drive goes into place
    text: Use the slotted holes in its bracket to level it and clear the front cover.
    pages: ['90-090']
    next: done
  casters:
    kind: action
    title: Fit the four caster locks
    text: They are part 280336.
    pages: ['90-100']
    next: end
  end:
    kind: question
    title: Is the drive at the end of a row?
    text: Side kickplates go only on the ends of a row, never between machines.
    pages: ['90-100']
    yes: side
    no: rear
  side:
    kind: action
    title: Fit a kickplate to each exposed side
    danger: Lock off the supply and prove it dead before reaching in.
    inside: true
    text: |-
      Open or remove the cover, and use screws 731629.
      - Beside the power door hinge: the notched 12 in (305 mm) plate, part 2501286.
      - On the other side: the 13 1/8 in (333 mm) plate, part 5356406.
    pages: ['90-100']
    next: rear
  rear:
    kind: action
    title: Fit the rear kickplate once the cabling is finished
    text: |-
      - Fit the pins, nuts and retaining clips to the rear frame member.
      - Push the brackets onto the pins, with each clip below its bracket's lower flange.
      - Turn the nuts to level the plate.
    pages: ['90-090']
    next: done
  done:
    kind: return
