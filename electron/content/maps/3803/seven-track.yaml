format: 1
id: 3803/seven-track
revision: 1
role: map
title: Seven-track and data converter errors
summary: Check the mode first, then the NRZI adjustments and the converter.
family: ibm-3420
machines: ['3420', '3803']
origin: derived
source: Reasoned from 3803/3420 MLM sections 40 and 57, and the index
covers: ['15-070', '17-310']
tools:
  - tool/scratch-tape
  - tool/oscilloscope
entries:
  - id: converter
    title: Data Converter Check is on
    step: written
    symptoms:
      - data converter check
    when:
      any: ['0.7']
  - id: garbled
    title: A seven-track tape reads wrongly
    step: mode
    symptoms:
      - seven-track errors
      - wrong characters
      - translator
      - wrong parity
steps:
  written:
    kind: question
    title: Was the tape written with the converter on?
    text: >-
      It turns three bytes into four characters. Blocks written without it need not divide evenly,
      and then give this check.
    pages: ['15-070']
    yes: mode
    no: normal
    unsure: mode
  mode:
    kind: question
    title: Do the job's density, parity and translation match the tape?
    text: >-
      The tape does not declare them. The control keeps the last Mode Set 1 for all its seven-track
      drives.
    pages: ['40-008']
    yes: plain
    no: set
    unsure: set
  set:
    kind: action
    title: Run with the mode that the tape was written in
    text: >-
      With no label, try each density with each parity. The right pair reads nearly every block.
    pages: ['40-008']
    next: set-retest
  set-retest:
    kind: question
    title: Does the tape read correctly now?
    text: Read it with the job, and compare the data with what is expected.
    check: job
    yes: end-set
    no: plain
    unsure: plain
  plain:
    kind: question
    title: Does a work tape write and read with converter and translator off?
    text: Use odd parity. This tests the NRZI path alone.
    pages: ['12-010']
    yes: stuck
    no: second
    unsure: second
  second:
    kind: question
    title: Does a second seven-track drive fail the same test?
    text: If not, check this drive's skew, to which NRZI is very sensitive.
    pages: ['17-310']
    yes: to-crc-and-compare-read-path
    no: to-skew
    unsure: to-skew
  to-crc-and-compare-read-path:
    kind: call
    map: 3803/crc-and-compare
    entry: read-path
  to-skew:
    kind: call
    map: 3420/skew
  normal:
    kind: end
    title: The check is normal for this tape
    text: >-
      The program must allow for the last byte of each block, or read with the converter off.
    outcome: changed-symptom
  end-set:
    kind: end
    title: The seven-track mode was wrong
    outcome: repaired
  stuck:
    kind: end
    title: The converter or translator is suspect
    text: >-
      Write a known pattern with each on in turn, read it with both off, and record the characters
      that differ.
    pages: ['15-070', '17-010']
    outcome: escalate
