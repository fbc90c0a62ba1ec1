/** What can go wrong with a block on its way to the read circuits. */
import { TRACKS_ACROSS_TAPE } from '../sense/tracks.ts';
import { ALL_TRACKS, maskOf } from './character.ts';
import { MODES, type ModeId } from './modes.ts';
import { cleanSignal, type Signal } from './signal.ts';

/** `tracks` is a mask. Rows count from the start of the block, its preamble included. */
export type Defect =
  | { kind: 'dead-track'; tracks: number }
  | { kind: 'dropout'; tracks: number; row: number; rows: number }
  /** The amplitude is good, so nothing points at these. */
  | { kind: 'flipped-bits'; tracks: number; rows: readonly number[] }
  | { kind: 'skew'; cells: number }
  | { kind: 'gap-noise'; rows: number }
  | { kind: 'cut-off'; row: number };

function silence(signal: Signal, tracks: number, from: number, to: number): void {
  const { rows } = signal;
  const weak = (signal.weak ??= new Uint16Array(rows.length));
  for (let row = Math.max(from, 0); row < Math.min(to, rows.length); row++) {
    rows[row] = (rows[row] ?? 0) & ~tracks;
    weak[row] = (weak[row] ?? 0) | tracks;
  }
}

/** NRZI has no buffers to line the tracks up again: a bit half a cell late falls into the next character. */
function shear(rows: Uint16Array, cells: number): Uint16Array {
  const lagAt = (position: number) => Math.round((cells * (position - 1)) / 8);
  const sheared = new Uint16Array(rows.length + lagAt(9));
  for (const { track, position } of TRACKS_ACROSS_TAPE) {
    const [mask, lag] = [maskOf(track), lagAt(position)];
    rows.forEach((row, at) => (sheared[at + lag] = (sheared[at + lag] ?? 0) | (row & mask)));
  }
  return sheared;
}

/** The signal that some rows give when they have these defects. The rows are left as they are. */
export function signalOf(rows: Uint16Array, mode: ModeId, defects: readonly Defect[] = []): Signal {
  if (defects.length === 0) return cleanSignal(rows);
  const signal = cleanSignal(rows.slice());
  for (const defect of defects) {
    switch (defect.kind) {
      case 'dead-track':
        silence(signal, defect.tracks, 0, rows.length);
        break;
      case 'dropout':
        silence(signal, defect.tracks, defect.row, defect.row + defect.rows);
        break;
      case 'flipped-bits':
        for (const row of defect.rows)
          signal.rows[row] = (signal.rows[row] ?? 0) ^ (defect.tracks & ~(signal.weak?.[row] ?? 0));
        break;
      case 'skew':
        signal.skewCells += defect.cells;
        break;
      case 'gap-noise':
        signal.gapRows = Uint16Array.from(
          { length: defect.rows },
          (_, row) => (0x0b5 << (row % 3)) & ALL_TRACKS,
        );
        break;
      case 'cut-off':
        signal.rows = signal.rows.subarray(0, defect.row);
    }
  }
  signal.skewCells = Math.abs(signal.skewCells);
  const isDeskewed = ['gcr', 'pe'].includes(MODES[mode].method);
  if (!isDeskewed && signal.skewCells > 0) signal.rows = shear(signal.rows, signal.skewCells);
  signal.weak = signal.weak?.subarray(0, signal.rows.length) ?? null;
  return signal;
}
