- id: '292x/stk-command-timing'
  title: 'StorageTek interface: command timing'
  machines: ['2921', '2922', '2925']
  note: >-
    START and BUSY are asserted low. Figure 4-4 is barely legible, so these limits come from the
    text around it. The figure also marks an interval T4, against a limit of 0, whose edges and sign
    cannot be read.
  columns: ['Interval', 'Limit']
  rows:
    - ['AD, DS and CMD stable before START', 'At least 90 ns']
    - ['START reset before it is asserted again', 'At least 90 ns']
    - ['START, DS and CMD held', 'Until BUSY is asserted']
    - ['AD held', 'Until BUSY and START are both reset']
    - ['Status lines valid', 'Only while BUSY is reset']
    - ['Status settled after a change of address', 'At most 150 ns']
    - ['ERRMX settled after a change of SLX', 'At most 150 ns']
    - ['RESET pulse', 'At least 1 µs']
  origin: manual
  source: '292X manual figure 4-4, 4.2.1, 4.2.7, 4.2.8 and 4.4.1'

- id: '292x/stk-read-timing'
  title: 'StorageTek interface: read handshake (TREQ, TRAK and data)'
  machines: ['2921', '2922', '2925']
  note: >-
    For RDF and RDB in GCR, at the drive’s connectors. The waveform is too damaged to show which
    edges bound each interval. T1 is read as the 90 ns for which data must be stable before TREQ
    (4.2.9). The sign of T3 on the 2921 is illegible. A 2925 in buffered mode lets the host take
    longer: T2 + T4 may reach 75 ms on a byte.
  columns:
    ['Time', '2921, 50 ips (1270 mm/s)', '2922, 50 ips (1270 mm/s)', '2922, 100 ips (2540 mm/s)']
  rows:
    - ['T1', '≥ 90 ns', '≥ 90 ns', '≥ 90 ns']
    - ['T2', '≤ 366 ns', '≤ 960 ns', '≤ 480 ns']
    - ['T3', '0 ns (sign illegible)', '≤ 960 ns', '≤ 480 ns']
    - ['T4', '≤ 366 ns', '≤ 960 ns', '≤ 480 ns']
    - ['T5, nominal', '2 µs', '2.5 µs', '1.25 µs']
  origin: manual
  source: '292X manual figure 4-5 and 4.4.5.2.1'

- id: '292x/stk-first-write-timing'
  title: 'StorageTek interface: first byte of a write'
  machines: ['2921', '2922', '2925']
  note: >-
    Tape does not start until the host answers the first TREQ. A late answer gives reject code 3.
    The waveform is too damaged to show which edges bound each interval. The sign before the 0 is
    illegible.
  columns: ['Time', 'Limit']
  rows:
    - ['T1, T2, T3 and T4, each', '0 (sign illegible)']
    - ['T1 + T2', '≤ 75 ms']
  origin: manual
  source: '292X manual figure 4-6, 4.4.7.1.1 and table 4-10'

- id: '292x/stk-write-timing'
  title: 'StorageTek interface: write handshake (TREQ, TRAK and data)'
  machines: ['2921', '2922', '2925']
  note: >-
    For every byte after the first, in GCR, at the drive’s connectors. A late answer can cause an
    overrun. The waveform is too damaged to show which edges bound each interval. Signs that the
    scan has lost are marked. A 2925 in buffered mode lets the host take longer: T1 + T2 + T4 may
    reach 75 ms on a byte.
  columns:
    ['Time', '2921, 50 ips (1270 mm/s)', '2922, 50 ips (1270 mm/s)', '2922, 100 ips (2540 mm/s)']
  rows:
    - ['T1', '0 (sign illegible)', '0 (sign illegible)', '0 (sign illegible)']
    - ['T2', '≤ 766 ns', '≤ 1100 ns', '≤ 550 ns']
    - ['T3', '0 (sign illegible)', '0 (sign illegible)', '0 (sign illegible)']
    - ['T4', '≤ 766 ns', '1100 ns (sign illegible)', '550 ns (sign illegible)']
    - ['T5, nominal', '2.8 µs', '3.0 µs', '1.5 µs']
  origin: manual
  source: '292X manual figure 4-7 and 4.4.7.2.1'

- id: '292x/stk-cache-timing'
  title: 'StorageTek interface: handshake for the 2925’s highest data rate'
  machines: ['2925']
  note: >-
    For reads and writes; the intervals are those of figures 4-5 and 4-7. Signs that the scan has
    lost are marked. The 100 ns stands on a line of its own between T2 and T3, and the scan does not
    show which it belongs to.
  columns: ['Time', 'Limit']
  rows:
    - ['T1', '90 ns (sign illegible)']
    - ['T2', '≤ 275 ns']
    - ['T2 or T3', '100 ns (sign illegible)']
    - ['T3', '≤ 300 ns']
    - ['T4', '≤ 275 ns']
    - ['T5', '800 ns and 1000 ns (signs illegible)']
  origin: manual
  source: '292X manual table 4-14'

