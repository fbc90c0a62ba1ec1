- id: '292x/stk-commands'
  title: 'StorageTek interface: command codes'
  machines: ['2921', '2922', '2925']
  note: >-
    1 is asserted, which is low on the cable. The drive takes the code when START is asserted.
  columns: ['Mnemonic', 'Command', 'CMD0', 'CMD1', 'CMD2', 'CMD3']
  rows:
    - ['NOP', 'No operation', '0', '0', '0', '0']
    - ['CLR', 'Drive clear', '0', '0', '0', '1']
    - ['DMS', 'Diagnostic mode set', '0', '0', '1', '0']
    - ['SNS', 'Sense drive status', '0', '0', '1', '1']
    - ['RDF', 'Read a block forward', '0', '1', '0', '0']
    - ['RDB', 'Read a block backward', '0', '1', '0', '1']
    - ['WRT', 'Write a block', '0', '1', '1', '0']
    - ['LWR', 'Loop write to read', '0', '1', '1', '1']
    - ['BSF', 'Backspace a file', '1', '0', '0', '0']
    - ['BSB', 'Backspace a block', '1', '0', '0', '1']
    - ['FSF', 'Forward space a file', '1', '0', '1', '0']
    - ['FSB', 'Forward space a block', '1', '0', '1', '1']
    - ['WTM', 'Write tape mark', '1', '1', '0', '0']
    - ['ERG', 'Erase gap', '1', '1', '0', '1']
    - ['REW', 'Rewind to BOT', '1', '1', '1', '0']
    - ['RUN', 'Rewind and unload', '1', '1', '1', '1']
  origin: manual
  source: '292X manual 4.2.2 and table 4-4'

- id: '292x/pertec-commands'
  title: 'Industry (Pertec) interface: command codes'
  machines: ['2921', '2922', '2925']
  note: >-
    1 is true, which is low on the cable. The drive takes the code on the trailing edge of FGO.
    Rewind (FREW) and offline (FOFL) have lines of their own.
  columns: ['Command', 'FEDIT (4)', 'FREV (3)', 'FWRT (2)', 'FWFM (1)', 'FERASE (0)']
  rows:
    - ['Read forward', '0', '0', '0', '0', '0']
    - ['Read reverse', '0', '1', '0', '0', '0']
    - ['Write', '0', '0', '1', '0', '0']
    - ['Write file mark', '0', '0', '1', '1', '0']
    - ['Write extended', '0', '1', '1', '1', '0']
    - ['Controlled erase', '0', '0', '1', '0', '1']
    - ['Fixed erase', '0', '0', '1', '1', '1']
    - ['Data security erase', '1', '0', '1', '1', '1']
    - ['Space forward', '0', '0', '0', '0', '1']
    - ['Space reverse', '0', '1', '0', '0', '1']
    - ['File search forward, ignoring data', '0', '0', '0', '1', '1']
    - ['File search reverse, ignoring data', '0', '1', '0', '1', '1']
    - ['Read sense', '1', '1', '0', '0', '1']
    - ['Read controller sense (2925 only)', '1', '1', '0', '1', '0']
    - ['Select PE', '1', '0', '0', '1', '1']
    - ['Select GCR', '1', '1', '0', '1', '1']
  origin: manual
  source: '292X manual 5.2.2, 5.2.4, 5.5.2 and table 5-6'

- id: '292x/pertec-diagnostic-commands'
  title: 'Industry (Pertec) interface: diagnostic command codes'
  machines: ['2921', '2922', '2925']
  note: >-
    1 is true, which is low on the cable. Invoke diagnostics takes two bytes: 01 for the whole
    package, which unloads the drive, or 02 for the tests that run with tape loaded; then 00.
  columns: ['Command', 'FEDIT (4)', 'FREV (3)', 'FWRT (2)', 'FWFM (1)', 'FERASE (0)']
  rows:
    - ['Invoke diagnostics', '0', '1', '1', '0', '0']
    - ['Loop write to read', '0', '1', '1', '1', '1']
    - ['Initiate status sequencer', '1', '0', '0', '0', '0']
    - ['Command-to-status wrap', '1', '0', '0', '0', '1']
    - ['Read extended sense', '1', '1', '1', '0', '1']
    - ['Data loopback', '1', '1', '1', '1', '1']
  origin: manual
  source: '292X manual 5.7.1.1 and table 5-14'
