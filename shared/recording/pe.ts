/** Phase encoding at 1600 bpi: the data between two rows of ones, with forty rows of zeros at each end. */
import { ALL_TRACKS, characterOf, countOnes, isOdd } from './character.ts';
import {
  nothingRead,
  weakIn,
  type Check,
  type Decoded,
  type ReadOptions,
  type Signal,
} from './signal.ts';

const ZEROS = 40;
/** The preamble, or the postamble. */
export const PE_FRAME_ROWS = ZEROS + 1;

export function encodePe(data: Uint8Array): Uint16Array {
  const rows = new Uint16Array(data.length + 2 * PE_FRAME_ROWS);
  rows[ZEROS] = rows[PE_FRAME_ROWS + data.length] = ALL_TRACKS;
  for (let at = 0; at < data.length; at++) rows[PE_FRAME_ROWS + at] = characterOf(data[at] ?? 0);
  return rows;
}

const reversed = (signal: Signal): Signal => ({
  ...signal,
  rows: signal.rows.toReversed(),
  weak: signal.weak?.toReversed() ?? null,
});

/** Whether most of the tracks that have amplitude hold a one, or a zero, in a row. */
function holds({ rows, weak }: Signal, row: number, bit: 0 | 1): boolean {
  const live = ALL_TRACKS & ~(weak?.[row] ?? 0);
  const word = rows[row];
  return word !== undefined && countOnes((bit ? word : ~word) & live) * 3 > countOnes(live) * 2;
}

/** Forty zeros cannot be data, whose parity is odd. A row of ones among them means that some are cut off. */
function areZeros(signal: Signal, from: number): boolean {
  let stray = 0;
  for (let row = from; row < from + ZEROS; row++) {
    if (holds(signal, row, 1)) return false;
    stray += countOnes(signal.rows[row] ?? ALL_TRACKS);
  }
  return stray < ZEROS;
}

function readForward(signal: Signal): Decoded {
  const { rows, weak } = signal;
  // A track that fails stays dead to the end of the block: nothing in PE can set its clock again.
  let dead = weakIn(signal, 0, PE_FRAME_ROWS);
  if (!areZeros(signal, 0) || !holds(signal, ZEROS, 1)) return nothingRead('start-read', dead);

  const checks = new Set<Check>();
  let end = rows.length - PE_FRAME_ROWS;
  if (end < PE_FRAME_ROWS || !holds(signal, end, 1) || !areZeros(signal, end + 1)) {
    const marker = rows.findLastIndex((row) => row !== 0);
    const isMarked =
      marker >= PE_FRAME_ROWS && marker < rows.length - 1 && holds(signal, marker, 1);
    end = isMarked ? marker : rows.length;
    checks.add('end-data');
    if (!isMarked) checks.add('partial-record');
  }

  const data = new Uint8Array(end - PE_FRAME_ROWS);
  for (let row = PE_FRAME_ROWS; row < end; row++) {
    dead |= weak?.[row] ?? 0;
    let character = (rows[row] ?? 0) & ~dead;
    if (countOnes(dead) === 1) character |= isOdd(character) ? 0 : dead;
    else if (!isOdd(character)) checks.add('vrc');
    data[row - PE_FRAME_ROWS] = character;
  }
  const pointers = countOnes(dead);
  if (pointers > 0) checks.add('envelope').add(pointers === 1 ? 'corrected' : 'multiple-track');
  return { data, checks, tracks: dead, pointers };
}

export function decodePe(signal: Signal, { backward }: ReadOptions): Decoded {
  const decoded = readForward(backward ? reversed(signal) : signal);
  if (backward) decoded.data.reverse();
  return decoded;
}
