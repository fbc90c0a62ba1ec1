import * as z from 'zod';
import { bytesOfHex, hexOfBytes } from '../hex.ts';
import { P_BIT, type Words } from './layout.ts';

export const FAMILY_IDS = [
  'ibm-3420',
  'ibm-2400',
  'ibm-2415-model20',
  'stk-mux',
  'stk-dsb',
  'pertec-sense',
  'pertec-controller',
  'pertec-extended',
] as const;
export type FamilyId = (typeof FAMILY_IDS)[number];

export const hexDigits = (count: number) =>
  z.string().regex(new RegExp(`^[0-9A-F]{${count}}$`), `must be ${count} hex digits`);

/** All that a capture says which bears on what its sense bytes mean. */
export const evidenceSchema = z.object({
  sense: z.string().regex(/^([0-9A-F]{2}){1,256}$/, 'must be whole bytes of hex'),
  /** One "0" or "1" for each byte, where the capture gave nine-bit words. */
  pBits: z
    .string()
    .regex(/^[01]+$/)
    .nullable(),
  command: hexDigits(2).nullable(),
  /** Unit status, then channel status. */
  status: hexDigits(4).nullable(),
  /** Typed bytes may be cut short anywhere; a program's are as long as it prints them. */
  reporter: z.enum(['typed', 'system', 'hercules', 'simh']),
  /** The kind of device, where the capture itself names it. */
  device: z.enum(['ibm-3420', 'ibm-2400', 'disk', 'other']).nullable(),
});
export type Evidence = z.infer<typeof evidenceSchema>;

/** One report of sense data, with the lines that belong to it joined. */
export interface Report extends Evidence {
  /** For a binary file, the record's number. */
  line: number;
  format: string;
  /** "hh:mm:ss", after "YYYY-MM-DD " where the capture has the date. */
  time: string | null;
  address: string | null;
  volume: string | null;
  job: string | null;
  /** The failing channel command word and the channel status word, 16 digits each. */
  ccw: string | null;
  csw: string | null;
}

export const evidenceOf = ({ sense, pBits, command, status, reporter, device }: Evidence) =>
  ({ sense, pBits, command, status, reporter, device }) satisfies Evidence;

/** Reports with the same key decode alike. */
export const keyOf = ({ sense, pBits, command, status, reporter, device }: Evidence): string =>
  `${sense} ${pBits ?? ''} ${command ?? ''} ${status ?? ''} ${reporter} ${device ?? ''}`;

type SenseDigits = Pick<Evidence, 'sense' | 'pBits'>;

export const wordsOf = ({ sense, pBits }: SenseDigits): Words =>
  Array.from(bytesOfHex(sense), (byte, index) => (pBits?.[index] === '1' ? byte | P_BIT : byte));

export const digitsOf = (words: Words, nineBit: boolean): SenseDigits => ({
  sense: hexOfBytes(words.map((word) => word & 0xff)),
  pBits: nineBit ? words.map((word) => (word & P_BIT ? '1' : '0')).join('') : null,
});
