/** The 24 sense bytes of a 3420 on a 3803. */
import { FEATURE_NAMES, type Feature } from '../../machines.ts';
import { derived } from '../../origin.ts';
import { fieldFacts } from '../facts.ts';
import type { Fact, Family, Fields, Reading } from '../family.ts';
import type { Layout, Words } from '../layout.ts';
import { tracksOf, type Track } from '../tracks.ts';
import { DATA_FLOW_FLAGS } from './3420-data-flow.ts';
import {
  MODEL_1_FLAGS,
  MODEL_1_SPARES,
  TAPE_CONTROL_FIELDS,
  TAPE_CONTROL_FLAGS,
} from './3420-tape-control.ts';
import { MODELS, TAPE_UNIT_FIELDS, TAPE_UNIT_FLAGS, UNIT_EC_LEVELS } from './3420-tape-unit.ts';
import { COMMON_FLAGS, NO_TRACK_FOUND, TRACK_IN_ERROR } from './common-bytes.ts';
import { diagnoseIbm } from './diagnose.ts';
import { EMULATOR_NAMES, isArtifact } from './emulators.ts';
import { recoverAsMvs } from './recovery.ts';
import { EREP } from './sources.ts';

export const LAYOUT_3803_2: Layout = {
  length: 24,
  topBit: 0,
  flags: [...COMMON_FLAGS, ...DATA_FLOW_FLAGS, ...TAPE_UNIT_FLAGS, ...TAPE_CONTROL_FLAGS],
  fields: [TRACK_IN_ERROR, ...TAPE_UNIT_FIELDS, ...TAPE_CONTROL_FIELDS],
  spares: EREP,
};

const DIFFERENT_ON_MODEL_1 = [...MODEL_1_SPARES, ...MODEL_1_FLAGS.map(({ at }) => at)];

export const LAYOUT_3803_1: Layout = {
  ...LAYOUT_3803_2,
  flags: [
    ...LAYOUT_3803_2.flags.filter(({ at }) => !DIFFERENT_ON_MODEL_1.includes(at)),
    ...MODEL_1_FLAGS,
  ],
};

/** Bit 9.4 marks a 3803-2, and so does a Model 4, 6 or 8, which no other control can run (MLM 40-004). */
const isOnModel1 = (words: Words): boolean =>
  words.length > 9 && (((words[9] ?? 0) | (words[6] ?? 0)) & 0x08) === 0;

/** From root causes down to summaries. A microprocessor fault makes all other bits doubtful. */
const CAUSE_ORDER = [
  ...[11, 12].flatMap((byte) => [0, 2, 3, 5, 7, 4].map((bit) => `${byte}.${bit}`)),
  ...['4.0', '4.4', '0.2'],
  ...['18.0', '7.0', '7.6', '7.7', '21.7', '7.1', '7.2', '7.5', '6.1', '7.3'],
  ...['10.5', '10.7', '10.4', '10.0', '10.2', '8.4', '10.3', '4.6', '4.1', '0.3'],
  ...['0.1', '0.0', '1.7', '0.5', '0.6', '9.2', '3.7', '4.3'],
  ...['9.1', '8.1', '8.3', '8.5', '8.6', '5.3', '8.0', '5.2', '3.2', '3.1', '5.4', '5.5', '3.4'],
  ...['3.0', '5.6', '3.3', '9.3', '0.4', '1.0', '0.7'],
];

/** The tracks of byte 2, which a seven-track drive uses for something else. */
export function tracksInError({ value, on }: Reading): Track[] {
  const byte = value(TRACK_IN_ERROR.key) ?? 0;
  return byte === NO_TRACK_FOUND || on('1.3') ? [] : tracksOf(byte, 0);
}

function density({ on, words }: Reading): number | null {
  // A seven-track drive has three densities, and the sense does not say which.
  if (on('1.3')) return null;
  if (on('3.5')) return 1600;
  if (words.length < 7) return null;
  return on('6.4') ? 6250 : 800;
}

const FEATURE_BITS: readonly [string, Feature][] = [
  ['6.0', 'seven-track'],
  ['6.2', 'dual-density'],
  ['17.0', 'two-channel-switch'],
];

function fields(reading: Reading): Fields {
  const { value, words, on } = reading;
  const control = isOnModel1(words) ? '3803-1' : '3803-2';
  return {
    model: MODELS[value('modelCode') ?? 0] ?? null,
    density: density(reading),
    unitSerial: value('unitSerial'),
    controlSerial: value('controlSerial'),
    control: words.length > 9 ? control : null,
    unitEc: UNIT_EC_LEVELS[value('unitEcCode') ?? -1] ?? null,
    features: FEATURE_BITS.filter(([at]) => on(at)).map(([, feature]) => feature),
    tracks: tracksInError(reading),
  };
}

function facts(reading: Reading, { density, control, features = [] }: Fields): Fact[] {
  if (reading.emulator) {
    const name = EMULATOR_NAMES[reading.emulator];
    const text = `A 3420 emulated by ${name}. Its model, density and serials are constants that describe no machine.`;
    return [{ label: 'Drive', text, ...derived(`What ${name} sends`) }];
  }
  const recording = reading.on('1.3')
    ? 'Seven-track NRZI, at the density of the last mode set'
    : `${density ?? 0} bpi`;
  const names = features.map((feature) => FEATURE_NAMES[feature]).join(', ');
  return [
    ...fieldFacts(reading, 'modelCode', 'unitSerial', 'unitEcCode'),
    ...(density || reading.on('1.3') ? [{ label: 'Density', text: recording, ...EREP }] : []),
    ...(control ? [{ label: 'Control', text: control, ...EREP }] : []),
    ...fieldFacts(reading, 'controlSerial', 'controlEcCode', 'controlFeatures'),
    ...(names ? [{ label: 'Features', text: names, ...EREP }] : []),
  ];
}

export const IBM_3420: Family = {
  title: 'IBM 3803/3420',
  maps: 'ibm-3420',
  onChannel: true,
  layoutFor: (words, emulator) => (!emulator && isOnModel1(words) ? LAYOUT_3803_1 : LAYOUT_3803_2),
  fields,
  facts,
  diagnose: (reading, found) => diagnoseIbm(reading, found, CAUSE_ORDER),
  recover: recoverAsMvs,
  isArtifact,
};
