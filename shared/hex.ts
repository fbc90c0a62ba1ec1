export const hex = (value: number, digits = 2): string =>
  value.toString(16).toUpperCase().padStart(digits, '0');

const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) => hex(byte));

export const hexOfBytes = (bytes: ArrayLike<number>): string =>
  Array.from(bytes, (byte) => BYTE_DIGITS[byte] ?? hex(byte)).join('');

/** Expects an even number of hex digits and nothing else. */
export function bytesOfHex(digits: string): Uint8Array {
  const bytes = new Uint8Array(digits.length >> 1);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = parseInt(digits.slice(index * 2, index * 2 + 2), 16);
  }
  return bytes;
}

/** "08C224C000401D00" as "08C224C0 00401D00". */
export const spacedHex = (digits: string): string => digits.replace(/(.{8})(?=.)/g, '$1 ');
