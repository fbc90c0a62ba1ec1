- id: '292x/access-times'
  title: 'Access times from a stop'
  machines: ['2921', '2922']
  note: >-
    Nominal times from Busy to the start of the record, away from BOT and with no turnaround. Only
    the 2922 streams. An empty cell means that no time is given. Millimetres are converted from the
    inches.
  columns: ['Mode', 'Density, bpi (bytes/mm)', 'Gap, in (mm)', 'Read, ms', 'Write, ms']
  rows:
    - ['Start/stop', '6250 (246)', '0.28 (7.1)', '5.6', '']
    - ['Start/stop', '6250 (246)', '0.30 (7.6)', '6.0', '']
    - ['Start/stop', '6250 (246)', '0.45 (11.4)', '9.0', '6.0']
    - ['Start/stop', '1600 (63)', '0.50 (12.7)', '5.6', '']
    - ['Start/stop', '1600 (63)', '0.60 (15.2)', '7.6', '6.0']
    - ['Streaming', '6250 (246)', '0.28 to 1.2 (7.1 to 30.5)', '12.0', '']
    - ['Streaming', '6250 (246)', '0.30 (7.6)', '', '12.5']
    - ['Streaming', '1600 (63)', '0.5 to 1.2 (12.7 to 30.5)', '12.0', '']
    - ['Streaming', '1600 (63)', '0.60 (15.2)', '', '12.5']
  origin: manual
  source: '292X manual 1.2 and table 1-2'

- id: '292x/gaps'
  title: 'Interblock gaps as written'
  machines: ['2921', '2922', '2925']
  note: >-
    Start/stop is at 50 ips (1270 mm/s) and streaming at 100 ips (2540 mm/s). A streaming 2925
    writes the fixed gap. Tables 1-1 and 1-2 give the start/stop GCR gap as 0.45 in (11.4 mm)
    instead. Millimetres are converted from the inches.
  columns: ['Gap', '6250 bpi GCR, in (mm)', '1600 bpi PE, in (mm)']
  rows:
    - ['Start/stop, nominal', '0.37 to 0.43 (9.4 to 10.9)', '0.60 (15.2)']
    - ['Start/stop, maximum', '0.50 (12.7)', '0.65 (16.5)']
    - ['Streaming, fixed', '0.30 (7.6)', '0.60 (15.2)']
    - ['Streaming, variable', '0.30 (7.6) to the selected gap', '0.60 (15.2) to the selected gap']
    - ['ANSI minimum', '0.28 (7.1)', '0.50 (12.7)']
  origin: manual
  source: '292X manual 2.9 and table 2-1'

- id: '292x/selectable-gaps'
  title: 'Selectable streaming gaps'
  machines: ['2922', '2925']
  note: >-
    The longest gap that a streaming 2922 writes before it repositions; a streaming 2925 writes the
    shortest. Switches on the IF card set the default, and the host can change it by command.
  columns: ['Density, bpi (bytes/mm)', 'Short, in (mm)', 'Middle, in (mm)', 'Long, in (mm)']
  rows:
    - ['6250 (246)', '0.3 (7.6)', '0.6 (15.2)', '0.9 (22.9)']
    - ['1600 (63)', '0.6 (15.2)', '0.9 (22.9)', '1.2 (30.5)']
  origin: manual
  source: '292X manual 2.9 and table 2-2'

- id: '292x/reposition-times'
  title: 'Reposition times'
  machines: ['2922', '2925']
  note: >-
    The time that a streaming drive takes to stop, back up and stop again when no command comes in
    time. The gap in the second row is damaged in the scan; it is taken from table 2-2. Millimetres
    are converted from the inches.
  columns: ['Density, bpi (bytes/mm)', 'Selected gap, in (mm)', 'Reposition, ms']
  rows:
    - ['6250 (246)', '0.3 (7.6)', '50.0']
    - ['6250 (246)', '0.6 (15.2)', '53.0']
    - ['6250 (246)', '0.9 (22.9)', '66.0']
    - ['1600 (63)', '0.6 (15.2)', '50.0']
    - ['1600 (63)', '0.9 (22.9)', '53.0']
    - ['1600 (63)', '1.2 (30.5)', '66.0']
  origin: manual
  source: '292X manual 2.10 and table 2-3'

- id: '292x/reinstruct-times'
  title: 'Reinstruct times'
  machines: ['2922', '2925']
  note: >-
    The nominal time, from the fall of BUSY, within which the next command must come to keep the
    tape streaming. The cache of a 2925 in buffered mode hides it from the host. No times are given
    for the middle gaps. Millimetres are converted from the inches.
  columns: ['Density, bpi (bytes/mm)', 'Selected gap, in (mm)', 'Read, ms', 'Write, ms']
  rows:
    - ['6250 (246)', '0.3 (7.6)', '2.0', '0.5']
    - ['6250 (246)', '0.9 (22.9)', '8.0', '6.5']
    - ['1600 (63)', '0.6 (15.2)', '5.0', '3.5']
    - ['1600 (63)', '1.2 (30.5)', '11.0', '9.5']
  origin: manual
  source: '292X manual 2.11 and tables 2-4 and 2-5'
