format: 1
id: '292x/replace-lower-swing-arm'
revision: 1
role: procedure
title: Replace the 292X lower swing arm
summary: >-
  Change the arm, set the retractor switch and connecting rod, then realign the tape path.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.3.1'
covers: ['8.3.1']
tools:
  [
    tool/292x-torx-t15,
    tool/292x-torx-t25,
    tool/292x-scratch-tape,
    tool/292x-skew-tape,
    tool/292x-oscilloscope,
    tool/292x-developer,
    tool/292x-loupe,
  ]
entries:
  - id: start
    title: Replace the 292X lower swing arm
    step: off
steps:
  off:
    kind: action
    title: Switch off the main breaker
    danger: >-
      Mains voltage is present inside the drive, and the reels and swing arms can move while it is
      on.
    text: >-
      It is behind the right front cover. On a vertical drive, release the deck lock (figure
      8-1) to reach the back of the deck. The rack can tip with the deck open, so see first
      that it is ballasted or secured.
    pages: ['8.1']
    next: free

  free:
    kind: action
    title: Unplug the arm and free the connecting rod
    caution: 'Do not let the arms snap down on their springs: it can put them out of line.'
    text: |-
      - Unplug J24 (tach), J34 (retractor switch) and J17 (retractor motor).
      - Push the bottom of the rod up until the arms are extended (figure 8-3). Take off any stop collar.
      - If the retractor arm ends in a loop, remove the rod end. If it ends in a slot, loosen the screw.
    inside: true
    pages: ['8.3.1']
    next: remove

  remove:
    kind: action
    title: Remove the lower arm
    text: >-
      Unhook its spring from the post on the deck. Take out the three pivot plate screws, and ease
      the rollers out through the holes in the deck.
    inside: true
    pages: ['8.3.1']
    next: fit

  fit:
    kind: action
    title: Fit the new arm
    caution: >-
      Clean the threads of Torx screws that go into the aluminium deck. Start them by hand and do
      not overtighten.
    text: >-
      Move the spring to it, with the open side of the hook facing away from the arm. Mount it with
      the three old screws. Refit the rod end if it came off, leaving its screw loose.
    inside: true
    pages: ['8.3.1']
    work: { action: replace, part: '292x/lower-swing-arm' }
    next: slot

  slot:
    kind: question
    title: Is the retractor switch bracket slotted?
    text: >-
      Look where it joins the pivot plate. A bracket with two plain holes needs no adjustment.
    inside: true
    pages: ['8.3.1']
    yes: switch
    no: spring

  switch:
    kind: action
    title: Set the retractor switch
    text: >-
      Push the rod up about 1/4 in (6.4 mm) past the point where the arms meet their bumpers. Loosen
      the two bracket screws, slide the switch until the retractor operates it, and tighten them.
    inside: true
    pages: ['8.3.1']
    work: { action: adjust, part: '292x/retractor-switch' }
    next: spring

  spring:
    kind: action
    title: Hook the spring on its post, and reconnect J24 and J34
    text: Leave J17 unplugged.
    inside: true
    pages: ['8.3.1']
    next: rod

  rod:
    kind: call
    map: '292x/set-connecting-rod'
    next: sensed

  sensed:
    kind: branch
    if: { remembered: arms-sensed, is: 'yes' }
    then: tracking
    else: done

  tracking:
    kind: call
    map: '292x/align-tracking'
    next: skew

  skew:
    kind: call
    map: '292x/adjust-skew'
    next: bit-position

  bit-position:
    kind: call
    map: '292x/check-bit-position'
    next: done

  done:
    kind: return
