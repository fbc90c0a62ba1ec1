id: '2925-stk'
title: CB cache card of the 2925, StorageTek interface (read with routine 0D)
machines: ['2925']
interface: stk
regions:
  - { from: '0000', to: '1FFF', name: 'PROM 1, functional code' }
  - { from: '2000', to: '3FFF', name: 'PROM 2, functional code and diagnostics' }
  - { from: '4000', to: '9FFF', name: Not used }
  - { from: 'A000', to: 'BFFF', name: Functional and diagnostic RAM (2K fitted) }
  - { from: 'C000', to: 'FFFF', name: Memory-mapped I/O }
origin: manual
source: 292X manual F.1, 9.2.13.1
