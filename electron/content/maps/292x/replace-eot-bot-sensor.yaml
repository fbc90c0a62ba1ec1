format: 1
id: '292x/replace-eot-bot-sensor'
revision: 1
role: procedure
title: Replace the 292X EOT/BOT sensor
summary: Change the sensor from the front of the deck, and prove it on both markers.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.2.1'
covers: ['8.2.1']
tools: [tool/292x-torx-t15, tool/292x-torx-t25, tool/292x-scratch-tape]
entries:
  - id: start
    title: Replace the 292X EOT/BOT sensor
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
    next: remove

  remove:
    kind: action
    title: Remove the sensor
    danger: The blade of the tape cleaner block is sharp.
    text: >-
      Take out its one screw and pull it from the front of the deck. Long-nosed pliers may help.
    inside: true
    pages: ['8.2.1']
    next: fit

  fit:
    kind: action
    title: Fit the new sensor
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: Use the old screw, and make it firm but no more.
    inside: true
    pages: ['8.2.1']
    work: { action: replace, part: '292x/eot-bot-sensor' }
    next: bot

  bot:
    kind: question
    title: Does a scratch tape load and stop at BOT?
    caution: The machine reel cover must be in place before the tape path door is closed.
    text: Switch on and load it. EOT/BOT should light.
    pages: ['8.2.1']
    yes: eot
    no: failed

  eot:
    kind: question
    title: Does routine 00 stop at EOT?
    text: >-
      Key ENTER DIAG, 0, 0, ENTER and let the tape run. It should halt at the marker with
      EOT/BOT lit. Code 003 there only reports that EOT was seen.
    pages: ['8.2.1']
    yes: done
    no: failed

  failed:
    kind: action
    title: Record the fault code and check the fitting
    text: >-
      Switch off, and see that the sensor is fully home and the tape has both markers. Look up any
      code in the Fault Code Dictionary (PN 97712 or 87004).
    pages: ['8.2.1']
    next: done

  done:
    kind: return
