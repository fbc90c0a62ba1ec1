format: 1
id: 3803/install
revision: 1
role: procedure
title: Install a 3803-2 tape control
summary: IBM's installation checklist for the control, from worksheet to diagnostics.
family: ibm-3420
machines: ['3803-2']
origin: manual
source: 3803/3420 MLM 90-000 to 90-040
covers: ['90-000', '90-010', '90-020', '90-030', '90-040']
tools: [tool/digital-voltmeter, tool/oscilloscope, tool/scratch-tape]
entries:
  - id: start
    title: Install a 3803-2 tape control
    step: safety
    symptoms: [install a tape control, installation checklist, move a subsystem]
steps:
  safety:
    kind: call
    map: common/safety
    next: channel
  channel:
    kind: action
    title: Check that the channel can take the drives
    caution: Leave out no step, check or adjustment of the installation.
    text: |-
      For a 3803-2 at 6250 bpi:
      - 360/65 to 67, 75 and 91: 2860.
      - 360/85 and 195, and 370/165, 165-2, 168 and 195: 2860 or 2880.
      - 370/155, 155-2 and 158: block multiplexer.
      - 370/135 and 145: selector.
      - 360/50: selector, with the 3420-4 only.
      A 3803-1 may share the subsystem, but cannot address a Model 4, 6 or 8.
    pages: ['90-000', '90-010']
    next: worksheet
  worksheet:
    kind: action
    title: Fill in the configuration worksheet
    text: |-
      Agree it with the site. For each control, record:
      - its serial number in decimal, and its features
      - the processor, channel and cable numbers
      - its address in hex, and high or low Select Out priority, for each interface
      - whether it hosts drives 0 to 7 or 8 to F
      - a sketch of the cabling, with key numbers.
    pages: ['90-030', '90-040']
    next: unpack
  unpack:
    kind: action
    title: Unpack the control
    danger: Wear safety glasses to cut steel bands. Lift nothing over 60 lb (27 kg).
    text: >-
      Follow the instructions in the plastic envelope on the unit, and file them for the next move.
      Clear the packing from the work area.
    pages: ['90-000']
    next: grounding
  grounding:
    kind: call
    map: 3803/install-checks
    entry: grounding
    next: place
  place:
    kind: action
    title: Move it into place and take the wire seal off its power plug
    caution: Do not connect the 3803 to the mains until the power checks call for it.
    pages: ['90-000', '90-180']
    next: switched
  switched:
    kind: branch
    if: { feature: device-switch }
    then: device-switch
    else: cables
  device-switch:
    kind: call
    map: 3803/install-device-switch
    next: cables
  cables:
    kind: call
    map: 3803/install-cables
    next: kickplates
  kickplates:
    kind: call
    map: 3803/install-kickplates
    next: plugging
  plugging:
    kind: call
    map: 3803/install-plugging
    next: seating
  seating:
    kind: action
    title: Check that every card and cable is seated
    danger: Lock off the supply and prove it dead before reaching in.
    inside: true
    text: Check the factory jumpers as you go.
    pages: ['90-000']
    next: power
  power:
    kind: call
    map: 3803/install-power
    next: checks
  checks:
    kind: call
    map: 3803/install-checks
    next: drives
  drives:
    kind: action
    title: Bring each drive as far as its diagnostics
    text: >-
      The online tests need working drives. Run "Install a 3420 tape unit" for each, up to the end
      of its checks and adjustments.
    pages: ['90-020']
    next: diagnostics
  diagnostics:
    kind: call
    map: 3803/install-diagnostics
    next: file
  file:
    kind: action
    title: File the worksheet and close up
    text: >-
      Keep it at the front of the subsystem ALDs, as the record of the cabling. Refit every guard
      and cover.
    pages: ['90-030']
    next: done
  done:
    kind: return
