- id: '292x/stk-input-pins'
  title: 'StorageTek interface: input pins'
  machines: ['2921', '2922', '2925']
  note: >-
    A line is asserted below 0.7 V and rests at 3.4 ±0.3 V. A terminator is 180 Ω to +5 V and 390 Ω
    to ground. Only the last drive of a chain has terminators, and the cable to it may be 40 ft
    (12.19 m) long. The scan prints the connector as 07; it is read as J7, whose pins 25 to 30
    follow in table 4-2.
  columns: ['Signal', 'Name', 'Connector', 'Signal pin', 'Ground pin', 'Terminated at']
  rows:
    - ['AD0', 'Drive address 0', 'J7', 'A01', 'B01', 'Drive']
    - ['AD1', 'Drive address 1', 'J7', 'A02', 'B02', 'Drive']
    - ['CMD0', 'Command select 0', 'J7', 'A03', 'B03', 'Drive']
    - ['CMD1', 'Command select 1', 'J7', 'A04', 'B04', 'Drive']
    - ['CMD2', 'Command select 2', 'J7', 'A05', 'B05', 'Drive']
    - ['CMD3', 'Command select 3', 'J7', 'A06', 'B06', 'Drive']
    - ['DS0', 'Density select 0', 'J7', 'A07', 'B07', 'Drive']
    - ['START', 'Initiate command', 'J7', 'A08', 'B08', 'Drive']
    - ['STOP', 'Terminate command', 'J7', 'A09', 'B09', 'Drive']
    - ['TRAK', 'Transfer acknowledge', 'J7', 'A10', 'B10', 'Drive']
    - ['DATA-P', 'Data bit P, both ways', 'J7', 'A11', 'B11', 'Both ends']
    - ['DATA-0', 'Data bit 0, both ways', 'J7', 'A12', 'B12', 'Both ends']
    - ['DATA-1', 'Data bit 1, both ways', 'J7', 'A13', 'B13', 'Both ends']
    - ['DATA-2', 'Data bit 2, both ways', 'J7', 'A14', 'B14', 'Both ends']
    - ['DATA-3', 'Data bit 3, both ways', 'J7', 'A15', 'B15', 'Both ends']
    - ['DATA-4', 'Data bit 4, both ways', 'J7', 'A16', 'B16', 'Both ends']
    - ['DATA-5', 'Data bit 5, both ways', 'J7', 'A17', 'B17', 'Both ends']
    - ['DATA-6', 'Data bit 6, both ways', 'J7', 'A18', 'B18', 'Both ends']
    - ['DATA-7', 'Data bit 7, both ways', 'J7', 'A19', 'B19', 'Both ends']
    - ['RESET', 'System reset', 'J7', 'A20', 'B20', 'Drive']
    - ['SLX1', 'Select multiplex 1', 'J7', 'A21', 'B21', 'Drive']
    - ['SLX0', 'Select multiplex 0', 'J7', 'A22', 'B22', 'Drive']
    - ['DS1', 'Density select 1', 'J7', 'A23', 'B23', 'Drive']
    - ['SLX2', 'Select multiplex 2', 'J7', 'A24', 'B24', 'Drive']
  origin: manual
  source: '292X manual 4.1 and table 4-1'

