/** Seven-track NRZI: data, three empty cells, LRC. Tracks B, A, 8, 4, 2, 1 are bits 2 to 7, and C is P. */
import { PARITY_BIT, isOdd, longitudinalParity } from './character.ts';
import { convertToBytes, convertToCharacters } from './converter.ts';
import { CHECK_CELLS, endsInChecks } from './nrzi.ts';
import type { Check, Decoded, ReadOptions, Signal } from './signal.ts';
import { bcdOfEbcdic, ebcdicOfBcd } from './translator.ts';

export interface SevenTrackSetting {
  parity: 'odd' | 'even';
  /** The translator and the converter cannot both be on. */
  through: 'translator' | 'converter' | null;
}

export const SEVEN_TRACKS = PARITY_BIT | 0o77;
/** In even parity a blank would leave no flux at all, so this is written in its place. */
export const SUBSTITUTE_BLANK = 0o20;
/** What that reads back as, with the translator or without. */
const BLANK = 0x40;

export function encodeSevenTrack(
  data: Uint8Array,
  { parity, through }: SevenTrackSetting,
): Uint16Array {
  const codes =
    through === 'converter'
      ? convertToCharacters(data)
      : data.map((byte) => (through ? bcdOfEbcdic(byte) : byte & 0o77));
  const rows = new Uint16Array(codes.length + CHECK_CELLS);
  codes.forEach((given, at) => {
    const code = given === 0 && parity === 'even' ? SUBSTITUTE_BLANK : given;
    rows[at] = isOdd(code) === (parity === 'odd') ? code : code | PARITY_BIT;
  });
  rows[rows.length - 1] = longitudinalParity(rows);
  return rows;
}

export function decodeSevenTrack(
  signal: Signal,
  { parity, through }: SevenTrackSetting,
  { backward }: ReadOptions,
): Decoded {
  const rows = signal.rows.map((row) => row & SEVEN_TRACKS);
  const checks = new Set<Check>();
  const isWhole = endsInChecks(rows, 1);
  if (!isWhole) checks.add('partial-record');
  if (!isWhole || longitudinalParity(rows) !== 0) checks.add('lrc');

  let data: Uint8Array = Uint8Array.from(
    isWhole ? rows.subarray(0, -CHECK_CELLS) : rows,
    (character) => {
      if (character === 0 || isOdd(character) !== (parity === 'odd')) checks.add('vrc');
      const code = character & 0o77;
      return code === SUBSTITUTE_BLANK && parity === 'even' ? BLANK : code;
    },
  );
  if (through === 'translator') data = data.map(ebcdicOfBcd);
  // Reading backward overrides the converter.
  if (through === 'converter' && !backward) {
    const { bytes, check } = convertToBytes(data);
    data = bytes;
    if (check) checks.add('converter');
  }
  return { data, checks, tracks: 0, pointers: 0 };
}
