/** A character is nine bits in one word: 0x100 is the parity track, 0x80 is track 0 and 0x01 track 7. */
import { TRACKS, type Track } from '../sense/tracks.ts';

export const PARITY_BIT = 0x100;
export const ALL_TRACKS = 0x1ff;

/** How many tracks are set in each nine-bit word. */
const ONES = Uint8Array.from({ length: 512 }, (_, word) => word.toString(2).split('1').length - 1);
export const countOnes = (word: number): number => ONES[word] ?? 0;
export const isOdd = (character: number): boolean => (countOnes(character) & 1) === 1;

const CHARACTERS = Uint16Array.from({ length: 256 }, (_, byte) =>
  isOdd(byte) ? byte : byte | PARITY_BIT,
);
/** A byte with its odd parity bit. */
export const characterOf = (byte: number): number => CHARACTERS[byte] ?? 0;

export const maskOf = (track: Track): number =>
  track === 'P' ? PARITY_BIT : 0x80 >> Number(track);
export const maskOfTracks = (tracks: readonly Track[]): number =>
  tracks.reduce((mask, track) => mask | maskOf(track), 0);
export const tracksIn = (mask: number): Track[] => TRACKS.filter((track) => mask & maskOf(track));

/** A table that moves bit `from[n]` of its index to bit `to[n]`. Both are lists of masks. */
export const rewiring = (from: readonly number[], to: readonly number[]): Uint16Array =>
  Uint16Array.from({ length: 512 }, (_, word) =>
    from.reduce((moved, mask, index) => (word & mask ? moved | (to[index] ?? 0) : moved), 0),
  );

/** Each track's sum, modulo 2, along the tape. */
export function longitudinalParity(rows: Uint16Array): number {
  let parity = 0;
  for (let row = 0; row < rows.length; row++) parity ^= rows[row] ?? 0;
  return parity;
}
