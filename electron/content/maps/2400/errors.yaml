format: 1
id: 2400/errors
revision: 1
role: map
title: 2400 series errors and recovery
summary: Sort the six sense bytes, and judge what the system's retries have already proved.
family: ibm-2400
machines: ['2401', '2402', '2403', '2404', '2415', '2420']
origin: derived
source: Reasoned from the IBM 2400 series manual, error recovery procedures
covers: []
tools:
  - tool/scratch-tape
  - tool/cleaning-kit
entries:
  - id: error
    title: A 2400 series drive gives a unit check
    step: sort
    symptoms:
      - 2400 error
      - 2401 data check
      - 2415 error
      - 2803 equipment check
    when:
      any:
        [
          '0.0',
          '0.1',
          '0.2',
          '0.3',
          '0.4',
          '0.5',
          '0.6',
          '0.7',
          '1.0',
          '1.7',
          '3.0',
          '3.1',
          '3.2',
          '3.3',
          '3.4',
          '3.7',
          '4.0',
          '4.1',
          '4.2',
          '4.3',
          '4.4',
          '4.5',
          '4.6',
          '4.7',
        ]
steps:
  sort:
    kind: choice
    title: Which is the first of these that the sense shows?
    text: Byte 4 does not mean what it does on a 3420.
    options:
      - id: equipment
        label: Equipment Check (byte 0 bit 3), C Compare (byte 3 bit 7) or byte 4
        capture:
          any: ['0.3', '3.7', '4.0', '4.1', '4.2', '4.3', '4.4', '4.5', '4.6', '4.7']
        next: equipment
      - id: channel
        label: Bus Out Check, Overrun or Word Count Zero (byte 0 bit 2, 5 or 6)
        capture:
          any: ['0.2', '0.5', '0.6']
        next: channel
      - id: ready
        label: Intervention Required (byte 0 bit 1)
        capture:
          any: ['0.1']
        next: ready
      - id: reject
        label: Command Reject (byte 0 bit 0)
        capture:
          any: ['0.0']
        next: ring
      - id: data
        label: Data Check (byte 0 bit 4)
        capture:
          any: ['0.4']
        next: clean
      - id: format
        label: Not Capable or Data Converter Check (byte 1 bit 7, byte 0 bit 7)
        capture:
          any: ['1.7', '0.7']
        next: format
      - id: other
        label: Anything else
        next: clean
    unsure: clean
  equipment:
    kind: question
    title: Does a second drive on this control fail in the same way?
    text: >-
      The tape's position is unknown after an equipment check, so restart the job. Reject Tape
      Unit points to the drive; clock and compare errors to the control.
    yes: control
    no: drive
    unsure: drive
  ready:
    kind: action
    title: Make the drive ready
    text: >-
      If byte 1 bits 1 and 2 are both off, check its power, address and cable. Otherwise load
      it and press START.
    next: ready-retest
  ready-retest:
    kind: question
    title: Does the job run cleanly now?
    text: Run it on the same drive, and check that no retries are logged.
    check: job
    yes: end-ready
    no: drive
    unsure: drive
  ring:
    kind: question
    title: Was it a write to a protected reel (byte 1 bit 6)?
    text: If not, the command is invalid or needs a feature that the control lacks.
    capture:
      all: ['1.6']
      operations: [write]
    yes: fit
    no: format
    unsure: format
  fit:
    kind: action
    title: Fit a ring, if the reel's owner agrees
    text: FILE PROTECT should go out once the tape is loaded.
    next: fit-retest
  fit-retest:
    kind: question
    title: Does the job run cleanly now?
    text: Run it on the same drive, and check that no retries are logged.
    check: job
    yes: end-fit
    no: drive
    unsure: drive
  clean:
    kind: action
    title: Clean the head, guides and cleaner blade
    danger: >-
      Unload and switch off first. Keep tape cleaner off skin and clothing, and use no metal tools.
    inside: true
    text: >-
      Wipe them with a lint-free cloth damp with tape cleaner, until it comes away clean. Another
      retry will not do instead: a permanent error has already survived at least 40 rereads or 15
      rewrites (nine on a System/360 Model 20).
    next: clean-retest
  clean-retest:
    kind: question
    title: Does the job run cleanly now?
    text: Run it on the same drive, and check that no retries are logged.
    check: job
    yes: end-clean
    no: own
    unsure: own
  own:
    kind: question
    title: Does the job run on a known-good tape?
    text: Keep the same drive and density.
    check: job-own-tape
    yes: reel
    no: equipment
    unsure: equipment
  reel:
    kind: action
    title: Move the data to a sound reel
    text: Try another drive for the copy. A bad block may read in the opposite direction.
    work:
      action: replace
      part: common/tape-reel
    next: reel-retest
  reel-retest:
    kind: question
    title: Does the job run cleanly now?
    text: Run it on the same drive, and check that no retries are logged.
    check: job
    yes: end-reel
    no: drive
    unsure: drive
  channel:
    kind: end
    title: The transfer to or from the channel fails
    text: >-
      The system retries a bus out check or an overrun five times. Check the cables and terminators,
      the channel's load and the CCW.
    outcome: escalate
  end-ready:
    kind: end
    title: The drive was not ready
    outcome: repaired
  end-fit:
    kind: end
    title: The reel had no write-enable ring
    outcome: repaired
  format:
    kind: end
    title: The job or the tape does not suit this drive
    text: >-
      Check the command, tracks, density and mode. A converter check is normal on a binary tape
      written without the converter.
    outcome: changed-symptom
  end-clean:
    kind: end
    title: The tape path was dirty
    outcome: repaired
  end-reel:
    kind: end
    title: The tape was damaged
    outcome: repaired
  drive:
    kind: end
    title: The fault is in the drive
    text: >-
      Record the sense bytes, command and tracks in error, and go to the drive's own maintenance
      manual.
    outcome: escalate
  control:
    kind: end
    title: The fault is in the control
    text: >-
      Record the sense bytes from both drives, and go to the control's own maintenance manual.
    outcome: escalate
