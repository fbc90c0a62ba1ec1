format: 1
id: '292x/rejects'
revision: 1
role: map
title: 292X command rejects
summary: >-
  Takes each reject code to its cause: the operator, the program, the tape or the drive.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: derived
source: 292X manual 4.3.15.3 and 5.5.1
covers: ['4.3.15.3', '5.5.1']
tools: [tool/292x-scratch-tape]
entries:
  - id: start
    title: The host reports a reject code
    step: code
    symptoms: [command reject, reject code, operation incomplete]
    when:
      rejectCodes:
        [
          1,
          2,
          3,
          4,
          5,
          6,
          7,
          8,
          9,
          10,
          11,
          12,
          13,
          14,
          15,
          16,
          17,
          18,
          19,
          20,
          21,
          22,
          23,
          24,
          25,
          26,
          27,
          28,
          29,
          30,
          31,
          32,
          33,
          34,
          35,
          36,
          37,
          38,
          39,
          40,
          41,
          42,
          43,
          44,
          45,
          46,
          47,
          48,
          49,
          50,
          51,
          52,
          53,
          54,
          55,
          56,
          57,
          58,
          59,
          60,
          61,
          62,
          63,
        ]
  - id: reject-pertec-sense
    title: Command reject, in the industry sense
    step: code
    symptoms: [command rejected]
    when:
      senses: [pertec-sense]
      any: ['4.4', '4.6']
  - id: reject-pertec-controller
    title: Command reject, in the controller sense
    step: code
    symptoms: [command rejected]
    when:
      senses: [pertec-controller]
      any: ['7.1']
  - id: reject-stk-dsb
    title: Command reject, in the drive status bytes
    step: code
    symptoms: [command rejected]
    when:
      senses: [stk-dsb]
      any: ['63.1']
  - id: not-ready-pertec-sense
    title: Not ready, in the industry sense
    step: stopped
    symptoms: [not ready]
    when:
      senses: [pertec-sense]
      any: ['0.1']
  - id: illegal-pertec-sense
    title: Illegal command or BOT reached, in the industry sense
    step: program
    symptoms: [illegal command, backspace into BOT]
    when:
      senses: [pertec-sense]
      any: ['0.0', '4.0']

steps:
  code:
    kind: choice
    title: Which reject code is it, in hex?
    text: >-
      Table 4-10 prints the codes in octal, and table 5-12 the same numbers in hex. Make sure which
      the host has used.
    pages: ['4.3.15.3', '5.5.1']
    options:
      - id: ready
        label: '01 or 11: not ready, or ready dropped'
        capture:
          rejectCodes: [1, 17]
        next: stopped
      - id: cache
        label: '02: internal interface error'
        capture:
          rejectCodes: [2]
        next: internal
      - id: protect
        label: '05: file protected'
        capture:
          rejectCodes: [5]
        next: to-sensors-protect
      - id: program
        label: '07, 10, 13, 16 or 19: command not allowed here'
        capture:
          rejectCodes: [7, 16, 19, 22, 25]
        next: program
      - id: read
        label: '09 or 15: no ID burst, or blank tape'
        capture:
          rejectCodes: [9, 21]
        next: recorded
      - id: density
        label: '18: wrong density'
        capture:
          rejectCodes: [24]
        next: density
      - id: motion
        label: '1A: no tape motion'
        capture:
          rejectCodes: [26]
        next: to-capstan
      - id: write
        label: '06, 08, 0C, 0F, 14, 1B or 1D to 1F: write or read-back failed'
        capture:
          rejectCodes: [6, 8, 12, 15, 20, 27, 29, 30, 31]
        next: to-write
      - id: other
        label: 03 (no write data), or a reserved code
        capture:
          rejectCodes: [3]
        next: to-interface-data
    unsure: escalate

  internal:
    kind: branch
    if:
      machines: ['2925']
    then: to-cache
    else: escalate

  stopped:
    kind: question
    title: Is MACH CHK flashing?
    text: If it is not, the drive was offline, rewinding or reset when the command came.
    pages: ['2.4.5']
    check: machine-check
    yes: to-intermittent
    no: operator

  program:
    kind: question
    title: Does the same program run on another drive of this type?
    text: >-
      Look in its log for a backward command at BOT, two speed changes with no motion, a loop test
      away from BOT, or a read of an empty cache.
    yes: false-bot
    no: software
    unsure: software

  false-bot:
    kind: question
    title: Does EOT/BOT light in mid-tape?
    text: Watch it while routine 00 runs. If it stays dark, suspect a stuck command line.
    pages: ['2.4.3']
    yes: to-sensors-markers
    no: to-interface-data
    unsure: to-interface-data

  recorded:
    kind: question
    title: Does the reel hold 1600 or 6250 bpi data at that point?
    text: >-
      Try it on another drive. A new reel, an 800 bpi one or a read past the last tape mark gives
      these codes on a sound drive. Answer yes if the reject came on a write.
    yes: to-read
    no: blank
    unsure: to-read

  density:
    kind: action
    title: Set the density to suit the host
    text: >-
      With the tape at BOT, press DENSITY until SYS SEL lights, or the density that the job asks for.
    pages: ['2.4.8']
    next: density-retest

  density-retest:
    kind: question
    title: Does the site's job now run?
    text: >-
      Close up, let the drive warm up and repeat the work that failed. It should finish with no
      fault code, reject or data check.
    check: job
    yes: density-cured
    no: to-interface-data
    unsure: to-interface-data

  to-sensors-protect:
    kind: call
    map: '292x/sensors'
    entry: protect

  to-capstan:
    kind: call
    map: '292x/capstan'

  to-write:
    kind: call
    map: '292x/write'

  to-interface-data:
    kind: call
    map: '292x/interface'
    entry: data

  to-cache:
    kind: call
    map: '292x/cache'

  to-intermittent:
    kind: call
    map: '292x/intermittent'

  to-sensors-markers:
    kind: call
    map: '292x/sensors'
    entry: markers

  to-read:
    kind: call
    map: '292x/read'

  density-cured:
    kind: end
    title: The panel density disagreed with the host
    outcome: repaired

  operator:
    kind: end
    title: The drive was not ready for the command
    text: >-
      Load, wait for READY, press ON LINE and run the job again. See that the host waits for a
      rewind to end.
    pages: ['2.6']
    outcome: changed-symptom

  blank:
    kind: end
    title: The reel has nothing that this drive can read there
    text: Mount the right reel, or correct the file count in the job.
    outcome: changed-symptom

  software:
    kind: end
    title: The host's command sequence is the suspect
    text: >-
      Give its programmer the reject code and the last few commands, with tables 4-10 and 5-12.
    pages: ['4.3.15.3', '5.5.1']
    outcome: escalate

  escalate:
    kind: end
    title: The reject is not explained
    text: >-
      Get the raw sense bytes, read straight after the failing command, and decode them again.
    pages: ['4.3.15.3', '5.5.1']
    outcome: escalate
