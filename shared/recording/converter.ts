/** The seven-track data converter: three bytes to four characters. 2400 series manual, figures 20 and 21. */

/** Regroups a string of bits, high bits first. The last word is filled with zeros. */
function regroup(words: Uint8Array, fromBits: number, toBits: number): Uint8Array {
  const result = new Uint8Array(Math.ceil((words.length * fromBits) / toBits));
  let [held, bits, at] = [0, 0, 0];
  for (const word of words) {
    held = (held << fromBits) | (word & ((1 << fromBits) - 1));
    for (bits += fromBits; bits >= toBits; held &= (1 << bits) - 1)
      result[at++] = held >> (bits -= toBits);
  }
  if (bits > 0) result[at] = held << (toBits - bits);
  return result;
}

export const convertToCharacters = (bytes: Uint8Array): Uint8Array => regroup(bytes, 8, 6);

/** A converter check means that the block cannot have been written through the converter. */
export function convertToBytes(characters: Uint8Array): { bytes: Uint8Array; check: boolean } {
  const bytes = regroup(characters, 6, 8);
  const left = characters.length % 4;
  const isFilling = left > 1 && bytes.at(-1) === 0;
  return { bytes: isFilling ? bytes.subarray(0, -1) : bytes, check: left > 0 && !isFilling };
}

/** Figure 21: the zero bits to add to the bytes read (or, if negative, to delete) to have what is on tape. */
export function converterAdjustment(
  byteCount: number,
  check: boolean,
): { characters: number; bits: number } {
  const characters = check ? Math.floor((byteCount * 8 - 1) / 6) : Math.ceil((byteCount * 8) / 6);
  return { characters, bits: characters * 6 - byteCount * 8 };
}
