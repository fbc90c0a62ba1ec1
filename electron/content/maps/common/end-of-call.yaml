format: 1
id: common/end-of-call
revision: 1
role: procedure
title: End of call
summary: Leave the machine safe and tell the site where it stands, whether or not it is repaired.
family: any
machines: []
origin: derived
source: Reasoned from the safety practices of the 3803/3420 MLM
covers: ['00-030']
tools: []
entries:
  - id: start
    title: Close the call
    step: restore
steps:
  restore:
    kind: action
    title: Put the machine back in order
    danger: >-
      Switch off before reaching in. Make sure that everyone is clear before power goes back on.
    inside: true
    text: |-
      - Take off every jumper, probe, gauge and tester.
      - Put back whatever was moved or borrowed for a test, on other machines too.
      - Return test switches and addresses to their normal settings.
      - Refit guards, earth straps and covers, and take your tapes off.
    next: hand-over
  hand-over:
    kind: action
    title: Hand the machine over
    text: |-
      - If it is fit for use, put it online and watch it load and run a job.
      - If it is not, leave it offline and labelled, and say what happens next.
      - Tell the operator what you found, and name any reel that should not be trusted.
      - Label each part that you removed with the symptom and the machine's serial.
    next: done
  done:
    kind: return
