/** Names the parts of a recorded block, for a drawing of it. */
import { GROUP_BYTES, GROUP_ROWS } from './gcr/code.ts';
import {
  END_MARK,
  GROUPS_BETWEEN_RESYNCS,
  MARK_1,
  MARK_2,
  PREAMBLE,
  RESYNC,
} from './gcr/layout.ts';
import { MODES, type Mode, type ModeId } from './modes.ts';
import { CHECK_CELLS } from './nrzi.ts';
import { PE_FRAME_ROWS } from './pe.ts';

export interface Part {
  name: string;
  row: number;
  rows: number;
}

type Sized = [name: string, rows: number];

function gcrData(bytes: number): Sized[] {
  const parts: Sized[] = [];
  for (let left = Math.floor(bytes / GROUP_BYTES); left > 0; left -= GROUPS_BETWEEN_RESYNCS) {
    if (parts.length > 0) parts.push(['Resync', RESYNC.length]);
    parts.push(['Data groups', Math.min(left, GROUPS_BETWEEN_RESYNCS) * GROUP_ROWS]);
  }
  return parts;
}

const PARTS: Record<Mode['method'], (bytes: number) => Sized[]> = {
  gcr: (bytes) => [
    ['Preamble', PREAMBLE.length],
    ['Mark 1', MARK_1.length],
    ...gcrData(bytes),
    ['End mark', END_MARK.length],
    ['Residual group', GROUP_ROWS],
    ['CRC group', GROUP_ROWS],
    ['Mark 2', MARK_2.length],
    ['Postamble', PREAMBLE.length],
  ],
  pe: (bytes) => [
    ['Preamble', PE_FRAME_ROWS],
    ['Data', bytes],
    ['Postamble', PE_FRAME_ROWS],
  ],
  nrzi: (bytes) => [
    ['Data', bytes],
    ['CRC', CHECK_CELLS],
    ['LRC', CHECK_CELLS],
  ],
  'seven-track': (characters) => [
    ['Data', characters],
    ['LRC', CHECK_CELLS],
  ],
};

export function partsOf(mode: ModeId, characters: number): Part[] {
  let next = 0;
  return PARTS[MODES[mode].method](characters).map(([name, rows]) => ({
    name,
    rows,
    row: (next += rows) - rows,
  }));
}
