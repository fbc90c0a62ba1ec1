format: 1
id: '292x/set-connecting-rod'
revision: 1
role: procedure
title: Set the 292X connecting rod
summary: Set the rod end so that both swing arms retract together, and check where they stop.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 8.3.1 and 8.3.3'
covers: ['8.3.1', '8.3.3']
tools: []
entries:
  - id: start
    title: Set the 292X connecting rod
    step: loosen
steps:
  loosen:
    kind: action
    title: Loosen the connecting rod end
    danger: The main breaker must be off.
    caution: The retractor motor (J17) must be unplugged.
    text: If the rod has a stop collar, take it off and leave it off.
    inside: true
    pages: ['8.3.1']
    next: upper

  upper:
    kind: action
    title: Push the rod down until the upper arm just touches
    text: >-
      Its outer roller, nearest the capstan, should lightly meet the recess at the top of its slot.
      Stop sooner if the roller pin meets the deck.
    inside: true
    pages: ['8.3.1']
    next: lower

  lower:
    kind: action
    title: Bring the lower arm to the top of its slots, and tighten
    text: >-
      Push the rod end down until the pins of the lower arm lightly meet the upper ends of the
      slots. Tighten the rod end screw.
    inside: true
    pages: ['8.3.1']
    work: { action: adjust, part: '292x/retractor' }
    next: probe

  probe:
    kind: call
    map: '292x/probe-swing-arms'
    next: sensed

  sensed:
    kind: branch
    if: { remembered: arms-sensed, is: 'yes' }
    then: cycle
    else: done

  cycle:
    kind: action
    title: Switch on and run routine 1F several times
    danger: The swing arms move by themselves at power-up and in routine 1F. Keep hands clear.
    text: >-
      Key ENTER DIAG, 1, F, ENTER. The arms cycle, and settle at their natural stopping point.
    pages: ['8.3.1']
    next: gap

  gap:
    kind: question
    title: Does the outer roller of the upper arm stop within 0.100 in (2.54 mm) of the recess?
    pages: ['8.3.1']
    yes: clear
    no: trim

  clear:
    kind: question
    title: With the rod pushed fully down, are both arms clear of the deck?
    danger: Touch the rod only when the routine has ended.
    text: >-
      With the arms retracted, run 1F and let it finish. Push the rod down until it meets the deck:
      neither arm should touch.
    inside: true
    pages: ['8.3.1']
    yes: last
    no: trim

  last:
    kind: action
    title: Run routine 1F once more
    text: It should end with four dashes. Field Bill 69135 has the full swing arm adjustment.
    pages: ['8.3.1']
    next: done

  trim:
    kind: question
    title: Is there adjustment left to try at the rod end?
    text: Answer no if several small changes have not helped.
    pages: ['8.3.1']
    yes: move
    no: failed

  move:
    kind: action
    title: Move the rod end a little
    danger: Switch off the main breaker first.
    text: Loosen its screw, make a small change and tighten it again.
    inside: true
    pages: ['8.3.1']
    next: cycle

  failed:
    kind: action
    title: Record that the arms are not set
    text: Adjust them to Field Bill 69135 before the drive goes back into service.
    pages: ['8.3.1']
    next: done

  done:
    kind: return
