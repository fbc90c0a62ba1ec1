/** Nine-track NRZI at 800 bpi: data, three empty cells, CRC, three empty cells, LRC. */
import { PARITY_BIT, characterOf, isOdd, longitudinalParity } from './character.ts';
import { MATCH_PATTERN, stepCrc } from './crc.ts';
import type { Check, Decoded, ReadOptions, Signal } from './signal.ts';

/** A check character with the empty cells before it. */
export const CHECK_CELLS = 4;

export function encodeNrzi(data: Uint8Array): Uint16Array {
  const rows = new Uint16Array(data.length + 2 * CHECK_CELLS);
  let crc = 0;
  for (let at = 0; at < data.length; at++)
    crc = stepCrc(crc, (rows[at] = characterOf(data[at] ?? 0)));
  rows[data.length + CHECK_CELLS - 1] = crc ^ MATCH_PATTERN;
  rows[rows.length - 1] = longitudinalParity(rows);
  return rows;
}

export const nrziCheckCharacters = (rows: Uint16Array): { crc: number; lrc: number } => ({
  crc: rows.at(-1 - CHECK_CELLS) ?? 0,
  lrc: rows.at(-1) ?? 0,
});

/** Whether the block ends as a block should, in so many check characters with empty cells before them. */
export const endsInChecks = (rows: Uint16Array, count: number): boolean =>
  rows.length > count * CHECK_CELLS &&
  rows
    .subarray(-count * CHECK_CELLS)
    .every((row, at) => row === 0 || at % CHECK_CELLS === CHECK_CELLS - 1);

/** Shifts the pattern of bad characters until it matches the CRC's remainder. Each shift is one track. */
function trackInError(remainder: number, errorPattern: number): number {
  if (remainder === 0 || remainder === MATCH_PATTERN) return 0;
  for (let track = PARITY_BIT, shifted = errorPattern; track > 0; track >>= 1) {
    if (shifted === remainder) return track;
    shifted = stepCrc(shifted, 0);
  }
  return 0;
}

export function decodeNrzi({ rows }: Signal, { trackInError: repair = 0 }: ReadOptions): Decoded {
  const isWhole = endsInChecks(rows, 2);
  const data = new Uint8Array(isWhole ? rows.length - 2 * CHECK_CELLS : rows.length);
  const written = nrziCheckCharacters(rows);
  const checks = new Set<Check>();
  let [crc, errorPattern, lrc] = [0, 0, written.lrc];

  for (let at = 0; at <= data.length; at++) {
    const isCrc = at === data.length;
    let character = isCrc ? written.crc : (rows[at] ?? 0);
    // The CRC's own parity is even after an odd number of bytes.
    const isBad = isOdd(character) === (isCrc && data.length % 2 === 1);
    if (isBad && repair) {
      character ^= repair;
      checks.add('corrected');
    } else if (isBad && !isCrc) checks.add('vrc');
    crc = stepCrc(crc, character);
    errorPattern = stepCrc(errorPattern, isBad ? PARITY_BIT : 0);
    lrc ^= character;
    if (!isCrc) data[at] = character;
  }

  if (!isWhole) checks.add('partial-record');
  if (!isWhole || crc !== MATCH_PATTERN) checks.add('crc');
  // The track under repair may have lost its LRC bit too, which nothing can put back.
  if (!isWhole || (lrc & ~repair) !== 0) checks.add('lrc');
  const named = isWhole && !repair ? trackInError(crc ^ MATCH_PATTERN, errorPattern) : 0;
  return { data, checks, tracks: checks.has('corrected') ? repair : named, pointers: 0 };
}
