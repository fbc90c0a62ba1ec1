format: 1
id: 3420/write-data-check
revision: 1
role: map
title: Data check on write
summary: Find why a block does not read back as it is written.
family: ibm-3420
machines: ['3420']
origin: derived
source: Reasoned from 3803/3420 MLM sections 53, 55, 75 and 85, and the index
covers: ['5A-000', '5B-000', '17-080', '17-110', '17-170', '17-180', '17-190', '17-220', '17-310']
tools:
  - tool/cleaning-kit
  - tool/scratch-tape
  - tool/oscilloscope
entries:
  - id: write
    title: A write ends with Data Check
    step: head
    symptoms:
      - write errors
      - permanent write error
      - many erase gaps
      - write tape mark check
    when:
      any: ['0.4', '3.0', '3.1', '5.2', '8.0']
      operations: [write]
steps:
  head:
    kind: question
    title: Is the head clean?
    danger: >-
      Unload and switch off first. Keep tape cleaner off skin and clothing, and use no metal tools.
    inside: true
    text: Use the mirror. A speck of oxide lifts the tape off several tracks.
    pages: ['85-001']
    check: head-clean
    yes: cleaner
    no: clean
    unsure: clean
  clean:
    kind: action
    title: Clean the heads
    danger: >-
      Unload and switch off first. Keep tape cleaner off skin and clothing, and use no metal tools.
    inside: true
    text: Wipe them with a lint-free cloth damp with tape cleaner until it comes away clean.
    pages: ['85-001']
    work:
      action: clean
      part: 3420/read-write-head
    next: clean-retest
  clean-retest:
    kind: question
    title: Does the drive write cleanly now?
    text: Run the job at each density in use. There should be no write retries.
    check: job
    yes: end-clean
    no: cleaner
    unsure: cleaner
  cleaner:
    kind: question
    title: Is the cleaner block clear?
    text: A clogged block drops debris back on the tape, so the errors move about.
    pages: ['85-002']
    check: cleaner-clean
    yes: own
    no: brush
    unsure: brush
  brush:
    kind: action
    title: Brush out the cleaner block
    danger: >-
      Unload and switch off first. Keep tape cleaner off skin and clothing, and use no metal tools.
    inside: true
    text: Use the head brush with tape cleaner, then wipe it dry.
    pages: ['85-002']
    work:
      action: clean
      part: 3420/cleaner-block
    next: brush-retest
  brush-retest:
    kind: question
    title: Does the drive write cleanly now?
    text: Run the job at each density in use. There should be no write retries.
    check: job
    yes: end-brush
    no: own
    unsure: own
  own:
    kind: question
    title: Does a known-good tape write cleanly?
    text: >-
      Use the same drive and density. Errors that stay at one place on a reel are the reel's.
    pages: ['00-011']
    check: job-own-tape
    yes: to-isolate-reel
    no: loop
    unsure: loop
  loop:
    kind: question
    title: Does loop write-to-read run without error?
    caution: Disabling the control takes all its drives from the system. Agree it with the site.
    text: >-
      This leaves out the head and tape. Make the drive ready at load point. Disable the control,
      enable the CE panel, enter 8B with the drive's address in all four command positions, select
      Ripple and start. The data flow check lamps should stay dark. Stop with Reset. In NRZI it
      tests only the write triggers.
    pages: ['40-006', '55-005', '75-002']
    check: loop
    yes: skew
    no: to-crc-and-compare-loop
    unsure: skew
  skew:
    kind: question
    title: Is Skew Error on with no envelope check (byte 3 bit 2, without bit 4)?
    text: The skew limit is tighter on a write than on a read.
    pages: ['75-004']
    capture:
      all: ['3.2']
      none: ['3.4']
    yes: to-skew
    no: to-envelope
    unsure: to-envelope
  to-isolate-reel:
    kind: call
    map: 3420/isolate
    entry: reel
  to-crc-and-compare-loop:
    kind: call
    map: 3803/crc-and-compare
    entry: loop
  to-skew:
    kind: call
    map: 3420/skew
  to-envelope:
    kind: call
    map: 3420/envelope
  end-clean:
    kind: end
    title: The head was dirty
    outcome: repaired
  end-brush:
    kind: end
    title: The cleaner block was clogged
    outcome: repaired
