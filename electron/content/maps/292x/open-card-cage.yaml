format: 1
id: '292x/open-card-cage'
revision: 1
role: procedure
title: Open the 292X card cage
summary: Switch off, remove the cover and earth yourself before handling a card.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.5.1'
covers: ['8.5.1']
tools: [tool/292x-wrist-strap]
entries:
  - id: start
    title: Open the 292X card cage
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
    next: cover

  cover:
    kind: action
    title: Remove the cover and put on a wrist strap
    caution: Static can damage the cards.
    text: >-
      Loosen the four cover screws. Plug the strap into the socket on the deck casting (figure 8-1).
    inside: true
    pages: ['8.5.1']
    next: done

  done:
    kind: return
