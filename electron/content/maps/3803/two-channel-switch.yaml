format: 1
id: 3803/two-channel-switch
revision: 1
role: map
title: Two-channel switch faults
summary: Find why one channel is shut out.
family: ibm-3420
machines: ['3420', '3803']
origin: derived
source: Reasoned from 3803/3420 MLM sections 58 and 90, and the index
covers: ['13-080', '13-500', '58-010', '58-011', '58-012']
tools:
  - tool/scratch-tape
entries:
  - id: switch
    title: One channel cannot use the control
    step: enabled
    symptoms:
      - two-channel switch
      - busy on one channel
      - stuck reserve
      - no control unit end
steps:
  enabled:
    kind: question
    title: Is that interface enabled at the operator's panel?
    text: A disabled interface passes selection on, so the control seems not to exist.
    pages: ['58-011']
    yes: busy
    no: enable
    unsure: busy
  enable:
    kind: action
    title: Enable the interface
    text: Ask first why it was partitioned.
    pages: ['58-011']
    next: enable-retest
  enable-retest:
    kind: question
    title: Can both channels use the control now?
    text: Run the job from each channel, then from both at once.
    check: job
    yes: end-enable
    no: busy
    unsure: busy
  busy:
    kind: question
    title: Does the channel get Busy with Status Modifier?
    text: 'That is a short busy: the control hears its address but is held by the other side.'
    pages: ['58-012']
    yes: reserved
    no: address
    unsure: address
  reserved:
    kind: question
    title: Is the control reserved (byte 9 bit 7, from the working channel)?
    text: A reserve lasts until that channel releases or resets it.
    pages: ['58-011']
    capture:
      any: ['9.7']
    yes: release
    no: contingent
    unsure: contingent
  release:
    kind: action
    title: Have the owning system release the control
    text: >-
      It must send Sense Release (D4) as the first command of a chain, or a reset. Agree this with
      its operator.
    pages: ['58-011']
    next: release-retest
  release-retest:
    kind: question
    title: Can both channels use the control now?
    text: Run the job from each channel, then from both at once.
    check: job
    yes: end-release
    no: contingent
    unsure: contingent
  contingent:
    kind: action
    title: Have the other system collect its sense data
    text: >-
      After a unit check the control stays with that channel until it sends the same drive something
      other than Test I/O or No-op. Make the drive ready, and have that system send it Sense.
    pages: ['58-012']
    next: contingent-retest
  contingent-retest:
    kind: question
    title: Can both channels use the control now?
    text: Run the job from each channel, then from both at once.
    check: job
    yes: end-contingent
    no: stuck
    unsure: stuck
  address:
    kind: question
    title: Is that interface plugged for the right address and priority?
    danger: >-
      Take the control offline and switch it off first. Its drives lose power with it, so unload
      them.
    inside: true
    text: Each has its own jumpers. Compare them with the configuration worksheet.
    pages: ['90-110', '90-120']
    yes: to-interface-tags
    no: replug
    unsure: to-interface-tags
  replug:
    kind: action
    title: Correct the plugging
    danger: >-
      Take the control offline and switch it off first. Its drives lose power with it, so unload
      them.
    inside: true
    text: Make sure that no other unit on that channel has the address.
    pages: ['90-110']
    work:
      action: adjust
      part: 3803/logic-panel
    next: replug-retest
  replug-retest:
    kind: question
    title: Can both channels use the control now?
    text: Run the job from each channel, then from both at once.
    check: job
    yes: end-replug
    no: to-interface-tags
    unsure: to-interface-tags
  to-interface-tags:
    kind: call
    map: 3803/interface
    entry: tags
  end-enable:
    kind: end
    title: The interface was disabled
    outcome: repaired
  end-release:
    kind: end
    title: The other channel had left the control reserved
    outcome: repaired
  end-contingent:
    kind: end
    title: An uncollected unit check was holding the switch
    outcome: repaired
  end-replug:
    kind: end
    title: One interface was wrongly plugged
    outcome: repaired
  stuck:
    kind: end
    title: The switch does not return to neutral
    text: Record ALU1's address, and whether Control Unit End reaches the waiting channel.
    pages: ['13-080', '13-500', '58-030']
    outcome: escalate
