format: 1
id: 3803/install-cables
revision: 1
role: procedure
title: Cable the tape control
summary: >-
  Installation section B: channel, EPO and switch cables, with their lengths and terminators.
family: ibm-3420
machines: ['3803-2']
origin: manual
source: 3803/3420 MLM 90-060, 90-070 and 90-080
covers: ['90-060', '90-070', '90-080']
tools: []
entries:
  - id: start
    title: Cable the tape control
    step: lay
    symptoms: [channel cable length, bus and tag cables, terminators, EPO cable]
steps:
  lay:
    kind: action
    title: Lay out the cables by their labels
    danger: Do not connect the 3803 to the mains until the power checks call for it.
    caution: >-
      The bus and tag cables of a pair must be the same length, or they cause timing errors that are
      hard to trace.
    text: >-
      Go by the key number or connector ID and the X length, which is the distance between the floor
      holes. A red or red-striped label marks the "from" end, and a white one the "to" end.
    pages: ['90-060']
    next: length
  length:
    kind: question
    title: Is the channel cabling short enough?
    text: |-
      With up to eight controls on a channel, allow 200 ft (61 m) in all to the last. These cases at 6250 bpi allow less:
      - 3420-8 on a 2860 or a 370/135: 72 ft (22 m).
      - 3420-8 on a 370/155, 155-2 or 158: 103 ft (31.4 m).
      - 3420-8 on a 2880, a 370/145 or another system's block multiplexer: 119 ft (36.3 m).
      - 3420-4 on a 4331 byte multiplexer, with its other devices idle: 103 ft (31.4 m). Models 6 and 8 cannot attach.
      For each control unit in between, take off 15 ft (4.5 m) with a 3420-6, or 20 ft (6.1 m) with a 3420-8.
    pages: ['90-070']
    yes: channel-a
    no: shorten
    unsure: shorten
  shorten:
    kind: action
    title: Bring the run within its limit
    text: >-
      Add up the cables. If they are too long, use shorter ones or put the control earlier in the
      chain, and amend the worksheet.
    pages: ['90-070']
    next: channel-a
  channel-a:
    kind: action
    title: Plug the channel A cables
    caution: >-
      Have the channel stopped before you open its cables or move its terminators. Match the
      connector colours.
    inside: true
    text: |-
      Use cable 5353920 (20 signal) or 5466456 (24 signal).
      - From the channel, group 130 or 131: bus at 01S-A1A1, tag at 01S-A1A3.
      - Onward, group 132 or 133: bus at 01S-A1B1, tag at 01S-A1B3.
      - EPO, group 134, cable 5351178: J11.
    pages: ['90-060', '90-070']
    next: two-channel
  two-channel:
    kind: branch
    if: { feature: two-channel-switch }
    then: channel-b
    else: terminate
  channel-b:
    kind: action
    title: Plug the channel B cables
    inside: true
    text: |-
      - From the channel: bus at 01S-A1A5, tag at 01S-A1A7.
      - Onward: bus at 01S-A1B5, tag at 01S-A1B7.
      - EPO: J13. Both EPO cables are needed if the channels are on different processors or frames. Remove any temporary jumper plug.
      - Remote channel switch, if fitted, group 135: 01U-A1.
      Tests AD to AG need both interfaces on one processor, so cable them that way for now if you will run them.
    pages: ['90-070', '90-080']
    next: terminate
  terminate:
    kind: action
    title: Terminate each outgoing position that has no cable
    inside: true
    text: |-
      - With cable 5466456 (48 pin): bus 2282675, tag 2282676.
      - With cable 5353920 (40 pin): bus 5440649. The tag terminator is 5440650 on 90-080, but 5808324 on 90-070.
    pages: ['90-060', '90-070', '90-080']
    next: switched
  switched:
    kind: branch
    if: { feature: device-switch }
    then: switch-cables
    else: bars
  switch-cables:
    kind: action
    title: Plug the cables between the controls
    inside: true
    text: |-
      All are part 5466456. From any drive to its farthest control, the total must not exceed 120 ft (36.6 m).
      - Group 136, control 2 to 1, and group 137, control 1 to 2: bus at 01T-A1A5, tag at 01T-A1A6.
      - Groups 138 and 139, controls 1 and 2 to 3: bus at 01T-A1A3, tag at 01T-A1A4.
      - Groups 140 and 141, controls 1 and 2 to 4: bus at 01T-A1A1, tag at 01T-A1A2.
    pages: ['90-070']
    next: bars
  bars:
    kind: action
    title: Plug the drives' cables, then fit the retaining bars
    inside: true
    text: >-
      Each drive takes its address from the position of its signal cable on the control's interface
      panel. Follow the worksheet.
    pages: ['90-060']
    next: done
  done:
    kind: return
