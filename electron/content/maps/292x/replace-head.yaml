format: 1
id: '292x/replace-head'
revision: 1
role: procedure
title: Replace the 292X read/write head
summary: Change the head, then set tracking and skew and check bit position and amplitude.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.2.5'
covers: ['8.2.5']
tools:
  [
    tool/292x-torx-t15,
    tool/292x-torx-t25,
    tool/292x-cleaning-kit,
    tool/292x-scratch-tape,
    tool/292x-skew-tape,
    tool/292x-oscilloscope,
    tool/292x-developer,
    tool/292x-loupe,
    tool/292x-output-tape,
  ]
entries:
  - id: start
    title: Replace the 292X read/write head
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker
    danger: >-
      Mains voltage is present inside the drive, and the reels and swing arms can move while it is
      on.
    text: It is behind the right front cover.
    pages: ['8.1']
    next: door

  door:
    kind: action
    title: Remove the thread door and the filler block
    danger: The blade of the tape cleaner block is sharp.
    text: >-
      The door has three screws: keep their springs. The filler block covers the head cables (figure
      8-2).
    inside: true
    pages: ['8.2.5']
    next: cables

  cables:
    kind: action
    title: Unplug the head cables
    text: >-
      Loosen the card cage cover screws and lift it off. Pull both head cables off the front
      edges of their cards: read at RD (slot A6), write at WR (slot A4).
    inside: true
    pages: ['8.2.5']
    next: remove

  remove:
    kind: action
    title: Remove the head
    caution: Leave the baseplate on the head.
    text: Take out the three socket-head screws that hold it to the skew block.
    inside: true
    pages: ['8.2.5']
    next: fit

  fit:
    kind: action
    title: Fit the new head
    caution: Never tap or knock the head. It can be ruined.
    text: >-
      Line up the pins and seat it firmly on the skew block before putting in the screws. Reconnect
      both cables.
    inside: true
    pages: ['8.2.5']
    work: { action: replace, part: '292x/head' }
    next: filler

  filler:
    kind: action
    title: Refit the filler block and clean the head
    text: >-
      The block must clamp the cable sheath, and pinch no unsheathed wire. Move the protective cover
      from the new head to the old one. Clean the new head with Hub and Transport Cleaner.
    inside: true
    pages: ['8.2.5']
    next: refit

  refit:
    kind: action
    title: Refit the thread door
    caution: The machine reel cover must be in place before the tape path door is closed.
    text: >-
      It must open and close freely. A door that binds may not seat, and the vacuum leak will upset
      threading.
    pages: ['8.2.5']
    next: tracking

  tracking:
    kind: call
    map: '292x/align-tracking'
    next: skew

  skew:
    kind: call
    map: '292x/adjust-skew'
    next: bit-position

  bit-position:
    kind: call
    map: '292x/check-bit-position'
    next: amplitude

  amplitude:
    kind: call
    map: '292x/check-amplitude'
    next: done

  done:
    kind: return
