format: 1
id: 3420/degauss
revision: 1
role: procedure
title: Degauss the read/write head
summary: Demagnetise the head with the hand degausser.
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 80-000
covers: ['80-000']
tools: [tool/degausser]
entries:
  - id: start
    title: Degauss the read/write head
    step: clear
    symptoms: [magnetised head, demagnetise the head]
steps:
  clear:
    kind: action
    title: Take the tape off and switch the drive off
    caution: The degausser erases any tape, disk or other magnetic medium near it.
    text: Carry the reel well away. Do not leave it on top of the drive.
    pages: ['80-000']
    next: plug
  plug:
    kind: action
    title: Plug in the degausser
    danger: It is made for 110 V AC. Do not plug it straight into a 230 V outlet.
    text: Use part 451064.
    pages: ['80-000']
    next: approach
  approach:
    kind: action
    title: Press the button at least 12 in (305 mm) from the head
    caution: Do not press or release the button any nearer than this.
    text: Keep it pressed, and bring the degausser slowly up to the head.
    pages: ['80-000']
    next: hold
  hold:
    kind: action
    title: Hold it against the face of the head for about 10 seconds
    pages: ['80-000']
    next: withdraw
  withdraw:
    kind: action
    title: Draw it straight back, very slowly
    text: >-
      Release the button only when it is at least 12 in (305 mm) away. Unplug it before any tape
      comes back.
    pages: ['80-000']
    next: done
  done:
    kind: return
