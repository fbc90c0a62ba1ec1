/** Bytes 6, 7, 15, 16, 18 and 21 of the 3803-2/3420: what the drive says of itself. */
import { derived } from '../../origin.ts';
import { named, type Field, type Flag } from '../layout.ts';
import { rowsFrom } from '../table.ts';
import { EREP, SENSE_CHART } from './sources.ts';

const chart = rowsFrom(SENSE_CHART);
const erep = rowsFrom(EREP);
const STATE = { pages: ['00-007'] };
const UNIT_CHECK = { pages: ['15-090'] };

const bottomed = (at: string, side: 'Left' | 'Right') =>
  chart.error(
    at,
    `Tape Bottom ${side}`,
    'drive',
    `The tape loop fell to the bottom of the ${side.toLowerCase()} vacuum column.`,
    'That column’s vacuum switches, its reel motor and drive, a leak, or a reel slipping on its hub.',
    UNIT_CHECK,
  );

export const TAPE_UNIT_FLAGS: readonly Flag[] = [
  chart.status('6.0', 'Seven-Track Tape Unit', 'The drive has the seven-track feature.', STATE),
  chart.error(
    '6.1',
    'Write Current Failure',
    'drive',
    'The write head’s current was not as it should be for the operation.',
    'The write head card or its seating, the head, or the file protect mechanism.',
    UNIT_CHECK,
  ),
  chart.status('6.2', 'Dual Density', 'The drive can work at two densities.', STATE),
  chart.status(
    '6.3',
    'Not Set to 1600 bpi',
    'The drive is at its other density: 6250 bpi on Models 4, 6 and 8, NRZI on the rest.',
    STATE,
  ),

  chart.error(
    '7.0',
    'Lamp Failure',
    'drive',
    'The lamp that feeds the fibre-optic sensors is out.',
    'The lamp, its socket or its supply. Every optical sensor fails with it.',
    UNIT_CHECK,
  ),
  bottomed('7.1', 'Left'),
  bottomed('7.2', 'Right'),
  chart.error(
    '7.3',
    'Reset Key',
    'operator',
    'The drive was made not ready by its Reset key or its door.',
    'Someone pressed Reset or opened the door; if nobody did, the switch or the interlock.',
    UNIT_CHECK,
  ),
  chart.status(
    '7.4',
    'Data Security Erase',
    'A data security erase was under way and had not reached the end of the tape.',
    UNIT_CHECK,
  ),
  chart.error(
    '7.5',
    'Erase Head Failure',
    'drive',
    'The erase head’s current was not as it should be. Models 4, 6 and 8 drop ready on this.',
    'The erase head, its connector or the write card.',
    UNIT_CHECK,
  ),
  chart.error(
    '7.6',
    'Air Bearing Pressure',
    'drive',
    'The air that floats the tape over its bearings lost pressure.',
    'The pump belt, a clogged filter, the regulator, split tubing or the pressure switch.',
    UNIT_CHECK,
  ),
  chart.error(
    '7.7',
    'Load Failure',
    'drive',
    'The drive tried to load a tape and did not finish.',
    'A damaged leader or missing marker; otherwise low vacuum, a column switch, a dim lamp or a reel that does not turn. Byte 21 shows how far it got.',
    UNIT_CHECK,
  ),

  erep.error(
    '18.0',
    'Power Check / Air Flow',
    'drive',
    'The drive’s monitor saw a supply out of limits or too little cooling air.',
    'A blown fuse, a failed supply, a blocked filter or a stopped fan.',
    { pages: ['1A-000', '1B-000'] },
  ),

  erep.status('21.0', 'Load Button', 'The Load/Rewind key has been pressed.'),
  erep.status('21.1', 'Left Reel Turning', 'The machine reel is turning during the load.'),
  erep.status('21.2', 'Right Reel Turning', 'The file reel is turning during the load.'),
  erep.status('21.3', 'Tape Present', 'Tape has been sensed in the threading path.'),
  erep.status('21.4', 'Reels Loaded', 'The tape has been taken up on the machine reel.'),
  erep.status('21.5', 'Load Rewind', 'The load has reached its rewind to load point.'),
  erep.status('21.6', 'Load Complete', 'The load sequence has finished.'),
  erep.error(
    '21.7',
    'Load Check',
    'drive',
    'The load sequence stopped at a step that did not complete.',
    'Whatever the next step waits on: the other bits of this byte show the last one reached.',
    { pages: ['2A-000', '2B-000'], asConsequence: 'the load check' },
  ),
];

/** By the code in byte 6. */
export const MODELS: Readonly<Record<number, number>> = { 3: 3, 4: 5, 5: 7, 11: 4, 12: 6, 13: 8 };

/** By the code in byte 18. */
export const UNIT_EC_LEVELS: Readonly<Record<number, string>> = {
  15: '734776',
  1: '734801',
  0: '735810',
};

export const TAPE_UNIT_FIELDS: readonly Field[] = [
  {
    key: 'modelCode',
    name: 'Model',
    byte: 6,
    mask: 0x0f,
    meaning: 'The drive’s present model. The top bit of the four marks Models 4, 6 and 8.',
    describe: (code) => (MODELS[code] ? `3420 Model ${MODELS[code]}` : `Code ${code}, not a 3420`),
    ...EREP,
  },
  {
    key: 'unitSerial',
    name: 'Drive serial',
    byte: 15,
    length: 2,
    meaning:
      'The last four digits of the drive’s serial number, in binary. The digit before them is the model it was built as, which the sense does not hold.',
    describe: (serial) => `Ends in ${String(serial).padStart(4, '0')}`,
    ...EREP,
  },
  {
    key: 'unitEcCode',
    name: 'Drive EC level',
    byte: 18,
    mask: 0x0f,
    meaning: 'The engineering change level plugged on the drive.',
    describe: named({ ...UNIT_EC_LEVELS, 0: '735810 or later' }),
    ...derived('The plug codes of 3803/3420 MLM 90-212, taken to appear unchanged in the sense'),
  },
];
