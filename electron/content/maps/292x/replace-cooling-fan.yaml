format: 1
id: '292x/replace-cooling-fan'
revision: 1
role: procedure
title: Replace the 292X cooling fan
summary: Take out the fan assembly and change one fan.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.6.4'
covers: ['8.6.4']
tools: [tool/292x-torx-t15, tool/292x-torx-t25]
entries:
  - id: start
    title: Replace the 292X cooling fan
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
    next: free

  free:
    kind: action
    title: Free the fan assembly
    text: >-
      Unplug J31, near the card cage, and take off the earth wire. Remove the screw that holds the
      assembly to the cage.
    inside: true
    pages: ['8.6.4']
    next: remove

  remove:
    kind: action
    title: Remove the fan assembly
    text: >-
      Slide it back to free the tabs at its front, then forward and out. Swing it to the left to
      clear the cage and the motherboard.
    inside: true
    pages: ['8.6.4']
    next: fit

  fit:
    kind: action
    title: Fit the new fan to the plate
    text: >-
      Take the old fan off, and move its guard to the new one. The airflow mark on the side must
      point upwards.
    inside: true
    pages: ['8.6.4']
    work: { action: replace, part: '292x/cooling-fan' }
    next: refit

  refit:
    kind: action
    title: Refit the assembly
    text: Engage the tabs and fit the screw. Reconnect the earth wire and J31.
    inside: true
    pages: ['8.6.4']
    next: power

  power:
    kind: question
    title: Do all the fans run and blow upwards?
    text: Plug in and switch on, with fingers clear of the blades.
    pages: ['8.6.4']
    yes: done
    no: failed

  failed:
    kind: action
    title: Check each connection against your notes
    danger: >-
      Mains voltage can kill, and reaches the drive even with the breaker off. Pull out the power
      cord.
    text: >-
      Record any fault code. Look for a connector that is loose, reversed or on the wrong part, and
      for a trapped wire.
    inside: true
    pages: ['8.6.4']
    next: done

  done:
    kind: return