- id: '292x/pertec-timing'
  title: 'Industry (Pertec) interface: timing'
  machines: ['2921', '2922', '2925']
  note: >-
    An empty cell means that no limit is given. The table is headed in nanoseconds, but the unit of
    T6 is lost and that of T15 is damaged, so neither is settled. The scan gives T9 at 50 ips to a
    “1921”, read as 2921, and at 100 ips to the 2921, which has no such speed; the other 100 ips
    rows name the 2922.
  columns: ['Time', 'Interval', 'Speed, ips (mm/s)', 'Models', 'Minimum', 'Maximum']
  rows:
    - ['T1', 'Write strobe width', '50 (1270)', '2921, 2922', '950 ns', '1250 ns']
    - ['T1', 'Write strobe width', '100 (2540)', '2922', '350 ns', '']
    - ['T1', 'Write strobe width', 'Either', '2925', 'By data rate (table 5-8)', '']
    - ['T2', 'Write cycle', '50 (1270)', '2921, 2922', '2000 ns', '']
    - ['T2', 'Write cycle', '100 (2540)', '2922', '1000 ns', '']
    - ['T2', 'Write cycle', 'Either', '2925', 'By data rate (table 5-8)', '']
    - ['T3', 'Write strobe to data', '50 (1270)', '2921, 2922', '0', '700 ns']
    - ['T3', 'Write strobe to data', '100 (2540)', '2922', '0', '300 ns']
    - ['T4', 'Data busy to first write data', 'Either', 'All', '', '10,000 ns']
    - ['T5', 'FGO to FFBY', 'Either', 'All', '', '1000 ns']
    - ['T6', 'FGO to FDBY on a write', '50 (1270)', '2921, 2922', '3.0 (unit lost)', '']
    - ['T7', 'Write data set-up before the strobe’s trailing edge', 'Either', '2925', '200 ns', '']
    - ['T8', 'Write data hold after the strobe’s trailing edge', 'Either', '2925', '0', '']
    - ['T9', 'Read strobe width', '50 (1270)', '2921, 2922', '700 ns', '']
    - ['T9', 'Read strobe width', '100 (2540)', '2921 as printed', '150 ns', '']
    - ['T9', 'Read strobe width', 'Either', '2925', 'By data rate (table 5-8)', '']
    - ['T10', 'Read cycle', '50 (1270)', '2921, 2922', '2000 ns', '']
    - ['T10', 'Read cycle', '100 (2540)', '2922', '1000 ns', '']
    - ['T10', 'Read cycle', 'Either', '2925', 'By data rate (table 5-8)', '']
    - ['T11', 'Read data set-up before the strobe', '50 (1270)', '2921, 2922', '300 ns', '']
    - ['T11', 'Read data set-up before the strobe', '100 (2540)', '2922', '300 ns', '']
    - ['T11', 'Read data set-up before the strobe', 'Either', '2925', '100 ns', '']
    - ['T12', 'Read data hold after the strobe', '50 (1270)', '2921, 2922', '100 ns', '']
    - ['T12', 'Read data hold after the strobe', '100 (2540)', '2922', '100 ns', '']
    - ['T12', 'Read data hold after the strobe', 'Either', '2925', '100 ns', '']
    - ['T13', 'Trailing edge of FDWDS to FLWD', '50 (1270)', '2921, 2922', '0', '700 ns']
    - ['T13', 'Trailing edge of FDWDS to FLWD', '100 (2540)', '2922', '0', '300 ns']
    - ['T13', 'Trailing edge of FDWDS to FLWD', 'Either', '2925', '0', '600 ns']
    - [
        'T14',
        'FGO to FDBY',
        'Either',
        '2925',
        'By ramp time (table 5-9)',
        'By ramp time (table 5-9)',
      ]
    - ['T15', 'FGO to FDBY on a read', '50 (1270)', '2921, 2922', '100 (unit illegible)', '']
    - ['T15', 'FGO to FDBY on a read', '100 (2540)', '2922', '100 (unit illegible)', '']
  origin: manual
  source: '292X manual table 5-7'

- id: '292x/pertec-data-rates'
  title: 'Industry (Pertec) interface: 2925 data rates and strobes'
  machines: ['2925']
  note: >-
    Times are nominal, ±50 ns at worst. A switch that is ON counts as 0, as the switch table in
    chapter 3 shows. The text of chapter 3 rounds two of the rates to 313 and 76.
  columns:
    [
      'Switch 7',
      'Switch 2',
      'Switch 1',
      'Host rate, kB/s',
      'Cycle (T2, T10), µs',
      'Read strobe (T9), ns',
      'Write strobe (T1), ns',
    ]
  rows:
    - ['0', '0', '0', '1000', '1.0', '400', '400']
    - ['0', '0', '1', '833', '1.2', '400', '600']
    - ['0', '1', '0', '714', '1.4', '400', '800']
    - ['0', '1', '1', '625', '1.6', '400', '1000']
    - ['1', '0', '0', '500', '2.0', '400', '1400']
    - ['1', '0', '1', '312', '3.2', '400', '2600']
    - ['1', '1', '0', '200', '5.0', '400', '4400']
    - ['1', '1', '1', '75', '13.2', '400', '12,600']
  origin: manual
  source: '292X manual table 5-8'

- id: '292x/pertec-ramp-times'
  title: 'Industry (Pertec) interface: 2925 ramp times'
  machines: ['2925']
  note: >-
    The ramp time is T14, from FGO to FDBY.
  columns: ['Switch 4', 'Switch 3', 'Minimum, ms', 'Maximum, ms']
  rows:
    - ['0', '0', '0', '1']
    - ['0', '1', '1', '8']
    - ['1', '0', '8', '12']
    - ['1', '1', '12', '20']
  origin: manual
  source: '292X manual table 5-9'

- id: '292x/pertec-long-record-rates'
  title: 'Industry (Pertec) interface: lowest 2925 data rates in long-record mode'
  machines: ['2925']
  note: >-
    In long-record mode the host must keep up with the tape. The speed in the second row is damaged
    in the scan; it is read as 100, the only pairing left.
  columns: ['Speed, ips (mm/s)', 'Density, bpi (bytes/mm)', 'Lowest rate setting, kB/s']
  rows:
    - ['100 (2540)', '6250 (246)', '714']
    - ['100 (2540)', '1600 (63)', '200']
    - ['50 (1270)', '6250 (246)', '500']
    - ['50 (1270)', '1600 (63)', '200']
  origin: manual
  source: '292X manual 5.3.15 and table 5-10'
