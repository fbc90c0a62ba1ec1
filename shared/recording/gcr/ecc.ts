/** GCR's error-correcting code: arithmetic on polynomials modulo x⁸ + x⁵ + x⁴ + x³ + 1. */
import { PARITY_BIT, countOnes, isOdd, rewiring } from '../character.ts';
import { GROUP_BYTES, GROUP_CHARACTERS } from './code.ts';

const DATA_TRACKS = [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01];
const POWERS = [0, 6, 3, 7, 5, 1, 2, 4].map((power) => 1 << power);
/** Track P takes no part, so its weight is zero. */
const TO_POLYNOMIAL = rewiring(DATA_TRACKS, POWERS);
const TO_BYTE = rewiring(POWERS, DATA_TRACKS);
const weightOf = (tracks: number): number => TO_POLYNOMIAL[tracks] ?? 0;

function multiply(one: number, other: number): number {
  let product = 0;
  for (let bit = 0x80; bit > 0; bit >>= 1)
    product = (product << 1) ^ (-(product >> 7) & 0x139) ^ (other & bit ? one : 0);
  return product;
}

const inverses = new Map<number, number>();
function inverseOf(value: number): number {
  let inverse = inverses.get(value);
  if (inverse === undefined) {
    for (inverse = 1; multiply(value, inverse) !== 1;) inverse++;
    inverses.set(value, inverse);
  }
  return inverse;
}

/** What a byte adds to the ECC, for each of the seven places in a group. */
const SHARES = Uint8Array.from(
  { length: GROUP_BYTES * 256 },
  (_, index) => TO_BYTE[multiply(weightOf(index & 0xff), 0x80 >> (index >> 8))] ?? 0,
);

export function eccOf(group: ArrayLike<number>): number {
  let ecc = 0;
  for (let place = 0; place < GROUP_BYTES; place++)
    ecc ^= SHARES[(place << 8) | ((group[place] ?? 0) & 0xff)] ?? 0;
  return ecc;
}

/** Inverts a track in the characters that a pattern names, the first character being its top bit. */
function invert(group: Uint16Array, track: number, pattern: number): number {
  for (let place = 0; place < GROUP_CHARACTERS; place++)
    if (pattern & (0x80 >> place)) group[place] = (group[place] ?? 0) ^ track;
  return pattern ? track : 0;
}

/**
 * Puts a group right in place: any one track by itself, or two that `pointers` names.
 * Gives the tracks that it changed, or null if the group is past correcting.
 */
export function correctGroup(group: Uint16Array, pointers: number): number | null {
  let badParity = 0;
  for (let place = 0; place < GROUP_CHARACTERS; place++)
    badParity = (badParity << 1) | (isOdd(group[place] ?? 0) ? 0 : 1);
  const syndrome = weightOf(eccOf(group) ^ (group[GROUP_BYTES] ?? 0));
  if (countOnes(pointers) > 2) return null;
  if ((badParity | syndrome) === 0) return 0;

  if (countOnes(pointers) === 2) {
    const one = pointers & -pointers;
    const inOther = multiply(
      syndrome ^ multiply(weightOf(one), badParity),
      inverseOf(weightOf(pointers)),
    );
    return invert(group, one, badParity ^ inOther) | invert(group, pointers ^ one, inOther);
  }
  for (let track = PARITY_BIT; track > 0; track >>= 1) {
    const isSuspect = pointers === 0 || pointers === track;
    if (isSuspect && multiply(weightOf(track), badParity) === syndrome)
      return invert(group, track, badParity);
  }
  return null;
}
