/** The seven-track translator between EBCDIC and six-bit BCD. MLM 57-020; 2400 series manual. */
import { bytesOfHex } from '../hex.ts';

/** By BCD code, sixteen to a row. */
const EBCDIC = bytesOfHex(
  '40F1F2F3F4F5F6F7F8F9F07B7C7D7E7F' +
    '7A61E2E3E4E5E6E7E8E9E06B6C6D6E6F' +
    '60D1D2D3D4D5D6D7D8D9D05B5C5D5E5F' +
    '50C1C2C3C4C5C6C7C8C9C04B4C4D4E4F',
);

export const ebcdicOfBcd = (code: number): number => EBCDIC[code & 0o77] ?? 0;

/** Every byte is accepted. Bit 1 is ignored, and bit 0 matters only where the low digit is 0 or A. */
function translate(byte: number): number {
  const digit = byte & 0x0f;
  const plain = (~byte & 0x30) | digit;
  if (digit !== 0 && digit !== 0xa) return plain;
  const listed = [byte | 0x40, (byte | 0x40) ^ 0x8a].map((form) => EBCDIC.indexOf(form));
  return listed.find((code) => code >= 0) ?? plain & 0x30;
}

const BCD = Uint8Array.from({ length: 256 }, (_, byte) => translate(byte));
export const bcdOfEbcdic = (byte: number): number => BCD[byte] ?? 0;
