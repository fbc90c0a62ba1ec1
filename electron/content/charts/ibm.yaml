- id: '3420/model-characteristics'
  title: '3420 speeds, data rates and times, by model'
  machines: ['3420']
  note: >-
    An empty cell means that the model lacks that density. Access and start times are nominal, from
    a stop away from load point; start time runs from Move to 90% of speed. Two cells are corrected:
    the scan gives the Model 8 start time as .08 ms, and puts the 200 bpi rate of 15.0 under Model
    4. Rates in decimal digits are twice the nine-track byte rates.
  columns: ['Characteristic', 'Model 3', 'Model 4', 'Model 5', 'Model 6', 'Model 7', 'Model 8']
  rows:
    - ['Tape speed, ips', '75', '75', '125', '125', '200', '200']
    - ['Tape speed, mm/s', '1905', '1905', '3175', '3175', '5080', '5080']
    - ['Read access at 6250 bpi, ms', '', '2.3', '', '1.6', '', '1.1']
    - ['Read access at 1600 bpi, ms', '4.0', '4.0', '2.9', '2.6', '2.0', '1.65']
    - ['Write access at 6250 bpi, ms', '', '2.1', '', '1.5', '', '0.95']
    - ['Write access at 1600 bpi, ms', '4.0', '3.0', '2.9', '2.0', '2.0', '1.28']
    - ['Forward start, ms', '1.8', '1.4', '1.4', '1.1', '1.3', '0.8']
    - ['Data rate at 6250 bpi, kB/s', '', '470', '', '780', '', '1250']
    - ['Data rate at 1600 bpi, kB/s', '120', '120', '200', '200', '320', '320']
    - ['Data rate at 800 bpi, nine or seven tracks, kB/s', '60', '', '100', '', '160', '']
    - ['Data rate at 556 bpi, kB/s', '41.7', '', '69.5', '', '111.2', '']
    - ['Data rate at 200 bpi, kB/s', '15.0', '', '25.0', '', '40.0', '']
    - ['Byte time at 6250 bpi, µs', '', '2.133', '', '1.28', '', '0.80']
    - ['Byte time at 1600 bpi, µs', '8.3', '8.3', '5.0', '5.0', '3.1', '3.1']
    - ['Byte time at 800 bpi, µs', '16.7', '', '10.0', '', '6.2', '']
    - ['Byte time at 556 bpi, µs', '24.0', '', '14.4', '', '9.0', '']
    - ['Byte time at 200 bpi, µs', '66.7', '', '40.0', '', '25.0', '']
    - ['Gap time at 6250 bpi, 0.3 in (7.6 mm), ms', '', '4.0', '', '2.4', '', '1.5']
    - [
        'Gap time in nine-track PE and NRZI, 0.6 in (15.2 mm), ms',
        '8.0',
        '8.0',
        '4.8',
        '4.8',
        '3.0',
        '3.0',
      ]
    - ['Gap time in seven-track, 0.75 in (19.05 mm), ms', '10.0', '', '6.0', '', '3.75', '']
    - ['Rewind of 2400 ft (732 m), s', '60', '60', '60', '60', '45', '45']
    - ['Rewind and unload of 2400 ft (732 m), s', '66', '66', '66', '66', '51', '51']
    - ['Load to ready, approximate, s', '10', '10', '10', '10', '7', '7']
  origin: manual
  source: '3803/3420 MLM 40-002'

- id: '3803/density-features'
  title: 'The features that each density needs'
  machines: ['3803', '3420']
  note: >-
    Both the control and the drive need the feature shown. On a 3803-2 the seven-track feature needs
    the nine-track NRZI feature as well. Models 3, 5 and 7 work with either control; Models 4, 6 and
    8 only with a 3803-2.
  columns:
    ['Density, bpi (bytes/mm)', 'Tracks', '3803-1', '3803-2', '3420-3, -5, -7', '3420-4, -6, -8']
  rows:
    - ['6250 (246)', '9', 'Not available', 'Standard', 'Not available', '6250 feature']
    - ['1600 (63)', '9', 'Standard', 'Standard', '1600 feature', '6250/1600 feature']
    - [
        '800 (31.5)',
        '9',
        'Dual density feature',
        'Nine-track NRZI feature',
        'Dual density feature',
        'Not available',
      ]
    - [
        '800 (31.5)',
        '7',
        'Seven-track feature',
        'Seven-track feature',
        'Seven-track feature',
        'Not available',
      ]
    - [
        '556 (21.9)',
        '7',
        'Seven-track feature',
        'Seven-track feature',
        'Seven-track feature',
        'Not available',
      ]
    - ['200 (7.9)', '7', 'RPQ only', 'Seven-track feature', 'Seven-track feature', 'Not available']
  origin: manual
  source: '3803/3420 MLM 40-004'

- id: '3420/bus-out-bits'
  title: 'Device interface: Bus Out bits'
  machines: ['3803', '3420']
  note: >-
    From the control to the drive. The active tag decides what a bit means. An asterisk marks a bit
    that only Models 4, 6 and 8 have.
  columns: ['Bit', 'With the Command tag', 'With the Control tag']
  rows:
    - ['0', 'Backward read', 'Rewind unload']
    - ['1', 'Forward read', 'Not used']
    - ['2', 'Diagnostic (loop write to read)', 'Diagnostic: set high sense *']
    - ['3', 'Pulse', 'NRZI or 6250 bpi mode']
    - ['4', 'Write', 'Diagnostic: set low sense *']
    - ['5', 'Set extend stop *', 'Data security erase']
    - ['6', 'Reset error latches', 'Erase status *']
    - ['7', 'Not used', 'Rewind']
  origin: manual
  source: '3803/3420 MLM 54-000'

