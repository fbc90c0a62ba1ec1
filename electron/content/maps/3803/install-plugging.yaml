format: 1
id: 3803/install-plugging
revision: 1
role: procedure
title: Plug the address, priority and features
summary: 'Installation section D: jumpers, Select Out wiring and panel labels.'
family: ibm-3420
machines: ['3803-2']
origin: manual
source: 3803/3420 MLM 90-110, 90-120, 90-130, 90-140, 90-150 and 90-160
covers: ['90-110', '90-120', '90-130', '90-140', '90-150', '90-160']
tools: []
entries:
  - id: start
    title: Plug the address, priority and features
    step: address
    symptoms: [control address jumpers, select out priority, feature plugging]
steps:
  address:
    kind: action
    title: Check the channel A address against the worksheet
    danger: Lock off the supply and prove it dead before reaching in.
    caution: Never pull or insert a card with power on.
    inside: true
    text: The jumper positions are in the figure on 90-110.
    pages: ['90-110']
    next: disconnect
  disconnect:
    kind: action
    title: Plug Disconnect In handling for System/360 or System/370
    inside: true
    text: Follow the figure for the system that is attached.
    pages: ['90-110']
    next: priority
  priority:
    kind: question
    title: Does channel A need low Select Out priority?
    inside: true
    text: >-
      The factory wires it high: on panel B2, V4D09 to S2P09, T4B08 to V4B08, and S2P11 to T4D09. A
      control that has been installed before may have been changed.
    pages: ['90-120']
    yes: low-a
    no: two-channel
  low-a:
    kind: action
    title: Rewire channel A on panel B2 (logic page FC281)
    inside: true
    text: |-
      Remove V4D09 to S2P09, T4B08 to V4B08, and S2P11 to T4D09. Then add:
      - V4D09 to T4D09
      - T4B08 to S2P09
      - S2P11 to V4B08
    pages: ['90-120']
    next: two-channel
  two-channel:
    kind: branch
    if: { feature: two-channel-switch }
    then: address-b
    else: nrzi
  address-b:
    kind: action
    title: Check the two-channel switch plugging and the channel B address
    inside: true
    text: Compare them with the worksheet and the figures on 90-120.
    pages: ['90-120']
    next: priority-b
  priority-b:
    kind: question
    title: Does channel B need low Select Out priority?
    inside: true
    text: >-
      The factory wires it high: on panel B2, U6C02 to R2P09, U4B08 to U6B04, and R2P11 to U4D09.
    pages: ['90-120']
    yes: low-b
    no: nrzi
  low-b:
    kind: action
    title: Rewire channel B on panel B2 (logic page XM181)
    inside: true
    text: |-
      Remove U6C02 to R2P09, U4B08 to U6B04, and R2P11 to U4D09. Then add:
      - U6C02 to U4D09
      - U4B08 to R2P09
      - R2P11 to U6B04
    pages: ['90-120']
    next: nrzi
  nrzi:
    kind: action
    title: Check the NRZI plugging, if the control has that feature
    inside: true
    text: The jumpers should match the NRZI figure on 90-120.
    pages: ['90-120']
    next: interface
  interface:
    kind: action
    title: Check the primary and secondary drive interface plugging
    inside: true
    text: The page has one figure for device switching, and one for 1 x 8 selection logic.
    pages: ['90-130']
    next: data-in
  data-in:
    kind: action
    title: Plug Data In handling for each channel
    caution: >-
      The data flow asymmetry jumpers are set at the factory. Move them only on a replacement card.
    inside: true
    text: |-
      - Plug 370 if the channel has Data In and Data Out, and 360 if not.
      - Without the two-channel switch, channel B may be either.
      - A 2880 must be at EC 718040 or later. Poor timing in it can cause bus out checks.
    pages: ['90-130']
    next: switched
  switched:
    kind: branch
    if: { feature: device-switch }
    then: host
    else: done
  host:
    kind: question
    title: Is this control a host, with switch cards of its own?
    pages: ['90-140']
    yes: switch-address
    no: done
  switch-address:
    kind: action
    title: Check the address jumpers on the switch cards
    inside: true
    text: >-
      Follow the figure. With fewer drives than the switch can take, plug every card as though the
      missing drives had addresses. Check the priority jumpers, next, while each card is out.
    pages: ['90-140']
    next: switch-priority
  switch-priority:
    kind: action
    title: Check the selection priority jumpers
    inside: true
    text: |-
      The factory plugging should need no change.
      - Every card has T23 jumpered to U23.
      - Every set of cards has a priority, and no two sets in one control share it.
      - When two controls want the same drive, the one with fewer jumpers wins.
    pages: ['90-150']
    next: labels
  labels:
    kind: action
    title: Label the operator panel
    text: >-
      Give each group of switches the address of the control on that path. Above the switches, put
      drive labels 0 to 7 or 8 to F, whichever this control hosts.
    pages: ['90-160']
    next: done
  done:
    kind: return
