format: 1
id: 3420/install
revision: 1
role: procedure
title: Install a 3420 tape unit
summary: IBM's installation checklist for one drive. Run it for each address.
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 90-000 and 90-020
covers: ['90-000', '90-020']
tools:
  [
    tool/field-tester,
    tool/digital-voltmeter,
    tool/oscilloscope,
    tool/pressure-vacuum-gauge,
    tool/master-skew-tape,
    tool/scratch-tape,
  ]
entries:
  - id: start
    title: Install a 3420 tape unit
    step: safety
    symptoms: [install a drive, installation checklist, move a drive]
steps:
  safety:
    kind: call
    map: common/safety
    next: unpack
  unpack:
    kind: action
    title: Unpack the drive
    danger: Wear safety glasses to cut steel bands. Lift nothing over 60 lb (27 kg).
    caution: Leave out no step, check or adjustment of the installation.
    text: >-
      Follow the instructions in the plastic envelope on the unit, and file them for the next move.
      Clear the packing from the work area.
    pages: ['90-000']
    next: airflow
  airflow:
    kind: action
    title: Take the packing tape off the airflow switch
    danger: The switch contains mercury. Take care not to break it.
    inside: true
    text: Do this before the drive is moved into place.
    pages: ['90-000']
    next: front-kickplate
  front-kickplate:
    kind: call
    map: 3420/install-kickplates
    entry: front
    next: grounding
  grounding:
    kind: call
    map: 3420/install-checks
    entry: grounding
    next: place
  place:
    kind: action
    title: Move the drive into place and take the wire seal off J1
    text: J1 is its power connector.
    pages: ['90-000', '90-180']
    next: cables
  cables:
    kind: call
    map: 3420/install-cables
    next: kickplates
  kickplates:
    kind: call
    map: 3420/install-kickplates
    next: seating
  seating:
    kind: action
    title: Check that every card and cable is seated
    danger: Lock off the supply and prove it dead before reaching in.
    inside: true
    text: Give most care to the write head and read head cards. Check the factory jumpers as you go.
    pages: ['90-000']
    next: power
  power:
    kind: call
    map: 3420/install-power
    next: model
  model:
    kind: branch
    if: { machines: ['3420-4', '3420-6', '3420-8'] }
    then: tester
    else: checks
  tester:
    kind: question
    title: Is the field tester already at EC 734316?
    text: A converted tester has a 16/32/64 label beside its data rate switch.
    pages: ['90-170']
    yes: checks
    no: convert
    unsure: convert
  convert:
    kind: call
    map: 3420/convert-field-tester
    next: checks
  checks:
    kind: call
    map: 3420/install-checks
    next: diagnostics
  diagnostics:
    kind: call
    map: 3420/install-diagnostics
    next: autocleaner
  autocleaner:
    kind: call
    map: 3420/install-checks
    entry: autocleaner
    next: close
  close:
    kind: action
    title: Refit every guard and cover
    text: The drive is ready to hand over once no check is left open.
    pages: ['90-020']
    next: done
  done:
    kind: return
