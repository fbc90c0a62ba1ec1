/** The cyclic redundancy checks. docs/tapes.md says which are confirmed against real tape. */
import { TRACKS_ACROSS_TAPE } from '../sense/tracks.ts';
import { PARITY_BIT, isOdd, maskOf, rewiring } from './character.ts';

/** What the register holds after a good block and its CRC. It is also laid over the CRC as written. */
export const MATCH_PATTERN = 0x1d7;

/** Adds a character and multiplies by x, modulo x⁹ + x⁶ + x⁵ + x⁴ + x³ + 1. Track P is x⁰, track 7 is x⁸. */
export function stepCrc(register: number, character: number): number {
  const sum = register ^ character;
  return (sum >> 1) ^ (-(sum & 1) & 0x13c);
}

const ACROSS = TRACKS_ACROSS_TAPE.map(({ track }) => maskOf(track));
const POWERS = [0, 4, 6, 3, 1, 5, 7, 2, 8].map((power) => 1 << power);
const TO_POWERS = rewiring(ACROSS, POWERS);
const TO_TRACKS = rewiring(POWERS, ACROSS);

/** The same for GCR's auxiliary CRC, modulo x⁹ + x⁶ + x² + 1. The register is in order of powers. */
export function stepAuxiliaryCrc(register: number, character: number): number {
  const sum = register ^ (TO_POWERS[character] ?? 0);
  return (sum << 1) ^ (-(sum >> 8) & 0x245);
}

export function auxiliaryCrcOf(register: number): number {
  const character = TO_TRACKS[register ^ 0x1c3] ?? 0;
  return isOdd(character) ? character : character ^ PARITY_BIT;
}
