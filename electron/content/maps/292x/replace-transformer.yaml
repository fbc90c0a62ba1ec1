format: 1
id: '292x/replace-transformer'
revision: 1
role: procedure
title: Replace the 292X power transformer
summary: Change the transformer, moving the PK card across, then check the supplies.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.6.2'
covers: ['8.6.2']
tools:
  [
    tool/292x-torx-t15,
    tool/292x-torx-t25,
    tool/292x-voltmeter,
    tool/292x-oscilloscope,
    tool/292x-scratch-tape,
  ]
entries:
  - id: start
    title: Replace the 292X power transformer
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
    next: unplug

  unplug:
    kind: action
    title: Disconnect the transformer
    text: >-
      Mark the other wire on the ferro capacitor and take it off. Unplug J12 from the AK card, and
      J31 under the transformer.
    inside: true
    pages: ['8.6.2']
    next: remove

  remove:
    kind: action
    title: Remove the transformer
    danger: The transformer weighs 25 lb (11.4 kg). Take its weight before it leaves the screws.
    text: >-
      Loosen its four screws and take out the two on one side, so that it can slide to the right off
      the other two. On an older drive all four may have to come out.
    inside: true
    pages: ['8.6.2']
    next: fit

  fit:
    kind: action
    title: Fit the new transformer
    danger: Support the transformer until its screws are tight.
    text: >-
      Move the insulated stand-offs to it. Slide it on to the two screws, fit the others and tighten
      all four. Reconnect J31, J12 and the marked capacitor wire.
    inside: true
    pages: ['8.6.2']
    work: { action: replace, part: '292x/transformer' }
    next: pk-back

  pk-back:
    kind: action
    title: Refit the PK card
    text: |-
      - Thread the capacitor wire through the sense coil, and mount the card.
      - Put each wire back on its post. The X or PKX wire sets the mains voltage (table 3-1).
      - Reconnect the ferro capacitor and fit its boot.
      - Refit the safety cover.
    inside: true
    pages: ['8.5.4']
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
