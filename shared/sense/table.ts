/** Shorthand for writing a layout's bits as rows of a table. */
import type { Sourced } from '../origin.ts';
import type { ErrorFlag, Lean, StatusFlag } from './layout.ts';

interface Extras extends Partial<Sourced> {
  pages?: string[];
  asConsequence?: string;
}

/** Row makers for bits that share a source. */
export const rowsFrom = (source: Sourced) => ({
  status: (at: string, name: string, meaning: string, extras: Extras = {}): StatusFlag => ({
    kind: 'status',
    at,
    name,
    meaning,
    ...source,
    ...extras,
  }),
  error: (
    at: string,
    name: string,
    lean: Lean,
    meaning: string,
    cause: string,
    extras: Extras = {},
  ): ErrorFlag => ({ kind: 'error', at, name, lean, meaning, cause, ...source, ...extras }),
});
