/** What a block looks like to the read head, and what the read circuits make of it. */

export interface Signal {
  /** One word for each bit cell along the tape: the bit in PE, otherwise 1 for a flux reversal. */
  rows: Uint16Array;
  /** For each row, the tracks that have lost their amplitude. Null where none has. */
  weak: Uint16Array | null;
  /** By how many bit cells the far edge of the tape lags behind the reference edge. */
  skewCells: number;
  /** Stray flux in the gap beside the block. */
  gapRows: Uint16Array | null;
}

export const cleanSignal = (rows: Uint16Array): Signal => ({
  rows,
  weak: null,
  skewCells: 0,
  gapRows: null,
});

export const CHECKS = {
  corrected: 'Corrected',
  envelope: 'Envelope check',
  'multiple-track': 'Multiple-track error',
  vrc: 'VRC error',
  crc: 'CRC error',
  lrc: 'LRC error',
  'start-read': 'Start read check',
  'end-data': 'End data check',
  'partial-record': 'Partial record',
  skew: 'Skew error',
  noise: 'Noise',
  converter: 'Data converter check',
} as const;
export type Check = keyof typeof CHECKS;

export interface ReadOptions {
  backward?: boolean;
  /** The check of a block as it is written, which is stricter than a read. */
  writing?: boolean;
  /** Nine-track NRZI: the track to correct, as a first read named it. */
  trackInError?: number;
}

/** What a recording mode's own circuits find. */
export interface Decoded {
  /** In the order written, whichever way the tape moved. */
  data: Uint8Array;
  checks: Set<Check>;
  /** The tracks that were dead, corrected or found to be in error. */
  tracks: number;
  /** The most tracks that were in doubt at one place. */
  pointers: number;
}

export const nothingRead = (check: Check, tracks = 0): Decoded => ({
  data: new Uint8Array(),
  checks: new Set([check]),
  tracks,
  pointers: 0,
});

/** The tracks without amplitude anywhere in some rows. */
export function weakIn({ weak }: Signal, from: number, count: number): number {
  let tracks = 0;
  if (weak) for (let row = from; row < from + count; row++) tracks |= weak[row] ?? 0;
  return tracks;
}
