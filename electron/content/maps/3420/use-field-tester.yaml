format: 1
id: 3420/use-field-tester
revision: 1
role: procedure
title: Use the field tester
summary: Connect the 3420 field tester, move or write tape offline, and remove it safely.
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 80-020 and 90-170
covers: ['80-020', '90-170']
tools: [tool/field-tester, tool/scratch-tape, tool/digital-voltmeter]
entries:
  - id: start
    title: Use the field tester
    step: offline
    symptoms: [field tester, run the drive offline, tester dumps tape]
  - id: remove
    title: Remove the field tester
    step: remove
steps:
  offline:
    kind: action
    title: Unload the drive and switch it offline at the logic gate
    danger: >-
      Mains, belts and reel motors are exposed while power is on. Take off rings and watches, use
      one hand, and have someone near who can switch off.
    caution: >-
      Use only tester 1765342, never the 2420 tester. A mistake in connecting it can damage both
      tester and drive.
    inside: true
    text: The tester runs one drive. To exercise several together, use the CE panel of the 3803.
    pages: ['80-020']
    next: levels
  levels:
    kind: question
    title: Are A1L6D04 and A1L6B03 both at ground?
    caution: Do not let the probe bridge two pins.
    inside: true
    text: That proves the offline switch. Online, D04 is at +6 V and B03 at -4 V.
    pages: ['80-020']
    yes: model
    no: switch-fault
    unsure: switch-fault
  switch-fault:
    kind: action
    title: Leave the tester unplugged until the drive is proved offline
    text: >-
      Trace the interface disable and offline lines on logic page FT910, then start this procedure
      again.
    pages: ['80-020']
    next: done
  model:
    kind: branch
    if: { machines: ['3420-4', '3420-6', '3420-8'] }
    then: level
    else: plug
  level:
    kind: question
    title: Is the tester at EC 734316?
    text: >-
      Models 4, 6 and 8 need that level. A converted tester has a 16/32/64 label beside its data
      rate switch.
    pages: ['80-020', '90-170']
    yes: jumper
    no: convert
    unsure: convert
  convert:
    kind: call
    map: 3420/convert-field-tester
    next: jumper
  jumper:
    kind: action
    title: For 6250 operation, jumper K2P02 to M2D06
    inside: true
    text: >-
      The jumper is temporary. These models double the write frequency, so the data rate switch
      gives 1600, 3200 and 6400 fci. Those are test rates, not the online densities.
    pages: ['80-020']
    next: plug
  plug:
    kind: action
    title: Set the tester to Stop and plug it in at A1N5
    inside: true
    text: >-
      Use the wiring side of the gate. The arrow on the cable points up, and the notches face the
      centre of the gate. With the tester at Read, Select lights on the operator panel.
    pages: ['80-020']
    next: load
  load:
    kind: action
    title: Load a tape and make the drive ready
    caution: >-
      Go to Stop before you change direction, reset or unload. Otherwise the drive may dump tape or
      run it off the reel.
    text: >-
      Use Ld Rew, then Start. Ld Rew also rewinds a loaded tape, and Reset works as it does on the
      operator panel.
    pages: ['80-020']
    next: motion
  motion:
    kind: choice
    title: What do you need the drive to do?
    pages: ['80-020']
    options:
      - { id: go, label: Read continuously, next: go }
      - { id: start-stop, label: Start and stop, next: start-stop }
      - { id: alternate, label: Shuttle back and forth, next: alternate }
      - { id: write, label: Write, next: write }
      - { id: leave, label: 'Nothing yet: leave the tester connected', next: done }
  go:
    kind: action
    title: Select Read, then Fwd or Bkwd, then Go
    text: The tape runs until you select Stop.
    pages: ['80-020']
    next: finished
  start-stop:
    kind: action
    title: Select Read and a direction, then St/Stop
    text: >-
      Up/Fwd sets the time in motion, and Dn/Bkwd the time at rest. Slow stretches their range to
      about 3 s, and Fast shortens it to about 7 ms.
    pages: ['80-020']
    next: finished
  alternate:
    kind: action
    title: Select Read and Alt Dir, then Go
    caution: Do not press the drive's Reset while it is shuttling.
    text: >-
      Up/Fwd sets the forward time, Dn/Bkwd the backward time, and Slow/Fast their range. Alt Dir
      works only in read.
    pages: ['80-020']
    next: finished
  write:
    kind: action
    title: Select a data rate, Write and Fwd, then Go or St/Stop
    caution: This overwrites the tape. Use a scratch reel with its ring in.
    text: |-
      In start/stop writing the gap is 0.528 in (13.4 mm) for PE and 0.275 in (7.0 mm) for GCR.
      - Models 3, 5, 7: 8 is 800 fci (NRZI), 16 is 1600 fci and 32 is 3200 fci (PE).
      - Models 4, 6, 8: 16, 32 and 64 are 1600, 3200 and 6400 fci.
    pages: ['80-020']
    next: finished
  finished:
    kind: choice
    title: What next?
    text: Select Stop before you touch any other switch.
    pages: ['80-020']
    options:
      - { id: leave, label: Leave the tester connected for other work, next: done }
      - { id: again, label: Another kind of motion, next: motion }
      - { id: remove, label: Remove the tester, next: remove }
  remove:
    kind: action
    title: Select Stop, unload, and unplug the tester
    danger: >-
      Mains, belts and reel motors are exposed while power is on. Take off rings and watches, use
      one hand, and have someone near who can switch off.
    caution: Never plug or unplug the tester with a tape loaded.
    inside: true
    text: >-
      Rew Unld rewinds and unloads. Take off the K2P02 to M2D06 jumper if you fitted it, and set the
      switch at the gate back to online.
    pages: ['80-020', '90-170']
    next: done
  done:
    kind: return
