format: 1
id: 3420/convert-field-tester
revision: 1
role: procedure
title: Convert the field tester
summary: Bring the tester to EC 734316, so that it also serves Models 4, 6 and 8.
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 90-170
covers: ['90-170']
tools: [tool/field-tester, tool/oscilloscope, tool/scratch-tape]
entries:
  - id: start
    title: Convert the field tester
    step: open
    symptoms: [field tester conversion, EC 734316]
steps:
  open:
    kind: action
    title: Take out the four bottom screws and lift the cover
    caution: Unplug the tester from the drive first, with the drive unloaded.
    text: >-
      Have labels 1845758 and 1845760 to hand, with 30 gauge SLT wire and a wire-wrap tool. The
      tester will still work on Models 3, 5 and 7.
    pages: ['90-170']
    next: build
  build:
    kind: choice
    title: How is the probe side of the socket block wired?
    pages: ['90-170']
    options:
      - { id: printed, label: By a printed circuit card, next: close }
      - { id: wrapped, label: By wire wrap, next: rewire }
  rewire:
    kind: action
    title: Move the wire on A2B13 from B1G02 to B1J05
    danger: Wear safety glasses to cut wire.
    text: |-
      Do nothing here if it already goes to B1J05.
      - Free the connector block: its logic card and signal cables come off first.
      - Remove the yellow wire between B1G02 and A2B13.
      - Wrap a new lead between A2B13 and B1J05, in 30 gauge SLT wire.
      - Slide the block home, then refit the cables and the card.
    pages: ['90-170']
    next: close
  close:
    kind: action
    title: Refit the cover and screws, and apply the labels
    text: |-
      - 1845758 goes beside the 8/16/32 switch, on its right.
      - 1845760 covers instructions 1 to 3 on the top.
    pages: ['90-170']
    next: connect
  connect:
    kind: action
    title: Connect the tester to an unloaded, offline drive
    danger: >-
      Mains, belts and reel motors are exposed while power is on. Take off rings and watches, use
      one hand, and have someone near who can switch off.
    caution: A misplaced plug or jumper can damage both tester and drive.
    inside: true
    text: |-
      - Set the tester to Stop. Plug it in at A1N5 on the wiring side, arrow up.
      - On a Model 4, 6 or 8, jumper K2P02 to M2D06 for 6250 operation.
      - To make a Model 3, 5 or 7 stand in for a 4, 6 or 8, ground N5B02.
    pages: ['90-170', '80-020']
    next: write
  write:
    kind: action
    title: Load a scratch tape and write continuously
    caution: Go to Stop before you change direction, reset or unload.
    text: Select Write and Fwd, then Go.
    pages: ['90-170', '80-020']
    next: slow
  slow:
    kind: branch
    if: { machines: ['3420-3', '3420-4'] }
    then: period-slow
    else: medium
  medium:
    kind: branch
    if: { machines: ['3420-5', '3420-6'] }
    then: period-medium
    else: period-fast
  period-slow:
    kind: question
    title: Is the write period within 5% at each switch position?
    inside: true
    text: |-
      Scope one full cycle at A1H1B11 (-Write Data Track P).
      - Model 3, at 8, 16 and 32: 32.8, 16.4 and 8.2 µs.
      - Model 4, at 16, 32 and 64: 16.4, 8.2 and 4.1 µs.
    pages: ['90-170']
    yes: remove
    no: recheck
    unsure: recheck
  period-medium:
    kind: question
    title: Is the write period within 5% at each switch position?
    inside: true
    text: |-
      Scope one full cycle at A1H1B11 (-Write Data Track P).
      - Model 5, at 8, 16 and 32: 20.0, 10.0 and 5.0 µs.
      - Model 6, at 16, 32 and 64: 10.0, 5.0 and 2.5 µs.
    pages: ['90-170']
    yes: remove
    no: recheck
    unsure: recheck
  period-fast:
    kind: question
    title: Is the write period within 5% at each switch position?
    inside: true
    text: |-
      Scope one full cycle at A1H1B11 (-Write Data Track P).
      - Model 7, at 8, 16 and 32: 12.4, 6.2 and 3.1 µs.
      - Model 8, at 16, 32 and 64: 6.2, 3.1 and 1.6 µs.
    pages: ['90-170']
    yes: remove
    no: recheck
    unsure: recheck
  recheck:
    kind: action
    title: Mark the tester as unproved
    text: >-
      Check that you read the switch by the scale for this model. If so, go over the rework once the
      tester is unplugged, and repeat the test before you rely on its write rates.
    pages: ['90-170']
    next: remove
  remove:
    kind: action
    title: Select Stop, unload, and unplug the tester
    inside: true
    text: Take off the jumper and any ground on N5B02. Record the change as EC 734316 (ECA 991).
    pages: ['90-170']
    next: done
  done:
    kind: return
