/**
 * The 4-to-5 code (292X manual appendix B), as logic instead of a table. That lets one word hold all
 * nine tracks of both halves of a group, so that a group is coded in one pass.
 */
import { ALL_TRACKS } from '../character.ts';

/** Seven data characters and the ECC. */
export const GROUP_CHARACTERS = 8;
export const GROUP_BYTES = 7;
export const SUBGROUP_ROWS = 5;
export const GROUP_ROWS = 2 * SUBGROUP_ROWS;

const pair = (words: Uint16Array, at: number, apart: number): number =>
  (words[at] ?? 0) | ((words[at + apart] ?? 0) << 9);

function unpair(words: Uint16Array, at: number, apart: number, both: number): void {
  words[at] = both & ALL_TRACKS;
  words[at + apart] = (both >> 9) & ALL_TRACKS;
}

const first = (a: number, c: number, d: number) => ~a | ~(c | d);
const second = (a: number, b: number, c: number, d: number) => a | ~(c | (b & d));
const fourth = (a: number, b: number, c: number, d: number) => c | (a & ~d) | (d & ~(a | b));
const fifth = (a: number, c: number, d: number) => d | ~(a | c);

export function storeGroup(group: Uint16Array, rows: Uint16Array, at: number): void {
  const a = pair(group, 0, 4);
  const b = pair(group, 1, 4);
  const c = pair(group, 2, 4);
  const d = pair(group, 3, 4);
  unpair(rows, at, SUBGROUP_ROWS, first(a, c, d));
  unpair(rows, at + 1, SUBGROUP_ROWS, second(a, b, c, d));
  unpair(rows, at + 2, SUBGROUP_ROWS, b);
  unpair(rows, at + 3, SUBGROUP_ROWS, fourth(a, b, c, d));
  unpair(rows, at + 4, SUBGROUP_ROWS, fifth(a, c, d));
}

/** Gives the tracks whose five bits are none of the sixteen codes. */
export function fetchGroup(rows: Uint16Array, at: number, group: Uint16Array): number {
  const v = pair(rows, at, SUBGROUP_ROWS);
  const w = pair(rows, at + 1, SUBGROUP_ROWS);
  const b = pair(rows, at + 2, SUBGROUP_ROWS);
  const y = pair(rows, at + 3, SUBGROUP_ROWS);
  const z = pair(rows, at + 4, SUBGROUP_ROWS);
  const a = ~v | (w & ~z);
  const c = y & ~(v & w);
  const d = z & ~(v & w & ~y);
  unpair(group, 0, 4, a);
  unpair(group, 1, 4, b);
  unpair(group, 2, 4, c);
  unpair(group, 3, 4, d);
  const invalid =
    (v ^ first(a, c, d)) |
    (w ^ second(a, b, c, d)) |
    (y ^ fourth(a, b, c, d)) |
    (z ^ fifth(a, c, d));
  return (invalid | (invalid >> 9)) & ALL_TRACKS;
}
