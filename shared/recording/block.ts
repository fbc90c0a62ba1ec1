/** Writing and reading a block in any mode, with the verdict that a tape control would give. */
import { decodeGcr } from './gcr/decode.ts';
import { encodeGcr } from './gcr/encode.ts';
import { MODES, type Mode, type ModeId } from './modes.ts';
import { decodeNrzi, encodeNrzi } from './nrzi.ts';
import { decodePe, encodePe } from './pe.ts';
import { decodeSevenTrack, encodeSevenTrack, type SevenTrackSetting } from './seven-track.ts';
import type { Check, Decoded, ReadOptions, Signal } from './signal.ts';

export interface Reading extends Decoded {
  /** Whether the data is not to be trusted or, on a write, the block must be written again. */
  dataCheck: boolean;
}

interface Method {
  encode: (data: Uint8Array, setting: SevenTrackSetting) => Uint16Array;
  decode: (signal: Signal, options: ReadOptions, setting: SevenTrackSetting) => Decoded;
  /** The most skew that passes, in bit cells. */
  skew: { reading: number; writing: number };
}

/** The skew limits of GCR and PE are those of MLM 75-004. NRZI's are derived: half a cell splits a character. */
const NRZI_SKEW = { reading: 0.49, writing: 0.25 };
const METHODS: Record<Mode['method'], Method> = {
  gcr: { encode: encodeGcr, decode: decodeGcr, skew: { reading: 30, writing: 14 } },
  pe: { encode: encodePe, decode: decodePe, skew: { reading: 30, writing: 4 } },
  nrzi: { encode: encodeNrzi, decode: decodeNrzi, skew: NRZI_SKEW },
  'seven-track': {
    encode: encodeSevenTrack,
    decode: (signal, options, setting) => decodeSevenTrack(signal, setting, options),
    skew: NRZI_SKEW,
  },
};

const BINARY: SevenTrackSetting = { parity: 'odd', through: null };

export const encodeBlock = (data: Uint8Array, mode: ModeId, setting = BINARY): Uint16Array =>
  METHODS[MODES[mode].method].encode(data, setting);

/** The checks that are no data check. PE and GCR pass over noise when reading, for it has no preamble. */
function tolerated(method: Mode['method'], writing: boolean): Check[] {
  const always: Check[] = ['corrected', 'converter'];
  if (method !== 'gcr' && method !== 'pe') return always;
  if (!writing) return [...always, 'envelope', 'noise'];
  return method === 'gcr' ? [...always, 'envelope'] : always;
}

export function readBlock(
  signal: Signal,
  mode: ModeId,
  options: ReadOptions = {},
  setting = BINARY,
): Reading {
  const { method } = MODES[mode];
  const { decode, skew } = METHODS[method];
  const { writing = false } = options;
  const decoded = decode(signal, options, setting);
  const { checks } = decoded;
  if (signal.skewCells > (writing ? skew.writing : skew.reading)) checks.add('skew');
  if (signal.gapRows?.some(Boolean)) checks.add('noise');
  // A new block must keep some margin, so two tracks in doubt fail it even though they can be corrected.
  if (writing && decoded.pointers >= 2) checks.add('multiple-track');
  const passing = tolerated(method, writing);
  const dataCheck = [...checks].some((check) => !passing.includes(check));
  if (dataCheck) checks.delete('corrected');
  return { ...decoded, dataCheck };
}
