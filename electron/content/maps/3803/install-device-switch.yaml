format: 1
id: 3803/install-device-switch
revision: 1
role: procedure
title: Plan the device switching
summary: 'Installation section A: check that each control has the features that the layout needs.'
family: ibm-3420
machines: ['3803-2']
origin: manual
source: 3803/3420 MLM 90-050, 90-051 and 90-052
covers: ['90-050', '90-051', '90-052']
tools: []
entries:
  - id: start
    title: Plan the device switching
    step: size
    symptoms: [device switch layout, '2 x 8', '4 x 16', communicator]
steps:
  size:
    kind: choice
    title: How many drives will the controls share?
    text: Two, three or four controls can share up to 16.
    pages: ['90-050']
    options:
      - { id: eight, label: Up to 8, next: eight }
      - { id: sixteen, label: '9 to 16', next: sixteen }
  eight:
    kind: action
    title: Check that the first control has the switch
    text: >-
      It alone needs the 2, 3 or 4 Control Switch, to suit the number of controls. The layouts are
      figure 1 (2 x 8), figure 2 (3 x 8) and figure 5 (4 x 8).
    pages: ['90-050', '90-051', '90-052']
    next: communicator
  sixteen:
    kind: action
    title: Check that both host controls have a switch
    text: >-
      One serves drives 0 to 7 and the other 8 to F. The layouts are figure 4 (2 x 16), figure 3 (3
      x 16) and figure 6 (4 x 16).
    pages: ['90-050', '90-051', '90-052']
    next: communicator
  communicator:
    kind: action
    title: Check that every control has a Communicator
    text: >-
      It takes the place of the basic selection logic, and routes each selection to the switch for
      that drive's address. Communicator 1 is feature 9071, and Communicator 2 is 9073.
    pages: ['90-050']
    next: paths
  paths:
    kind: action
    title: Mark switch paths A to D on the worksheet
    text: In the figures, an arrow points to the dark grey end of each signal cable.
    pages: ['90-040', '90-050']
    next: done
  done:
    kind: return
