import type { Register } from './schema.ts';

export const coversAddress = ({ address, through = address }: Register, wanted: string): boolean =>
  address <= wanted && wanted <= through;

export interface RegisterBit {
  /** "5", or "3-0" for a field. */
  place: string;
  name: string;
  meaning: string;
  value: number;
  /** Null for a field. An active-low signal is asserted by a zero. */
  asserted: boolean | null;
}

export const decodeRegister = (register: Register, byte: number): RegisterBit[] =>
  register.bits.map(({ bit, low, name, meaning, activeLow = false }) => {
    const lowest = low ?? bit;
    const value = (byte >> lowest) & ((2 << (bit - lowest)) - 1);
    return low === undefined
      ? { place: String(bit), name, meaning, value, asserted: (value === 1) !== activeLow }
      : { place: `${bit}-${low}`, name, meaning, value, asserted: null };
  });
