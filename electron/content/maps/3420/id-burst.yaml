format: 1
id: 3420/id-burst
revision: 1
role: map
title: ID burst, SAGC and no-block checks
summary: Find why the drive cannot read back what it writes at load point.
family: ibm-3420
machines: ['3420']
origin: derived
source: Reasoned from 3803/3420 MLM sections 40 and 55, and the index
covers: ['17-050', '16-220', '16-190', '08-315']
tools:
  - tool/scratch-tape
  - tool/oscilloscope
  - tool/cleaning-kit
entries:
  - id: burst
    title: The burst at load point fails
    step: own
    symptoms:
      - ID burst check
      - SAGC check
      - no block detected
      - fails at load point
    when:
      any: ['5.3', '8.4', '10.3']
steps:
  own:
    kind: question
    title: Does a known-good tape write from load point?
    text: The first feet of a reel wear most, and the bursts cannot be moved past a bad spot.
    pages: ['17-050']
    check: job-own-tape
    yes: to-isolate-reel
    no: model
    unsure: model
  model:
    kind: branch
    if:
      machines: ['3420-4', '3420-6', '3420-8']
    then: web
    else: marker
  web:
    kind: question
    title: Does the autocleaner's web move clear of the head?
    danger: >-
      The drive is live and its reels can start. Remove rings and watches, and keep hands and
      leads clear.
    inside: true
    text: Check its travel by 08-380. A web that stays between head and tape blanks every track.
    pages: ['08-380']
    check: autocleaner-clears
    yes: sagc
    no: cleaner
    unsure: sagc
  cleaner:
    kind: swap
    title: Try another autocleaner
    danger: Unload the tape, switch the drive off and lock off its supply first.
    inside: true
    text: First look for a jammed web, and check its adjustment.
    pages: ['08-370', '08-382']
    part: 3420/autocleaner
    retest: Run the job from load point several times, at each density in use.
    cured: end-cleaner
    notCured: sagc
    unsure: sagc
  sagc:
    kind: question
    title: Does it fail only at 6250 bpi, with the gain check on 08-315 out of limits?
    caution: >-
      Connect the field tester with the drive unloaded and offline. Set it to Stop before changing
      direction or pressing RESET.
    inside: true
    text: >-
      The drive sets each track's gain on the burst after the ID. A weak track runs out of range.
    pages: ['08-315']
    yes: to-envelope
    no: marker
    unsure: marker
  marker:
    kind: question
    title: Does the tape stop accurately on the marker?
    text: The ID burst is placed from load point, so poor sensing misplaces it.
    pages: ['08-580']
    yes: to-write-data-check
    no: to-lamp-and-optics-marker
    unsure: to-write-data-check
  to-isolate-reel:
    kind: call
    map: 3420/isolate
    entry: reel
  to-envelope:
    kind: call
    map: 3420/envelope
  to-write-data-check:
    kind: call
    map: 3420/write-data-check
  to-lamp-and-optics-marker:
    kind: call
    map: 3420/lamp-and-optics
    entry: marker
  end-cleaner:
    kind: end
    title: The autocleaner was stuck over the head
    outcome: repaired
