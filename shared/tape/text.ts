/** A block's bytes as text. */
import { textOfEbcdic } from '../ebcdic.ts';
import { SUBSTITUTE_BLANK } from '../recording/seven-track.ts';
import { ebcdicOfBcd } from '../recording/translator.ts';

export const CHARACTER_SETS = { ebcdic: 'EBCDIC', ascii: 'ASCII', bcd: 'BCD' } as const;
export type CharacterSet = keyof typeof CHARACTER_SETS;
export const CHARACTER_SET_IDS = Object.keys(CHARACTER_SETS) as CharacterSet[];

const READERS: Record<CharacterSet, (bytes: Uint8Array) => string> = {
  ebcdic: textOfEbcdic,
  ascii: (bytes) =>
    Array.from(bytes, (byte) =>
      byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '·',
    ).join(''),
  bcd: (bytes) =>
    textOfEbcdic(bytes.map((byte) => ebcdicOfBcd((byte & 0o77) === SUBSTITUTE_BLANK ? 0 : byte))),
};

/** One character for each byte. What does not print is a dot. */
export const textOf = (bytes: Uint8Array, set: CharacterSet): string => READERS[set](bytes);

/** The set in which most of the bytes are letters, digits or blanks. */
export function likelyCharacterSet(bytes: Uint8Array): CharacterSet {
  const sample = bytes.subarray(0, 4096);
  const plainIn = (set: CharacterSet) => textOf(sample, set).replace(/[^A-Za-z0-9 ]/g, '').length;
  const isSixBit = sample.some((byte) => byte > 0) && sample.every((byte) => byte <= 0o77);
  if (isSixBit && plainIn('ascii') < sample.length * 0.9) return 'bcd';
  return plainIn('ascii') > plainIn('ebcdic') ? 'ascii' : 'ebcdic';
}
