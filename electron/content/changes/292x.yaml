- number: '69135'
  title: Swing arm adjustment
  kind: field-bill
  machines: ['2921', '2922', '2925']
  description: >-
    Holds the swing arm adjustment procedure. The manual refers to it after a swing arm or the
    retractor is replaced.
  origin: manual
  source: 292X manual 8.3.1, 8.3.3 and 8.3.5

- number: '68390'
  title: Reshipping parts
  kind: field-bill
  machines: ['2921', '2922', '2925']
  description: The parts needed to ship the drive again. Field Instruction 68369 gives the method.
  origin: manual
  source: 292X manual 3.10

- number: 'A115'
  title: Microcode level A115
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: Dictionary EC 49576 fits this level. Which models take it is not known.
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712

- number: 'A116'
  title: Microcode level A116
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary EC 49582 fits this level. Which models take it is not known. That it supersedes the
    lower levels of its series is inferred from the numbering.
  supersedes: ['A115']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'A117'
  title: Microcode level A117
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary EC 49649 fits this level. Which models take it is not known. That it supersedes the
    lower levels of its series is inferred from the numbering.
  supersedes: ['A115', 'A116']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'A118'
  title: Microcode level A118
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary EC 49709 fits this level. Which models take it is not known. That it supersedes the
    lower levels of its series is inferred from the numbering.
  supersedes: ['A115', 'A116', 'A117']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'A119'
  title: Microcode level A119
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary ECs 49755, 49790, 49908, 22603, 22690, 22865, 23173, 23266, 23275, 23827, 23828,
    26240, 26559 and 26727 fit this level. Which models take it is not known. That it supersedes the
    lower levels of its series is inferred from the numbering.
  supersedes: ['A115', 'A116', 'A117', 'A118']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'A221'
  title: Microcode level A221
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary ECs 49755, 49790, 49908, 22603, 22690, 22865, 23173, 23266, 23275, 23827, 23828,
    26240, 26559 and 26727 fit this level. Which models take it is not known. That it supersedes the
    lower levels of its series is inferred from the numbering.
  supersedes: ['A115', 'A116', 'A117', 'A118', 'A119']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'B103'
  title: Microcode level B103
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: Dictionary EC 49790 fits this level. Which models take it is not known.
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712

- number: 'B104'
  title: Microcode level B104
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary ECs 49908, 22603, 22690, 22865, 23173, 23266, 23275, 23827, 23828, 26240, 26559 and
    26727 fit this level. Which models take it is not known. That it supersedes the lower levels of
    its series is inferred from the numbering.
  supersedes: ['B103']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'B107'
  title: Microcode level B107
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary ECs 49908, 22603, 22690, 22865, 23173, 23266, 23275, 23827, 23828, 26240, 26559 and
    26727 fit this level. Which models take it is not known. That it supersedes the lower levels of
    its series is inferred from the numbering.
  supersedes: ['B103', 'B104']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'B108'
  title: Microcode level B108
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary ECs 23827, 23828, 26240, 26559 and 26727 fit this level. Which models take it is not
    known. That it supersedes the lower levels of its series is inferred from the numbering.
  supersedes: ['B103', 'B104', 'B107']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'CA01'
  title: Microcode level CA01
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: Dictionary EC 22603 fits this level. Which models take it is not known.
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712

- number: 'CA02'
  title: Microcode level CA02
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary EC 22690 fits this level. Which models take it is not known. That it supersedes the
    lower levels of its series is inferred from the numbering.
  supersedes: ['CA01']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'CA03'
  title: Microcode level CA03
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary ECs 22865, 23173, 23266, 23275, 23827, 23828, 26240, 26559 and 26727 fit this level.
    Which models take it is not known. That it supersedes the lower levels of its series is inferred
    from the numbering.
  supersedes: ['CA01', 'CA02']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'CA05'
  title: Microcode level CA05
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary ECs 22865, 23173, 23266, 23275, 23827, 23828, 26240, 26559 and 26727 fit this level.
    Which models take it is not known. That it supersedes the lower levels of its series is inferred
    from the numbering.
  supersedes: ['CA01', 'CA02', 'CA03']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712

- number: 'CA10'
  title: Microcode level CA10
  kind: microcode
  machines: ['2921', '2922', '2925']
  description: >-
    Dictionary ECs 23827, 23828, 26240, 26559 and 26727 fit this level. Which models take it is not
    known. That it supersedes the lower levels of its series is inferred from the numbering.
  supersedes: ['CA01', 'CA02', 'CA03', 'CA05']
  origin: derived
  source: Order of the microcode levels in the 292X Fault Code Dictionary, PN 97712
