# Only the dictionary's first page is available. Codes and meanings are paired by their order in a
# two-column scan.

- code: '001'
  routine: '00'
  meaning: Motion was requested with no tape loaded.
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '002'
  routine: '00'
  meaning: The tape was already at EOT before motion began.
  frus: ['292x/wr-card', '292x/if-card']
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '003'
  routine: '00'
  meaning: EOT was seen while moving forward.
  frus: ['292x/wr-card', '292x/if-card']
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '011'
  routine: '01'
  meaning: Motion was requested with no tape loaded.
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '012'
  routine: '01'
  meaning: The tape was already at BOT before motion began.
  frus: ['292x/wr-card', '292x/if-card']
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '013'
  routine: '01'
  meaning: BOT was seen while moving backward.
  frus: ['292x/wr-card', '292x/if-card']
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '021'
  routine: '02'
  meaning: Motion was requested with no tape loaded.
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '022'
  routine: '02'
  meaning: The tape was already at EOT before motion began.
  frus: ['292x/wr-card', '292x/if-card']
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '023'
  routine: '02'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '032'
  routine: '03'
  meaning: The tape was already at EOT before motion began.
  frus: []
  note: The scan leaves this meaning in some doubt, and its FRU list is illegible.
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '033'
  routine: '03'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '041'
  routine: '04'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '091'
  routine: '09'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '092'
  routine: '09'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '0E1'
  routine: '0E'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '0E2'
  routine: '0E'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '0E3'
  routine: '0E'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '0E4'
  routine: '0E'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '0F1'
  routine: '0F'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908

- code: '0F2'
  routine: '0F'
  meaning: null
  frus: []
  origin: manual
  source: 292X Fault Code Dictionary, PN 97712, EC 49908
