format: 1
id: '292x/clean-tape-path'
revision: 1
role: procedure
title: Clean the 292X tape path
summary: >-
  Clean the head, sensors, guides, capstan and hub. Due daily, or after each eight-hour shift.
family: stk-292x
machines: ['2921', '2922', '2925']
origin: manual
source: '292X manual 2.7'
covers: ['2.7']
tools: [tool/292x-cleaning-kit, tool/292x-cleaner-fluid, tool/292x-cloth, tool/292x-swabs]
entries:
  - id: start
    title: Clean the 292X tape path
    step: head
steps:
  head:
    kind: action
    title: Clean the head and the cleaner block
    danger: The blade of the tape cleaner block is sharp.
    caution: Use no fluid but Hub and Transport Cleaner.
    text: >-
      Unload the tape and open the threading cover. Wipe both with a lint-free cloth damp with
      cleaner, and use swabs on the block. No oxide should remain.
    pages: ['2.7.1']
    work: { action: clean, part: '292x/head' }
    next: sensors

  sensors:
    kind: action
    title: Clean the EOT/BOT and leader sensors
    text: >-
      Wipe the windows with a damp foam swab. Let them dry fully, then take off any film with a dry
      swab.
    pages: ['2.7.2']
    work: { action: clean, part: '292x/eot-bot-sensor' }
    next: guides

  guides:
    kind: action
    title: Clean the guides and rollers
    text: >-
      With a damp cloth, wipe both guides and all seven rollers (three fixed, four on the
      swing arms). Use swabs where it will not reach, and the edge of a punched card in the
      corners of the guide flanges.
    pages: ['2.7.3']
    next: capstan

  capstan:
    kind: action
    title: Clean the capstan
    caution: >-
      Never touch the rim of the capstan with bare fingers. Hold it by the hub, in a cloth.
    text: >-
      Wrap a damp cloth round one finger and hold it to the rim. Turn the hub slowly through two or
      three turns, then dry the rim with a fresh cloth.
    pages: ['2.7.4']
    work: { action: clean, part: '292x/capstan' }
    next: hub

  hub:
    kind: action
    title: Clean the file reel hub
    text: >-
      Wipe the surface that expands to grip the reel with a damp cloth. Give the whole path a few
      minutes to dry before mounting a tape.
    pages: ['2.7.5']
    work: { action: clean, part: '292x/file-reel-hub' }
    next: done

  done:
    kind: return
