- id: tool/292x-cleaning-kit
  name: Cleaning kit
  kind: supply
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '6164'
  description: Fluid, lint-free cloth and swabs for the tape path.
  page: '2.7'
  origin: manual
  source: 292X manual appendix A

- id: tool/292x-cleaner-fluid
  name: Hub and Transport Cleaner Fluid
  kind: supply
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '402626502'
  description: The only fluid approved for the tape path. Part of the cleaning kit.
  page: '2.7'
  origin: manual
  source: 292X manual 2.7 and appendix A

- id: tool/292x-cloth
  name: Lint-free cloth
  kind: supply
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '6168'
  description: For the head, guides, rollers, capstan and hub. Part of the cleaning kit.
  page: '2.7'
  origin: manual
  source: 292X manual 2.7 and appendix A

- id: tool/292x-swabs
  name: Foam-tipped swabs
  kind: supply
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '11698'
  description: >-
    For the sensor windows, the cleaner block and tight corners. Part of the cleaning kit.
  page: '2.7'
  origin: manual
  source: 292X manual 2.7 and appendix A

- id: tool/292x-diagnostic-floppy
  name: Diagnostic floppy
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '4038428'
  description: The external diagnostics, run from a 3910 Detached Diagnostic Device.
  page: '9.4'
  origin: manual
  source: 292X manual 9.4 and appendix A

- id: tool/292x-wrist-strap
  name: Wrist strap
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '24000027'
  description: Wear it to handle cards. It plugs into a socket on the deck casting.
  page: '8.5.1'
  origin: manual
  source: 292X manual 8.5.1 and appendix A

- id: tool/292x-skew-tape
  name: Master skew tape
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '403802201'
      note: '600 ft'
    - number: '403802202'
      note: '1200 ft'
  description: >-
    The reference for head alignment. Mount it without a write enable ring, with the write head
    cable unplugged, and never rewind it at high speed.
  page: '7.4.2'
  origin: manual
  source: 292X manual 7.4.2 and appendix A

- id: tool/292x-output-tape
  name: Master output tape
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '401202102'
  description: >-
    The reference for read amplitude. The check writes on it, so it needs a write enable ring.
  page: '7.7'
  origin: manual
  source: 292X manual 7.7 and appendix A

- id: tool/292x-developer
  name: Tape developer (Magna-See)
  kind: supply
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '4583'
  description: >-
    Makes the tracks visible for the bit position check. Developed tape can damage the head: cut it
    off.
  page: '7.6'
  origin: manual
  source: 292X manual 7.6 and appendix A

- id: tool/292x-loupe
  name: Jeweller's loupe
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '81-34-35'
      note: Bausch & Lomb number
  description: A magnifier with a reticle, for measuring developed tape. Listed as optional.
  page: '7.6'
  origin: manual
  source: 292X manual 7.6 and appendix A

- id: tool/292x-torx-t15
  name: Torx T15 screwdriver
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '403443401'
  description: 'For #6 screws.'
  page: '8.1.2'
  origin: manual
  source: 292X manual appendix A

- id: tool/292x-torx-t25
  name: Torx T25 screwdriver
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '403443501'
  description: 'For #10 screws.'
  page: '8.1.2'
  origin: manual
  source: 292X manual appendix A

- id: tool/292x-torx-t30
  name: Torx T30 screwdriver
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '403443601'
  description: For 1/4 in screws.
  page: '8.1.2'
  origin: manual
  source: 292X manual appendix A

- id: tool/292x-torx-key
  name: Torx key
  kind: tool
  machines: ['2921', '2922', '2925']
  numbers:
    - number: '403443701'
  description: 'For #6 screws.'
  page: '8.1.2'
  origin: manual
  source: 292X manual appendix A

- id: tool/292x-oscilloscope
  name: Dual-trace oscilloscope
  kind: tool
  machines: ['2921', '2922', '2925']
  description: >-
    For skew and read amplitude, at the +Dif Analog test points of the RD card. Skew is read at 5 µs
    and 50 mV a division, chopped.
  page: '7.4.2'
  origin: manual
  source: 292X manual 7.4.2 and 7.7

- id: tool/292x-voltmeter
  name: Digital voltmeter
  kind: tool
  machines: ['2921', '2922', '2925']
  description: >-
    For the supply check. The manual names no type; it must read up to 42 V DC and resolve the ±0.25
    V limit of the logic supply.
  page: '7.3'
  origin: derived
  source: 292X manual 7.3

- id: tool/292x-scratch-tape
  name: Scratch tape
  kind: supply
  machines: ['2921', '2922', '2925']
  description: A good work tape with a write enable ring. The read/write diagnostics overwrite it.
  page: '7.2'
  origin: manual
  source: 292X manual 3.4, 7.2 and 9.3.4