- id: '292x/stk-output-pins'
  title: 'StorageTek interface: output pins'
  machines: ['2921', '2922', '2925']
  note: >-
    A line is asserted below 0.7 V and rests at 3.4 ±0.3 V. A terminator is 180 Ω to +5 V and 390 Ω
    to ground. The table gives no termination for J6 pins 29 and 30. Mnemonics that the scan damages
    are spelt as in 4.3.
  columns: ['Signal', 'Name', 'Connector', 'Signal pin', 'Ground pin', 'Terminated at']
  rows:
    - ['SSC', 'Slave status change', 'J7', 'A25', 'B25', 'Host']
    - ['OSC', 'Oscillator', 'J7', 'A26', 'B26', 'Host']
    - ['EOTS', 'End of tape status', 'J7', 'A27', 'B27', 'Host']
    - ['BOTS', 'Beginning of tape status', 'J7', 'A28', 'B28', 'Host']
    - ['FPTS', 'File protect status', 'J7', 'A29', 'B29', 'Host']
    - ['REWS', 'Rewinding status', 'J7', 'A30', 'B30', 'Host']
    - ['ERRMX-P', 'Error multiplex P', 'J6', 'A01', 'B01', 'Host']
    - ['ERRMX-0', 'Error multiplex 0', 'J6', 'A02', 'B02', 'Host']
    - ['ERRMX-1', 'Error multiplex 1', 'J6', 'A03', 'B03', 'Host']
    - ['ERRMX-2', 'Error multiplex 2', 'J6', 'A04', 'B04', 'Host']
    - ['ERRMX-3', 'Error multiplex 3', 'J6', 'A05', 'B05', 'Host']
    - ['ERRMX-4', 'Error multiplex 4', 'J6', 'A06', 'B06', 'Host']
    - ['ERRMX-5', 'Error multiplex 5', 'J6', 'A07', 'B07', 'Host']
    - ['ERRMX-6', 'Error multiplex 6', 'J6', 'A08', 'B08', 'Host']
    - ['ERRMX-7', 'Error multiplex 7', 'J6', 'A09', 'B09', 'Host']
    - ['BUSY', 'Busy', 'J6', 'A10', 'B10', 'Host']
    - ['TREQ', 'Transfer request', 'J6', 'A11', 'B11', 'Host']
    - ['RECV', 'Expecting data', 'J6', 'A12', 'B12', 'Host']
    - ['ID BRST', 'Identification burst', 'J6', 'A13', 'B13', 'Host']
    - ['OP INC', 'Operation incomplete', 'J6', 'A14', 'B14', 'Host']
    - ['ENDATP', 'End of data pulse', 'J6', 'A15', 'B15', 'Host']
    - ['TMS', 'Tape mark status', 'J6', 'A16', 'B16', 'Host']
    - ['REJECT', 'Command reject', 'J6', 'A17', 'B17', 'Host']
    - ['OVRNS', 'Overrun status', 'J6', 'A18', 'B18', 'Host']
    - ['DATA CHK', 'Data check', 'J6', 'A19', 'B19', 'Host']
    - ['ROMPS', 'EPROM error', 'J6', 'A20', 'B20', 'Host']
    - ['CRERR', 'Corrected error', 'J6', 'A21', 'B21', 'Host']
    - ['BLOCK', 'Block sensed', 'J6', 'A22', 'B22', 'Host']
    - ['', 'Reserved', 'J6', 'A23', 'B23', 'Host']
    - ['BUPER', 'Data bus parity error', 'J6', 'A24', 'B24', 'Host']
    - ['ONLS', 'Online status', 'J6', 'A25', 'B25', 'Host']
    - ['HDNS', 'High density status', 'J6', 'A26', 'B26', 'Host']
    - ['RDYS', 'Ready status', 'J6', 'A27', 'B27', 'Host']
    - ['WRTS', 'Write status', 'J6', 'A28', 'B28', 'Host']
    - ['', 'Reserved', 'J6', 'A29', 'B29', '']
    - ['', 'Reserved', 'J6', 'A30', 'B30', '']
  origin: manual
  source: '292X manual 4.1 and table 4-2'

