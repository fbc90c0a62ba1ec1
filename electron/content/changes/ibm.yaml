# Tape unit levels

- number: '734776'
  title: Tape unit EC level 734776
  kind: level
  machines: ['3420']
  description: >-
    The earliest of the three levels that a drive can be plugged to report. Card columns N, P, Q and
    R are plugged 1111.
  origin: manual
  source: 3803/3420 MLM 90-212

- number: '734801'
  title: Tape unit EC level 734801
  kind: level
  machines: ['3420']
  description: Card columns N, P, Q and R are plugged 0001.
  supersedes: ['734776']
  origin: manual
  source: 3803/3420 MLM 90-212

- number: '735810'
  title: Tape unit EC level 735810
  kind: level
  machines: ['3420']
  description: Card columns N, P, Q and R are plugged 0000, for this level and for any later one.
  supersedes: ['734776', '734801']
  origin: manual
  source: 3803/3420 MLM 90-212

# Field tester

- number: '734316'
  title: Field tester conversion for Models 4, 6 and 8
  kind: change
  machines: ['3420-4', '3420-6', '3420-8']
  description: >-
    Made to the field tester (part 1765342), not to the drive. These models need it, and the tester
    still suits Models 3, 5 and 7 afterwards. In a wire-wrapped tester, remove the yellow wire from
    B1G02 to A2B13 and add one from B1J05 to A2B13; a printed-circuit tester needs no rewiring. Both
    kinds get labels 1845758 and 1845760. For 6250 operation, jumper K2P02 to M2D06 on the drive
    while testing.
  origin: manual
  source: 3803/3420 MLM 90-170 and 80-020

# Microcode patches. The manual names them but gives no EC numbers, and lists no order among them.

- number: Alternate Path Device Busy
  title: Alternate Path Device Busy microcode patch
  kind: patch
  machines: ['3803-2']
  description: >-
    Patches both microprocessors. ALU1 enters it at 328 and 335, and ALU2 at 36E; the added code
    lies at 380 to 38C in ALU1 and 3C0 to 3CE in ALU2. It is active when both DE01 array patch cards
    are fitted and plugged for their locations. With RPQ S10231, plug them by 52-103 and 52-104.
  origin: manual
  source: 3803/3420 MLM 52-102 and section 52, Microprogram ECs

- number: Velocity Retry Extension
  title: Velocity Retry Extension microcode patch
  kind: patch
  machines: ['3803-2']
  description: >-
    Patches ALU2 at 213 to 214 and 7B8 to 7B9. It is active when both DE01 array patch cards are
    fitted and plugged for their locations. With RPQ S10231, plug them by 52-103 and 52-104.
  origin: manual
  source: 3803/3420 MLM 52-102 and section 52, Microprogram ECs

- number: Turnaround Delay
  title: Turnaround Delay microcode patch
  kind: patch
  machines: ['3803-2']
  description: >-
    Patches ALU2 at 15A to 15B. It is active when both DE01 array patch cards are fitted and plugged
    for their locations. With RPQ S10231, plug them by 52-103 and 52-104.
  origin: manual
  source: 3803/3420 MLM 52-102 and section 52, Microprogram ECs

- number: Allocated Busy
  title: Allocated Busy microcode patch
  kind: patch
  machines: ['3803-2']
  description: >-
    Patches ALU1 at 2DC to 2DD. It is active when both DE01 array patch cards are fitted and plugged
    for their locations. With RPQ S10231, plug them by 52-103 and 52-104.
  origin: manual
  source: 3803/3420 MLM 52-102 and section 52, Microprogram ECs

- number: Truncated Postamble
  title: Truncated Postamble microcode patch
  kind: patch
  machines: ['3803-2']
  description: >-
    Patches ALU2 at 53F and 744. It is active when both DE01 array patch cards are fitted and
    plugged for their locations. With RPQ S10231, plug them by 52-103 and 52-104.
  origin: manual
  source: 3803/3420 MLM 52-102 and section 52, Microprogram ECs

- number: Extra Device End
  title: Extra Device End microcode patch
  kind: patch
  machines: ['3803-2']
  description: >-
    Patches ALU1 at 0A3 to 0AA. It is active when both DE01 array patch cards are fitted and plugged
    for their locations. With RPQ S10231, plug them by 52-103 and 52-104.
  origin: manual
  source: 3803/3420 MLM 52-102 and section 52, Microprogram ECs

- number: Sense Reset
  title: Sense Reset microcode patch
  kind: patch
  machines: ['3803-2']
  description: >-
    Patches ALU1 at 0F0 to 0F1. It is active when both DE01 array patch cards are fitted and plugged
    for their locations. With RPQ S10231, plug them by 52-103 and 52-104.
  origin: manual
  source: 3803/3420 MLM 52-102 and section 52, Microprogram ECs
