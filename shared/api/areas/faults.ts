import * as z from 'zod';
import { subject } from '../../logbook/records.ts';
import type { Sourced } from '../../origin.ts';
import { hexDigits } from '../../sense/report.ts';
import type { RowError } from '../../tables/table.ts';
import { fileRef, method, optional } from '../method.ts';

export interface FaultAnswer extends Sourced {
  code: string;
  /** Null unless it is known for a real drive. */
  meaning: string | null;
  candidates: {
    routine: string;
    returnCode: string;
    name: string;
    tests: string;
    frus: string[];
  }[];
  frus: string[];
  maps: string[];
  notes: string[];
  warnings: string[];
}

export const faults = {
  'faults.lookup': method({
    code: z.string(),
    /** What the sense bytes add to the three digits on the panel. */
    routine: optional(hexDigits(2)),
    microcode: optional(hexDigits(4)),
    interface: optional(z.enum(['stk', 'pertec'])),
  }).returns<FaultAnswer>(),
  /** All rows or none. */
  'faults.import': method({ file: fileRef, encoding: optional(z.string()) }).returns<{
    imported: number;
    errors: RowError[];
    notes: string[];
  }>(),
  'faults.tables': method({}).returns<{
    tables: { id: string; name: string; codes: number; editions: string[] }[];
  }>(),
  'faults.removeTable': method({ id: subject }).returns<null>(),
};
