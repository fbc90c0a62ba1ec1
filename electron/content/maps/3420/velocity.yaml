format: 1
id: 3420/velocity
revision: 1
role: map
title: Tape speed is wrong on a write
summary: Tell a slipping tape from a false tach signal or a capstan off speed.
family: ibm-3420
machines: ['3420']
origin: derived
source: Reasoned from 3803/3420 MLM sections 55, 80 and 85, and the index
covers: ['16-180', '16-200', '17-100', '17-150', '6B-020', '5B-020', '13-510']
tools:
  - tool/oscilloscope
  - tool/field-tester
  - tool/cleaning-kit
entries:
  - id: velocity
    title: A velocity or read-back timing check is on
    step: glaze
    symptoms:
      - velocity check
      - tape slips
      - dynamic reversal
      - slow begin
      - slow end
      - early begin
    when:
      any: ['10.7', '10.4', '9.1', '8.3', '8.5', '8.6']
      none: ['10.5']
steps:
  glaze:
    kind: question
    title: Is the capstan clean and dull?
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: >-
      Tape slips on glaze as it starts, so blocks reach the read head late while the tach looks
      right.
    pages: ['85-004']
    check: capstan-clean
    yes: disc
    no: clean
    unsure: clean
  clean:
    kind: call
    map: 3420/clean-capstan
    next: cleaned
  cleaned:
    kind: question
    title: Does the drive write without speed errors now?
    text: >-
      Run the job, with short blocks so that the capstan starts often. Bytes 8 to 10 should show
      no errors.
    check: job
    yes: end-cleaned
    no: disc
    unsure: disc
  disc:
    kind: question
    title: Is the tach clean?
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: >-
      Inspect it as 08-140 shows. Dirt drops pulses once a turn, which the control takes for a
      change of speed.
    pages: ['08-140']
    check: tach-clean
    yes: speed
    no: clean-tach
    unsure: speed
  clean-tach:
    kind: action
    title: Clean the capstan tach
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: 'It is delicate: use only the method on 08-140.'
    pages: ['08-140']
    work:
      action: clean
      part: 3420/capstan-tach
    next: clean-tach-retest
  clean-tach-retest:
    kind: question
    title: Does the drive write without speed errors now?
    text: >-
      Run the job, with short blocks so that the capstan starts often. Bytes 8 to 10 should show
      no errors.
    check: job
    yes: end-clean-tach
    no: speed
    unsure: speed
  speed:
    kind: choice
    title: What speed does the tach show?
    danger: >-
      The drive is live and its reels can start. Remove rings and watches, and keep hands and leads
      clear.
    caution: >-
      Connect the field tester with the drive unloaded and offline. Set it to Stop before changing
      direction or pressing RESET.
    inside: true
    text: >-
      Run a work tape steadily forward from the field tester. Scope the tach at the points on 08-130
      (Models 3, 5, 7) or 08-120 (Models 4, 6, 8), and compare its period with a good drive of the
      same model.
    pages: ['08-120', '08-130', '16-180']
    check: capstan-speed
    options:
      - id: slow
        label: Too slow
        next: drag
      - id: fast
        label: Too fast
        next: card
      - id: good
        label: Right
        next: squaring
    unsure: squaring
  drag:
    kind: question
    title: Is the air bearing pressure as on the decal?
    caution: Disconnect the gauge before a load or unload; the surge can damage it.
    inside: true
    text: Without its air film the tape drags on the bearings.
    pages: ['08-405']
    check: pressure-good
    yes: motor
    no: to-pneumatics-pressure
    unsure: motor
  motor:
    kind: swap
    title: Try another capstan motor
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: Suspect it if it gets full drive and still runs slow. Align the new one.
    pages: ['08-040', '08-050']
    part: 3420/capstan-motor
    retest: >-
      Run the job, with short blocks so that the capstan starts often. Bytes 8 to 10 should show
      no errors.
    cured: end-motor
    notCured: driver
    unsure: driver
  driver:
    kind: swap
    title: Try another capstan driver
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: A weak driver often shows in one direction only.
    pages: ['6A-120', '6B-200']
    part: 3420/capstan-driver
    retest: >-
      Run the job, with short blocks so that the capstan starts often. Bytes 8 to 10 should show
      no errors.
    cured: end-driver
    notCured: card
    unsure: card
  squaring:
    kind: action
    title: Adjust the tach squaring
    danger: >-
      The drive is live and its reels can start. Remove rings and watches, and keep hands and
      leads clear.
    caution: Let the lamp warm up for 20 to 30 minutes first.
    inside: true
    text: >-
      Bring the waveform within the limits on 08-130 (Models 3, 5, 7) or 08-120 (Models 4, 6, 8).
    pages: ['08-120', '08-130']
    work:
      action: adjust
      part: 3420/capstan-tach
    next: squaring-retest
  squaring-retest:
    kind: question
    title: Does the drive write without speed errors now?
    text: >-
      Run the job, with short blocks so that the capstan starts often. Bytes 8 to 10 should show
      no errors.
    check: job
    yes: end-squaring
    no: card
    unsure: card
  card:
    kind: swap
    title: Try the capstan control cards, one at a time
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: Take them from a drive of the same model.
    pages: ['19-010', '19-011']
    part: 3420/capstan-control-card
    retest: >-
      Run the job, with short blocks so that the capstan starts often. Bytes 8 to 10 should show
      no errors.
    cured: end-card
    notCured: stuck
    unsure: stuck
  to-pneumatics-pressure:
    kind: call
    map: 3420/pneumatics
    entry: pressure
  end-cleaned:
    kind: end
    title: The capstan was glazed
    outcome: repaired
  end-clean-tach:
    kind: end
    title: The capstan tach was dirty
    outcome: repaired
  end-motor:
    kind: end
    title: The capstan motor was weak
    outcome: repaired
  end-driver:
    kind: end
    title: The capstan driver had failed
    outcome: repaired
  end-squaring:
    kind: end
    title: The tach squaring was out of adjustment
    outcome: repaired
  end-card:
    kind: end
    title: A capstan control card had failed
    outcome: repaired
  stuck:
    kind: end
    title: The speed error is not yet found
    text: Record the tach and motor waveforms at a start and a reversal.
    pages: ['16-180', '16-200']
    outcome: escalate