- id: '3420/bus-in-bits'
  title: 'Device interface: Bus In bits'
  machines: ['3803', '3420']
  note: >-
    The drive’s answer to a command or a control command. An asterisk marks a bit that only Models
    4, 6 and 8 have.
  columns: ['Bit', 'Command status byte', 'Control status byte']
  rows:
    - ['0', 'Backward', 'Rewind unload']
    - ['1', 'Gap control', 'Not used']
    - ['2', 'Diagnostic mode', 'High sense on *']
    - ['3', 'Opposite direction *', 'NRZI or 6250 bpi mode']
    - ['4', 'Write status', 'Low sense on *']
    - ['5', 'Extended stop *', 'Erase']
    - ['6', 'Unit check', 'Erase status on *']
    - ['7', 'Positioning *', 'Rewind']
  origin: manual
  source: '3803/3420 MLM 54-000'

- id: '3803/seven-track-translator'
  title: 'Seven-track translator: BCD and EBCDIC'
  machines: ['3803', '3420-3', '3420-5', '3420-7', '2401']
  note: >-
    The scans of IBM’s charts are damaged. Their letters and digits agree with this table, but the
    other codes rest on the IBM 360 simulator named as the source. Characters are those of code page
    037; a BCD printer shows some of the signs differently. In even parity, code 00 would leave no
    flux, so a blank (hex 40) is written as 20, and 20 reads back as a blank. A write accepts any
    byte; a read gives only these 64.
  columns: ['BCD, octal', 'Tracks BA 8421', 'EBCDIC, hex', 'EBCDIC character']
  rows:
    - ['00', '00 0000', '40', 'Blank']
    - ['01', '00 0001', 'F1', '1']
    - ['02', '00 0010', 'F2', '2']
    - ['03', '00 0011', 'F3', '3']
    - ['04', '00 0100', 'F4', '4']
    - ['05', '00 0101', 'F5', '5']
    - ['06', '00 0110', 'F6', '6']
    - ['07', '00 0111', 'F7', '7']
    - ['10', '00 1000', 'F8', '8']
    - ['11', '00 1001', 'F9', '9']
    - ['12', '00 1010', 'F0', '0']
    - ['13', '00 1011', '7B', '#']
    - ['14', '00 1100', '7C', '@']
    - ['15', '00 1101', '7D', "'"]
    - ['16', '00 1110', '7E', '=']
    - ['17', '00 1111', '7F', '"']
    - ['20', '01 0000', '7A', ':']
    - ['21', '01 0001', '61', '/']
    - ['22', '01 0010', 'E2', 'S']
    - ['23', '01 0011', 'E3', 'T']
    - ['24', '01 0100', 'E4', 'U']
    - ['25', '01 0101', 'E5', 'V']
    - ['26', '01 0110', 'E6', 'W']
    - ['27', '01 0111', 'E7', 'X']
    - ['30', '01 1000', 'E8', 'Y']
    - ['31', '01 1001', 'E9', 'Z']
    - ['32', '01 1010', 'E0', '\']
    - ['33', '01 1011', '6B', ',']
    - ['34', '01 1100', '6C', '%']
    - ['35', '01 1101', '6D', '_']
    - ['36', '01 1110', '6E', '>']
    - ['37', '01 1111', '6F', '?']
    - ['40', '10 0000', '60', '-']
    - ['41', '10 0001', 'D1', 'J']
    - ['42', '10 0010', 'D2', 'K']
    - ['43', '10 0011', 'D3', 'L']
    - ['44', '10 0100', 'D4', 'M']
    - ['45', '10 0101', 'D5', 'N']
    - ['46', '10 0110', 'D6', 'O']
    - ['47', '10 0111', 'D7', 'P']
    - ['50', '10 1000', 'D8', 'Q']
    - ['51', '10 1001', 'D9', 'R']
    - ['52', '10 1010', 'D0', '}']
    - ['53', '10 1011', '5B', '$']
    - ['54', '10 1100', '5C', '*']
    - ['55', '10 1101', '5D', ')']
    - ['56', '10 1110', '5E', ';']
    - ['57', '10 1111', '5F', '¬']
    - ['60', '11 0000', '50', '&']
    - ['61', '11 0001', 'C1', 'A']
    - ['62', '11 0010', 'C2', 'B']
    - ['63', '11 0011', 'C3', 'C']
    - ['64', '11 0100', 'C4', 'D']
    - ['65', '11 0101', 'C5', 'E']
    - ['66', '11 0110', 'C6', 'F']
    - ['67', '11 0111', 'C7', 'G']
    - ['70', '11 1000', 'C8', 'H']
    - ['71', '11 1001', 'C9', 'I']
    - ['72', '11 1010', 'C0', '{']
    - ['73', '11 1011', '4B', '.']
    - ['74', '11 1100', '4C', '<']
    - ['75', '11 1101', '4D', '(']
    - ['76', '11 1110', '4E', '+']
    - ['77', '11 1111', '4F', '|']
  origin: secondary
  source: 'Richard Cornwell’s IBM 360 simulator (rcornwell/sims, ibm360_mt.c); 3803/3420 MLM 57-020'
