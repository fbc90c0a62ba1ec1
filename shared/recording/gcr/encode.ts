import { characterOf, longitudinalParity } from '../character.ts';
import { GROUP_BYTES, GROUP_CHARACTERS, GROUP_ROWS, storeGroup } from './code.ts';
import { eccOf } from './ecc.ts';
import {
  END_MARK,
  FRAME_ROWS,
  GROUPS_BETWEEN_RESYNCS,
  MARK_1,
  MARK_2,
  POSTAMBLE,
  PREAMBLE,
  RESYNC,
  endingGroups,
  gcrRowCount,
} from './layout.ts';

const group = new Uint16Array(GROUP_CHARACTERS);

function writeGroup(rows: Uint16Array, row: number): number {
  group[GROUP_BYTES] = characterOf(eccOf(group));
  storeGroup(group, rows, row);
  return row + GROUP_ROWS;
}

function writePattern(rows: Uint16Array, row: number, pattern: Uint16Array): number {
  rows.set(pattern, row);
  return row + pattern.length;
}

export function encodeGcr(data: Uint8Array): Uint16Array {
  const rows = new Uint16Array(gcrRowCount(data.length));
  writePattern(rows, writePattern(rows, 0, PREAMBLE), MARK_1);
  let row = FRAME_ROWS;
  for (
    let at = 0, sinceResync = 0;
    at + GROUP_BYTES <= data.length;
    at += GROUP_BYTES, sinceResync++
  ) {
    if (sinceResync === GROUPS_BETWEEN_RESYNCS)
      [row, sinceResync] = [writePattern(rows, row, RESYNC), 0];
    for (let place = 0; place < GROUP_BYTES; place++)
      group[place] = characterOf(data[at + place] ?? 0);
    row = writeGroup(rows, row);
  }
  row = writePattern(rows, row, END_MARK);
  for (const characters of endingGroups(data)) {
    group.set(characters);
    row = writeGroup(rows, row);
  }
  writePattern(rows, writePattern(rows, row, MARK_2), POSTAMBLE);
  rows[rows.length - 1] = longitudinalParity(rows.subarray(0, -1));
  return rows;
}
