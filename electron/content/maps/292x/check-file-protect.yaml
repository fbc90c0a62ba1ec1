format: 1
id: '292x/check-file-protect'
revision: 1
role: procedure
title: Check the 292X file protect sensor
summary: Load a tape with and without a write enable ring.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.2.4, 8.4.2 and 8.4.3'
covers: ['8.2.4', '8.4.2', '8.4.3']
tools: [tool/292x-scratch-tape]
entries:
  - id: start
    title: Check the 292X file protect sensor
    step: ring
steps:
  ring:
    kind: question
    title: With a write enable ring, is FILE PROT out?
    caution: The machine reel cover must be in place before the tape path door is closed.
    text: Switch on and load a scratch tape that has a ring.
    pages: ['8.2.4']
    yes: no-ring
    no: failed

  no-ring:
    kind: question
    title: Without the ring, is FILE PROT lit?
    text: Unload, take out the ring and load again.
    pages: ['8.2.4']
    yes: done
    no: failed

  failed:
    kind: action
    title: Check the alignment of the sensor
    danger: Switch off the main breaker first.
    text: >-
      See that it sits on its locating pin with its shims, and that J27 is home. Repeat both loads
      before trusting the drive with a protected tape.
    inside: true
    pages: ['8.2.4']
    next: done

  done:
    kind: return
