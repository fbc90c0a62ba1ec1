/** The recording modes, and how much tape each takes. docs/tapes.md gives the figures' sources. */
import { gcrRowCount } from './gcr/layout.ts';
import { CHECK_CELLS } from './nrzi.ts';
import { PE_FRAME_ROWS } from './pe.ts';

export interface Mode {
  name: string;
  method: 'gcr' | 'pe' | 'nrzi' | 'seven-track';
  density: number;
  rowsPerInch: number;
  /** How many rows a block of so many characters takes. */
  rows: (characters: number) => number;
  gapInches: number;
  /** The gap before a tape mark. */
  markGapInches: number;
}

const sevenTrack = (density: number): Mode => ({
  name: `Seven-track ${density}`,
  method: 'seven-track',
  density,
  rowsPerInch: density,
  rows: (characters) => characters + CHECK_CELLS,
  gapInches: 0.75,
  markGapInches: 0.75,
});

export const MODES = {
  gcr: {
    name: 'GCR 6250',
    method: 'gcr',
    density: 6250,
    rowsPerInch: 9042,
    rows: gcrRowCount,
    gapInches: 0.3,
    markGapInches: 3.3,
  },
  pe: {
    name: 'PE 1600',
    method: 'pe',
    density: 1600,
    rowsPerInch: 1600,
    rows: (bytes) => bytes + 2 * PE_FRAME_ROWS,
    gapInches: 0.6,
    markGapInches: 3.6,
  },
  nrzi: {
    name: 'NRZI 800',
    method: 'nrzi',
    density: 800,
    rowsPerInch: 800,
    rows: (bytes) => bytes + 2 * CHECK_CELLS,
    gapInches: 0.6,
    markGapInches: 3.6,
  },
  'seven-800': sevenTrack(800),
  'seven-556': sevenTrack(556),
  'seven-200': sevenTrack(200),
} as const satisfies Record<string, Mode>;

export type ModeId = keyof typeof MODES;
export const MODE_IDS = Object.keys(MODES) as ModeId[];

/** Without its gap. */
export const blockInches = (mode: ModeId, characters: number): number =>
  MODES[mode].rows(characters) / MODES[mode].rowsPerInch;
