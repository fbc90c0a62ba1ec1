format: 1
id: 3420/clean-capstan
revision: 1
role: procedure
title: Clean a glazed capstan
summary: Clean the capstan alone, and judge whether it needs the special procedure for glaze.
family: ibm-3420
machines: ['3420']
origin: manual
source: 3803/3420 MLM 85-004
covers: ['85-004']
tools: [tool/transport-cleaner, tool/lint-free-cloth]
entries:
  - id: start
    title: Clean a glazed capstan
    step: open
    symptoms: [glazed capstan, shiny capstan, tape slips on the capstan]
steps:
  open:
    kind: action
    title: Unload the drive and look at the capstan
    text: >-
      Take the tape off and open both doors. Turn the capstan and look for shine on its rubber.
      Glaze lets the tape slip as it accelerates.
    pages: ['85-004']
    next: scrub
  scrub:
    kind: action
    title: Scrub the rubber all the way round
    danger: >-
      Wear safety glasses. Keep tape cleaner off skin and clothing, and follow the directions on its
      container.
    caution: Do not bend the capstan. Use no water and no metal tool.
    text: >-
      Wrap one forefinger in clean dry cloth and turn the capstan with it. Wrap the other in
      lint-free cloth damp with cleaner, and rub hard until the shine goes.
    pages: ['85-004']
    work: { action: clean, part: 3420/capstan }
    next: finish
  finish:
    kind: choice
    title: How does the rubber look when dry?
    text: It must be plainly dull round the whole rim.
    pages: ['85-004']
    options:
      - { id: dull, label: Dull all round, next: close }
      - { id: better, label: 'Less shiny, but not yet dull', next: scrub }
      - { id: glazed, label: The glaze will not shift, next: special }
    unsure: special
  special:
    kind: action
    title: Use the special procedure on 08-700
    text: >-
      That page is in another volume of the MLM, and its method is not held here. The drive will not
      run reliably until the glaze is gone.
    pages: ['08-700']
    next: close
  close:
    kind: action
    title: Close the doors and remind the operator
    text: >-
      The capstan needs cleaning every eight hours, with the rest of the tape path. Glaze that is
      left builds up until scrubbing will not remove it.
    pages: ['85-000', '85-004']
    next: done
  done:
    kind: return