- id: '292x/pertec-input-pins'
  title: 'Industry (Pertec) interface: input pins'
  machines: ['2921', '2922', '2925']
  note: >-
    Lines are true when low: 0 to 0.8 V at the receiver, against 2.0 to 5.0 V for false. A
    terminator is 220 Ω to +5 V and 330 Ω to ground, at the receiving end. The ground pins share one
    bus. Bit 0 is the most significant. The cable to the last drive may be 40 ft (12.19 m) long.
  columns: ['Signal', 'Name', 'Connector', 'Signal pin', 'Ground pin']
  rows:
    - ['FFEN', 'Formatter enable', 'J6', '18', '17']
    - ['FOFL', 'Command offline', 'J6', '24', '23']
    - ['FTAD1', 'Address bit 1', 'J6', '46', '45']
    - ['FFAD', 'Formatter address', 'J6', '48', '47']
    - ['FHISP', 'High speed select', 'J6', '50', '49']
    - ['FLWD', 'Last word', 'J7', '04', '03']
    - ['FWD4', 'Write bit 4', 'J7', '06', '05']
    - ['FGO', 'Start command', 'J7', '08', '07']
    - ['FWD0', 'Write bit 0', 'J7', '10', '09']
    - ['FWD1', 'Write bit 1', 'J7', '12', '11']
    - ['', 'Spare 3', 'J7', '14', '13']
    - ['', 'Spare 2', 'J7', '16', '15']
    - ['FREV', 'Command bit 3', 'J7', '18', '17']
    - ['FREW', 'Rewind to BOT', 'J7', '20', '19']
    - ['FWDP', 'Write bit P', 'J7', '22', '21']
    - ['FWD7', 'Write bit 7', 'J7', '24', '23']
    - ['FWD3', 'Write bit 3', 'J7', '26', '25']
    - ['FWD6', 'Write bit 6', 'J7', '28', '27']
    - ['FWD2', 'Write bit 2', 'J7', '30', '29']
    - ['FWD5', 'Write bit 5', 'J7', '32', '31']
    - ['FWRT', 'Command bit 2', 'J7', '34', '33']
    - ['FLGAP', 'Long gap', 'J7', '36', '35']
    - ['FEDIT', 'Command bit 4', 'J7', '38', '37']
    - ['FERASE', 'Command bit 0', 'J7', '40', '39']
    - ['FWFM', 'Command bit 1', 'J7', '42', '41']
    - ['', 'Spare 1', 'J7', '44', '43']
    - ['FTAD0', 'Address bit 0', 'J7', '46', '45']
  origin: manual
  source: '292X manual 5.1 and table 5-1'

- id: '292x/pertec-output-pins'
  title: 'Industry (Pertec) interface: output pins'
  machines: ['2921', '2922', '2925']
  note: >-
    Lines are true when low: 0 to 0.8 V at the receiver, against 2.0 to 5.0 V for false. A
    terminator is 220 Ω to +5 V and 330 Ω to ground, at the receiving end. The ground pins share one
    bus. J6 pins 01 to 04 are all signals, and the table gives them no ground pin. FLDP and FID are
    damaged in the table and are spelt as in 5.3. FGCR is also called GCR.
  columns: ['Signal', 'Name', 'Connector', 'Signal pin', 'Ground pin']
  rows:
    - ['FRDP', 'Read bit P', 'J6', '01', 'Not given']
    - ['FRD0', 'Read bit 0', 'J6', '02', 'Not given']
    - ['FRD1', 'Read bit 1', 'J6', '03', 'Not given']
    - ['FLDP', 'Load point (BOT)', 'J6', '04', 'Not given']
    - ['FRD4', 'Read bit 4', 'J6', '06', '05']
    - ['FRD7', 'Read bit 7', 'J6', '08', '07']
    - ['FRD6', 'Read bit 6', 'J6', '10', '09']
    - ['FHER', 'Hard error', 'J6', '12', '11']
    - ['FFMK', 'File mark', 'J6', '14', '13']
    - ['FID', 'ID burst', 'J6', '16', '15']
    - ['FRD5', 'Read bit 5', 'J6', '20', '19']
    - ['FEOT', 'End of tape', 'J6', '22', '21']
    - ['FGCR', 'Density status', 'J6', '26', '25']
    - ['FRDY', 'Drive ready', 'J6', '28', '27']
    - ['FRWD', 'Rewinding', 'J6', '30', '29']
    - ['FFPT', 'File protected', 'J6', '32', '31']
    - ['FRSTR', 'Read data strobe', 'J6', '34', '33']
    - ['FDWDS', 'Write data strobe', 'J6', '36', '35']
    - ['FDBY', 'Data busy', 'J6', '38', '37']
    - ['FHSPD', 'High speed status', 'J6', '40', '39']
    - ['FCER', 'Corrected error', 'J6', '42', '41']
    - ['FONL', 'Online status', 'J6', '44', '43']
    - ['FFBY', 'Formatter busy', 'J7', '02', '01']
    - ['FRD2', 'Read bit 2', 'J7', '48', '47']
    - ['FRD3', 'Read bit 3', 'J7', '50', '49']
  origin: manual
  source: '292X manual 5.1 and table 5-2'
