format: 1
id: '292x/replace-kk-card'
revision: 1
role: procedure
title: Replace the 292X operator panel (KK card)
summary: Change the front panel assembly, and test its keys and lamps.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.5.2'
covers: ['8.5.2']
tools: [tool/292x-torx-t15, tool/292x-torx-t25]
entries:
  - id: start
    title: Replace the 292X operator panel (KK card)
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker and unplug the drive
    danger: >-
      Mains voltage can kill, and reaches the drive even with the breaker off. Pull out the power
      cord.
    text: The breaker is behind the right front cover.
    pages: ['8.1']
    next: remove

  remove:
    kind: action
    title: Remove the panel
    text: >-
      Take out the four screws that hold it to the deck. Note which way round each connector goes,
      then unplug them from the card. Take the earth lead off its lug on the deck.
    inside: true
    pages: ['8.5.2']
    next: fit

  fit:
    kind: action
    title: Fit the new panel
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: Reconnect the earth lead, and the connectors as noted. Fit the four screws.
    inside: true
    pages: ['8.5.2']
    work: { action: replace, part: '292x/kk-card' }
    next: keys

  keys:
    kind: question
    title: Do all the keys and lamps work in routine 08?
    text: >-
      Plug in, switch on and key ENTER DIAG, 0, 8, ENTER. Each key should show its ASCII code. Press
      RESET last, as it ends the test: half the lamps light while it is held, and the rest when it
      is let go.
    pages: ['8.5.2', '9.2.9']
    yes: done
    no: failed

  failed:
    kind: action
    title: Check the panel connectors
    danger: >-
      Mains voltage can kill, and reaches the drive even with the breaker off. Pull out the power
      cord.
    text: See that each is the right way round and fully home, then repeat routine 08.
    inside: true
    pages: ['8.5.2']
    next: done

  done:
    kind: return
