format: 1
id: '292x/replace-pk-card'
revision: 1
role: procedure
title: Replace the 292X PK card
summary: Change the protection card on the transformer, then check the supplies.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.5.4'
covers: ['8.5.4']
tools: [tool/292x-voltmeter, tool/292x-oscilloscope, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X PK card
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker and unplug the drive
    danger: >-
      Mains voltage can kill, and reaches the drive even with the breaker off. Pull out the power
      cord.
    text: >-
      The breaker is behind the right front cover. On a vertical drive, release the deck lock
      (figure 8-1) to reach the back of the deck. The rack can tip with the deck open, so see
      first that it is ballasted or secured.
    pages: ['8.1']
    next: wires

  wires:
    kind: action
    title: Disconnect the PK card
    danger: >-
      The capacitors may still hold a charge. Check with a meter before touching their terminals.
    text: |-
      - Take the clear safety cover off its stand-offs.
      - Take the insulating boot and the wire off the ferro capacitor.
      - Note the number of the wire on each post along the top of the card, then take them off.
    inside: true
    pages: ['8.5.4']
    next: card

  card:
    kind: action
    title: Remove the PK card
    text: >-
      Pull it away from the transformer, drawing the capacitor wire out through its sense coil.
    inside: true
    pages: ['8.5.4']
    next: fit

  fit:
    kind: action
    title: Fit the new PK card
    text: |-
      - Thread the capacitor wire through the sense coil, and mount the card.
      - Put each wire back on its post. The X or PKX wire sets the mains voltage (table 3-1).
      - Reconnect the ferro capacitor and fit its boot.
      - Refit the safety cover.
    inside: true
    pages: ['8.5.4']
    work: { action: replace, part: '292x/pk-card' }
    next: supplies

  supplies:
    kind: call
    map: '292x/check-supplies'
    next: diagnostics

  diagnostics:
    kind: call
    map: '292x/run-diagnostics'
    next: done

  done:
    kind: return
