format: 1
id: 3420/sense-analysis
revision: 1
role: map
title: Sense analysis
summary: Sort the 24 sense bytes, causes before consequences, and choose a MAP.
family: ibm-3420
machines: ['3420', '3803']
origin: derived
source: Reasoned from 3803/3420 MLM sections 40 and 75, and the index
covers: ['14-000', '00-009', '00-005', '15-080', '15-100', '16-000']
tools:
  - tool/scratch-tape
entries:
  - id: sense
    title: There is sense data to sort
    step: first
    symptoms:
      - unit check
      - equipment check
      - sense bytes
      - sense all zeros
    when:
      any: ['0.3', '4.1', '4.6']
steps:
  first:
    kind: choice
    title: Which is the first of these that the sense shows?
    text: >-
      Go down the list in order: a fault higher up also sets bits lower down. Offline, display
      the sense at the CE panel.
    pages: ['14-000', '12-012']
    options:
      - id: alu
        label: Microprocessor error (byte 4 bit 0)
        capture:
          any: ['4.0']
        next: to-microprocessor
      - id: bus
        label: Bus Out Check (byte 0 bit 2)
        capture:
          any: ['0.2']
        next: to-interface
      - id: power
        label: Power check (byte 18 bit 0)
        capture:
          any: ['18.0']
        next: to-power
      - id: load
        label: Load Failure (byte 7 bit 7) or Load Check (byte 21 bit 7)
        capture:
          any: ['7.7', '21.7']
        next: to-load-sequence
      - id: current
        label: Write current or erase failure (byte 6 bit 1, byte 7 bit 5)
        capture:
          any: ['6.1', '7.5']
        next: to-write-current
      - id: dropped
        label: Lamp, column, reset or air (byte 7 bits 0 to 3, or 6)
        capture:
          any: ['7.0', '7.1', '7.2', '7.3', '7.6']
        next: to-dropping-ready
      - id: not-ready
        label: Intervention Required (byte 0 bit 1)
        capture:
          any: ['0.1']
        next: to-intervention-required
      - id: other
        label: None of these
        next: second
    unsure: none
  second:
    kind: choice
    title: Is a command or the tape's motion at fault?
    text: >-
      Again take the first that applies. Equipment Check is only a summary; byte 10 usually holds
      its cause.
    pages: ['16-000']
    options:
      - id: reject
        label: Command Reject (byte 0 bit 0)
        capture:
          any: ['0.0']
        next: to-command-reject
      - id: status
        label: Command or control status reject (byte 10 bit 0 or 2)
        capture:
          any: ['10.0', '10.2']
        next: to-status-reject
      - id: tach
        label: Tach Start Failure (byte 10 bit 5)
        capture:
          any: ['10.5']
        next: to-tach-start-failure
      - id: speed
        label: >-
          Velocity, reversal or read-back timing (byte 10 bit 4 or 7, byte 9 bit 1, byte 8 bit 3,
          5 or 6)
        capture:
          any: ['10.4', '10.7', '9.1', '8.3', '8.5', '8.6']
        next: to-velocity
      - id: overrun
        label: Overrun or Word Count Zero (byte 0 bit 5 or 6)
        capture:
          any: ['0.5', '0.6']
        next: to-overrun
      - id: capable
        label: Not Capable (byte 1 bit 7)
        capture:
          any: ['1.7']
        next: to-not-capable
      - id: converter
        label: Data Converter Check (byte 0 bit 7)
        capture:
          any: ['0.7']
        next: to-seven-track
      - id: other
        label: None of these
        next: third
    unsure: third
  third:
    kind: choice
    title: What does the sense say about the data?
    text: Byte 1 bit 5 is on if the drive was writing. Note the tracks in byte 2.
    pages: ['00-009']
    options:
      - id: compare
        label: Compare, buffer or write trigger check (byte 3 bit 7, byte 9 bit 2, byte 4 bit 3)
        capture:
          any: ['3.7', '9.2', '4.3']
        next: to-crc-and-compare
      - id: burst
        label: ID burst, SAGC or no block (byte 5 bit 3, byte 8 bit 4, byte 10 bit 3)
        capture:
          any: ['5.3', '8.4', '10.3']
        next: to-id-burst
      - id: write
        label: Data Check (byte 0 bit 4) on a write
        capture:
          all: ['0.4', '1.5']
        next: to-write-data-check
      - id: skew
        label: Skew Error (byte 3 bit 2) on a read
        capture:
          any: ['3.2']
        next: to-skew
      - id: read
        label: Any other Data Check
        capture:
          any: ['0.4']
        next: to-read-data-check
      - id: corrected
        label: Only corrected errors (byte 9 bit 0, byte 3 bit 4)
        capture:
          any: ['9.0', '3.4']
        next: to-isolate
      - id: other
        label: Nothing
        next: none
    unsure: none
  none:
    kind: question
    title: Does a long rewind go to high speed?
    text: >-
      With no error in the sense, look at the motion. Rewind from well down the reel and listen
      for the change of speed.
    pages: ['3A-170', '3B-170']
    check: rewind-fast
    yes: normal
    no: to-motion-and-rewind-slow
    unsure: normal
  normal:
    kind: question
    title: Did the unit check follow a rewind-unload, or a backward move into load point?
    text: >-
      Both give Unit Check with no data or equipment error. Otherwise look for a channel check
      in the CSW.
    pages: ['15-100', '15-080']
    yes: expected
    no: to-interface-tags
    unsure: to-interface-tags
  to-microprocessor:
    kind: call
    map: 3803/microprocessor
  to-interface:
    kind: call
    map: 3803/interface
  to-power:
    kind: call
    map: 3420/power
  to-load-sequence:
    kind: call
    map: 3420/load-sequence
  to-write-current:
    kind: call
    map: 3420/write-current
  to-dropping-ready:
    kind: call
    map: 3420/dropping-ready
  to-intervention-required:
    kind: call
    map: 3420/intervention-required
  to-command-reject:
    kind: call
    map: 3803/command-reject
  to-status-reject:
    kind: call
    map: 3420/status-reject
  to-tach-start-failure:
    kind: call
    map: 3420/tach-start-failure
  to-velocity:
    kind: call
    map: 3420/velocity
  to-overrun:
    kind: call
    map: 3803/overrun
  to-not-capable:
    kind: call
    map: 3803/not-capable
  to-seven-track:
    kind: call
    map: 3803/seven-track
  to-crc-and-compare:
    kind: call
    map: 3803/crc-and-compare
  to-id-burst:
    kind: call
    map: 3420/id-burst
  to-write-data-check:
    kind: call
    map: 3420/write-data-check
  to-skew:
    kind: call
    map: 3420/skew
  to-read-data-check:
    kind: call
    map: 3420/read-data-check
  to-isolate:
    kind: call
    map: 3420/isolate
  to-motion-and-rewind-slow:
    kind: call
    map: 3420/motion-and-rewind
    entry: slow
  to-interface-tags:
    kind: call
    map: 3803/interface
    entry: tags
  expected:
    kind: end
    title: The unit check is a normal ending
    text: Refer the job's tape positioning to its programmer.
    pages: ['15-100']
    outcome: changed-symptom
