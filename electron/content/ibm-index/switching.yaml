- topic: A tape unit is not selected properly through the 1x8 selection logic
  kind: symptom
  pages: ['18-000', '18-001', '18-005']
  keywords: selection, tape control to and from device chart

- topic: 'Device switching fails: the failure modes and where to start'
  kind: symptom
  pages: ['18-010']
  keywords: device switch feature, communicator, using section 18

- topic: Finding the most probable cause of a device switch fault
  kind: procedure
  pages: ['18-015']
  keywords: device switching, analysis

- topic: Troubleshooting the device switch step by step
  kind: procedure
  pages: ['18-020', '18-028', '18-029']
  keywords: device switching, cards and cables, reference charts, ALD XC70x line names

- topic: Device switch rules, definitions and cabling
  kind: theory
  pages: ['18-011']
  keywords: device switching, tape subsystem cabling, configuration

- topic: Block diagram and logic of the 2x8 device switch
  kind: theory
  pages: ['18-012', '58-055', '58-080']
  keywords: functional units, communicator, crosspoint, operator panel switches

- topic: Block diagram of the 3x8 and 4x8 device switches
  kind: theory
  pages: ['18-013']
  keywords: device switching, logic

- topic: The lines between a device and the SDI logic
  kind: theory
  pages: ['18-030', '18-032']
  keywords: table

- topic: How device switching shares tape units among two, three or four controls
  kind: theory
  pages: ['58-050', '58-051']
  keywords: '2, 3 or 4 control switch, configurations'

- topic: Device switch operation and lines, with the 2x16 and 4x16 logic
  kind: theory
  pages: ['58-060', '58-070']
  keywords: line definitions, priority

- topic: The device switch node and the inbound crosspoint switch
  kind: theory
  pages: ['58-090', '58-110']
  keywords: logic, schematic

- topic: Switching between System/360 and System/370 channel signalling
  kind: theory
  pages: ['58-005']
  keywords: S/360, S/370, Data In handling, Service In, Service Out

- topic: How the two-channel switch (TCS) works
  kind: theory
  pages: ['58-010']
  keywords: address decoders

- topic: 'Two-channel switch: reserve, release, selection and resets'
  kind: theory
  pages: ['58-011']
  keywords: TCS, Sense Reserve, Sense Release, partitioning, implicit connection, interface switch control, trap channel A/B

- topic: 'Two-channel switch: busy, ending status and contingent connection'
  kind: theory
  pages: ['58-012']
  keywords: TCS, control unit end, device end, stack, stack interrupt

- topic: 'The tie breaker: when both channels select at once'
  kind: theory
  pages: ['58-012', '58-030']
  keywords: TCS, two-channel switch, selection logic
