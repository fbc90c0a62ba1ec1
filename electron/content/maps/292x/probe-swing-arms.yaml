format: 1
id: '292x/probe-swing-arms'
revision: 1
role: procedure
title: Check the 292X swing arm sensors at address 6061
summary: Prove that the drive can see the arms before the retractor motor is plugged in.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.3.1, 8.3.3 and 8.3.5'
covers: ['8.3.1', '8.3.3', '8.3.5']
tools: []
entries:
  - id: start
    title: Check the 292X swing arm sensors at address 6061
    step: power
steps:
  power:
    kind: action
    title: Switch on with J17 unplugged
    danger: >-
      Mains voltage is present inside the drive. Switch off before moving a cover or cable, and keep
      clear of the reels and swing arms.
    text: >-
      J23, J24 and J34 must be connected. Expect a machine check, as the retractor cannot move.
      Press RESET.
    inside: true
    pages: ['8.3.1']
    next: follows

  follows:
    kind: question
    title: Does the display change at all three points?
    caution: 'Do not let the arms snap down on their springs: it can put them out of line.'
    text: >-
      Key ENTER PROBE, 6, 0, 6, 1, ENTER (E0E1 on a 2921 or 2922 with the industry interface).
      Push the connecting rod up to extend the arms, then move them gently through their arc.
      The two flashing digits should change as the arms leave the bottom, just below the fixed
      roller, and near the top.
    inside: true
    pages: ['8.3.1']
    remember: arms-sensed
    yes: connect
    no: stop
    unsure: stop

  connect:
    kind: action
    title: Switch off the main breaker and reconnect J17
    text: The retractor motor can now be run safely.
    inside: true
    pages: ['8.3.1']
    next: done

  stop:
    kind: action
    title: Switch off, and leave J17 unplugged
    caution: Running the retractor motor now could damage it.
    text: >-
      Check J23, J24 and J34, and that each tach disc is on its dowel pin. Put the fault right and
      repeat the probe. Then finish the replacement from this point.
    inside: true
    pages: ['8.3.1']
    next: done

  done:
    kind: return
