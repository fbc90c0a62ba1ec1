id: '292x-pertec'
title: IF card of the 2921 and 2922, industry interface
machines: ['2921', '2922']
interface: pertec
regions:
  - { from: '0000', to: '1FFF', name: 'PROM 1, functional code' }
  - { from: '2000', to: '3FFF', name: 'PROM 2, functional code' }
  - { from: '4000', to: '5FFF', name: 'PROM 3, functional code' }
  - { from: '6000', to: '7FFF', name: 'PROM 4, diagnostics' }
  - { from: '8000', to: '9FFF', name: 'PROM 5, diagnostics' }
  - { from: 'A000', to: 'A0FF', name: Diagnostic RAM }
  - { from: 'A100', to: 'AFFF', name: Beyond the 256 bytes of diagnostic RAM }
  - { from: 'B000', to: 'BFFF', name: Not used }
  - { from: 'C000', to: 'C7FF', name: Functional RAM }
  - { from: 'C800', to: 'CFFF', name: Beyond the 2K of functional RAM }
  - { from: 'D000', to: 'DFFF', name: Not used }
  - { from: 'E000', to: 'E0FF', name: Memory-mapped I/O }
  - { from: 'E100', to: 'EFFF', name: Beyond the 256 bytes of memory-mapped I/O }
  - { from: 'F000', to: 'FFFF', name: Not used }
origin: manual
source: 292X manual E.1
