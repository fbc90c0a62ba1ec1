format: 1
id: 3420/master-signal-tape
revision: 1
role: procedure
title: Use the master signal-level tape
summary: Choose the right amplitude standard and keep it accurate.
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 80-000
covers: ['80-000']
tools: [tool/master-signal-tape]
entries:
  - id: start
    title: Use the master signal-level tape
    step: suffix
    symptoms: [signal level tape, amplitude standard]
steps:
  suffix:
    kind: question
    title: Is the reel marked 432152A?
    text: >-
      A master gives a signal within 2% of IBM's primary standard. The A shows that it was checked
      at 3200 fci as well as 800 fci.
    pages: ['80-000']
    yes: care
    no: older
    unsure: older
  older:
    kind: action
    title: Treat it as a standard for 800 and 556 fci only
    text: That is the range of the older 432152. For work at 3200 fci, get a reel with the A.
    pages: ['80-000']
    next: care
  care:
    kind: action
    title: Check the reel and its marking
    caution: Every drive that is set from this tape inherits any damage to it.
    text: |-
      - Use it only as a standard, and handle it gently.
      - Run the whole reel every time, so that it wears evenly.
      - The reel should carry a master label and an "m", which warns against part passes.
    pages: ['80-000']
    next: use
  use:
    kind: action
    title: Make the measurement, then finish the pass
    text: >-
      Follow the page for the adjustment in hand. Let the tape reach its end before you rewind it
      and put it away.
    pages: ['80-000']
    next: done
  done:
    kind: return
