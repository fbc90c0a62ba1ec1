id: '2921-stk'
title: IF card of the 2921, StorageTek interface
machines: ['2921']
interface: stk
regions:
  - { from: '0000', to: '1FFF', name: 'PROM 1, functional code' }
  - { from: '2000', to: '3FFF', name: 'PROM 2, functional code' }
  - { from: '4000', to: '5FFF', name: 'PROM 3, diagnostics' }
  - { from: '6000', to: '7FFF', name: Memory-mapped I/O }
  - { from: '8000', to: '803F', name: 'Diagnostic RAM, loop write-to-read buffer' }
  - { from: '8040', to: '87FF', name: Diagnostic RAM }
  - { from: '8800', to: '8FFF', name: Beyond the 2K of diagnostic RAM }
  - { from: '9000', to: '9FFF', name: Not used }
  - { from: 'A000', to: 'A7FF', name: Functional RAM }
  - { from: 'A800', to: 'AFFF', name: Beyond the 2K of functional RAM }
  - { from: 'B000', to: 'FFFF', name: Not used }
origin: manual
source: 292X manual C.1
