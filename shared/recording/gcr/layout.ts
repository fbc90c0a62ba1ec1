/** The parts of a GCR block, and the check characters at its end. MLM 55-009; 292X manual appendix B. */
import { ALL_TRACKS, PARITY_BIT, characterOf } from '../character.ts';
import { MATCH_PATTERN, auxiliaryCrcOf, stepAuxiliaryCrc, stepCrc } from '../crc.ts';
import { GROUP_BYTES, GROUP_ROWS } from './code.ts';

/** Control patterns are the same in every track. */
const rowsOf = (bits: string): Uint16Array =>
  Uint16Array.from(bits, (bit) => (bit === '1' ? ALL_TRACKS : 0));

const SYNC = '11111';
export const MARK_1 = rowsOf('00111');
export const MARK_2 = rowsOf('11100');
export const END_MARK = rowsOf(SYNC);
export const PREAMBLE = rowsOf(`1010101111${SYNC.repeat(14)}`);
/** Its last row is set for each track, so as to leave the tape at the polarity of the gap. */
export const POSTAMBLE = PREAMBLE.toReversed();
/** Mark 2 first, as real tapes have it. The MLM prints the two marks the other way round. */
export const RESYNC = rowsOf(`11100${SYNC}${SYNC}00111`);
export const GROUPS_BETWEEN_RESYNCS = 158;

/** The preamble with mark 1, or mark 2 with the postamble. */
export const FRAME_ROWS = PREAMBLE.length + MARK_1.length;
/** The end mark, the residual group and the CRC group. */
export const ENDING_ROWS = END_MARK.length + 2 * GROUP_ROWS;

export function gcrRowCount(bytes: number): number {
  const groups = Math.floor(bytes / GROUP_BYTES);
  const resyncs = Math.floor(Math.max(groups - 1, 0) / GROUPS_BETWEEN_RESYNCS);
  return 2 * FRAME_ROWS + ENDING_ROWS + groups * GROUP_ROWS + resyncs * RESYNC.length;
}

const PAD = PARITY_BIT;

/** The seven characters of the residual group and of the CRC group. */
export function endingGroups(data: Uint8Array): [residual: number[], crc: number[]] {
  let [crc, auxiliary] = [0, 0];
  for (let at = 0; at < data.length; at++) {
    const character = characterOf(data[at] ?? 0);
    crc = stepCrc(crc, character);
    auxiliary = stepAuxiliaryCrc(auxiliary, character);
  }
  const left = data.length % GROUP_BYTES;
  const filling = [...Array<number>(GROUP_BYTES - 1 - left).fill(PAD), auxiliaryCrcOf(auxiliary)];
  // One more pad after an even number of groups gives the CRC odd parity.
  const isPadded = Math.floor(data.length / GROUP_BYTES) % 2 === 0;
  crc = [...filling, ...(isPadded ? [PAD] : [])].reduce(stepCrc, crc) ^ MATCH_PATTERN;
  const count = characterOf((left << 5) | ((data.length - 1) & 0x1f));
  return [
    [...Array.from(data.subarray(data.length - left), characterOf), ...filling],
    [isPadded ? PAD : crc, crc, crc, crc, crc, crc, count],
  ];
}
