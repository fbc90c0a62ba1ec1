format: 1
id: common/safety
revision: 1
role: procedure
title: Safety before work
summary: Make yourself, the machine and the area safe before a cover comes off.
family: any
machines: []
origin: manual
source: 3803/3420 MLM volume 4, Safety and CE Safety Practices (Form 229-1264)
covers: []
tools: []
entries:
  - id: start
    title: Safety before work
    step: company
    symptoms: [safety, lock out, working live, first aid]
steps:
  company:
    kind: action
    title: Arrange for someone to be near
    text: |-
      Do not work alone near dangerous voltages or other hazards. If it cannot be avoided, tell whoever is responsible for you first.
      - Find the power-off controls and the wall switch.
      - Know how to call emergency help. For first aid and resuscitation, follow current guidance: the method printed in the manual is out of date.
    next: dress
  dress:
    kind: action
    title: Dress for the job
    text: |-
      - Button your sleeves or roll them above the elbow. Tuck in a tie, and wear nothing loose.
      - Wear safety glasses to hammer, drill, grind, solder, cut wire or steel bands, fit springs, or use solvents and sprays, and for anything else that could reach your eyes.
    next: area
  area:
    kind: action
    title: Check your tools and clear the floor
    text: |-
      - Use only approved tools, instruments, solvents and lubricants. Replace any tool that is worn or broken.
      - Keep the tool kit and loose covers where nobody will trip on them.
      - Lift with your legs, and lift nothing over 60 lb (27 kg).
    next: power
  power:
    kind: question
    title: Must the power stay on for this work?
    text: >-
      Answer no if you will remove or fit a major assembly, work on or beside a power supply,
      inspect one mechanically, or change wiring.
    yes: live
    no: isolate
    unsure: isolate
  isolate:
    kind: action
    title: Remove all power, AC and DC
    danger: >-
      A machine that is switched off at its own panel can still hold mains and charged capacitors.
    text: >-
      Turn off the wall switch, and lock it or tag it "Do Not Operate". Pull the plug as well if you
      can. Prove the circuit dead before you touch it.
    next: machine
  live:
    kind: action
    title: Prepare to work live
    danger: >-
      Touch no moving part, even to oil it or feel for play. Under a stroboscope touch nothing at
      all: what looks still may be turning.
    text: |-
      - Have someone beside you who knows the power-off controls.
      - Take off rings, watches, chains, bracelets and metal cuff links.
      - Use insulated tools, and keep one hand in a pocket.
      - Check each instrument's settings, and that its probes are insulated and rated for the job.
      - Keep clear of frames and metal floor strips. Stand on a rubber mat if need be.
    next: machine
  machine:
    kind: action
    title: Protect the machine
    caution: >-
      Switch off before a card or component goes in or out. Do not let a probe bridge two pins.
    text: >-
      Handle parts gently, and leave the inside open no longer than the job needs. Obey any special
      instructions for the task, such as those for high voltages.
    next: restart
  restart:
    kind: action
    title: Note what must go back
    danger: Before every start, see that nobody is where the machine could hurt them.
    text: >-
      Keep count of each guard, shield, sign, earth wire and cover that you take off. All must be
      back before the site has the machine again.
    next: done
  done:
    kind: return
