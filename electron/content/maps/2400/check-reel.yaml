format: 1
id: 2400/check-reel
revision: 1
role: procedure
title: Check a reel for the 2420 cartridge
summary: Decide whether a reel will run and thread in the wraparound cartridge of a 2420 Model 7.
family: ibm-2400
machines: ['2420']
origin: manual
source: IBM 2400 series manual, appendix B
covers: []
tools: []
entries:
  - id: start
    title: Check a reel for the 2420 cartridge
    step: size
    symptoms: [reel rubs in the cartridge, cartridge will not thread, short reel]
steps:
  size:
    kind: question
    title: Is it a standard 10.5 in (267 mm) reel?
    text: >-
      The cartridge takes no other size, and fits only the 2420 Model 7. It seals out dust only if
      the flanges are solid.
    yes: sound
    no: no-cartridge
    unsure: no-cartridge
  sound:
    kind: question
    title: Is the reel free of cracks, damage and warping?
    caution: Never run a cracked or damaged reel.
    text: >-
      It turns inside a cartridge that stands still, so it must stay within the outline of figure 42
      in appendix B, both at rest and turning. That figure overrides the USASI and EIA reel
      standards.
    yes: clearance
    no: reject
    unsure: no-cartridge
  clearance:
    kind: measure
    title: Measure from the edge of the flange to the outer turn of tape
    text: >-
      Rewind the tape fully first. This is the E value, and must be 1/4 to 5/8 in (6.4 to 15.9 mm).
      Enter it in inches.
    tolerance: 2400/reel-clearance
    within: mount
    outside: pack
    unsure: no-cartridge
  pack:
    kind: action
    title: Do not rely on this reel to thread from a cartridge
    text: |-
      - Under 1/4 in (6.4 mm): the reel is overfull, or the tape is out of specification.
      - Over 5/8 in (15.9 mm): too little tape is left on it.
    next: no-cartridge
  no-cartridge:
    kind: action
    title: Keep this reel out of the cartridge
    text: Mount it bare, or copy its data to a reel that passes these checks.
    next: done
  reject:
    kind: action
    title: Take the reel out of use
    text: Label it, and tell the owner of its data.
    next: done
  mount:
    kind: action
    title: Mount the reel and cartridge as one unit
    text: See that the reel sits properly on the hub, and turns without touching the cartridge.
    next: done
  done:
    kind: return
