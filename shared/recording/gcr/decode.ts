/** Reads a GCR block group by group, in the direction that the tape moves. */
import { ALL_TRACKS, countOnes } from '../character.ts';
import {
  nothingRead,
  weakIn,
  type Check,
  type Decoded,
  type ReadOptions,
  type Signal,
} from '../signal.ts';
import { GROUP_BYTES, GROUP_CHARACTERS, GROUP_ROWS, fetchGroup } from './code.ts';
import { correctGroup } from './ecc.ts';
import {
  END_MARK,
  ENDING_ROWS,
  FRAME_ROWS,
  MARK_1,
  MARK_2,
  POSTAMBLE,
  PREAMBLE,
  RESYNC,
  endingGroups,
} from './layout.ts';

const group = new Uint16Array(GROUP_CHARACTERS);

class GroupReader {
  readonly checks = new Set<Check>();
  tracks = 0;
  pointers = 0;
  readonly #signal: Signal;
  /** A track that loses amplitude loses its clock too, and is not trusted until the next resync. */
  #dead = 0;

  constructor(signal: Signal) {
    this.#signal = signal;
  }

  /** Whether most of the tracks that have amplitude hold a control pattern. No data code equals one. */
  sees(pattern: Uint16Array, row: number): boolean {
    const { rows } = this.#signal;
    if (row < 0 || row + pattern.length > rows.length) return false;
    const live = ALL_TRACKS & ~weakIn(this.#signal, row, pattern.length);
    let matching = live;
    for (let at = 0; at < pattern.length; at++)
      matching &= ~((rows[row + at] ?? 0) ^ (pattern[at] ?? 0));
    return countOnes(matching) * 2 > countOnes(live);
  }

  synchronise(row: number, count: number): void {
    this.#dead = weakIn(this.#signal, row, count);
  }

  /** Leaves the characters in `group`. */
  read(row: number): void {
    this.#dead |= weakIn(this.#signal, row, GROUP_ROWS);
    const pointers = fetchGroup(this.#signal.rows, row, group) | this.#dead;
    if (this.#dead) {
      this.checks.add('envelope');
      for (let place = 0; place < GROUP_CHARACTERS; place++)
        group[place] = (group[place] ?? 0) & ~this.#dead;
    }
    const changed = correctGroup(group, pointers);
    if (changed === 0 && pointers === 0) return;
    this.tracks |= pointers | (changed ?? 0);
    this.pointers = Math.max(this.pointers, countOnes(pointers | (changed ?? 0)));
    this.checks.add(changed === null ? 'multiple-track' : 'corrected');
  }

  characters(row: number): number[] {
    this.read(row);
    return Array.from(group.subarray(0, GROUP_BYTES));
  }

  readInto(data: Uint8Array, at: number, row: number): void {
    this.read(row);
    for (let place = 0; place < GROUP_BYTES; place++) data[at + place] = group[place] ?? 0;
  }
}

interface Parts {
  /** The data groups' bytes. */
  body: Uint8Array;
  /** Null if the block ended before them. */
  ending: [residual: number[], crc: number[]] | null;
}

const roomFor = (rows: number) => new Uint8Array(Math.ceil(rows / GROUP_ROWS) * GROUP_BYTES);

function readForward(reader: GroupReader, length: number): Parts {
  const data = roomFor(length);
  let [row, bytes] = [FRAME_ROWS, 0];
  reader.synchronise(0, FRAME_ROWS);
  while (row + GROUP_ROWS <= length && !reader.sees(END_MARK, row)) {
    if (reader.sees(MARK_2, row)) {
      reader.synchronise(row, RESYNC.length);
      row += RESYNC.length;
    } else {
      reader.readInto(data, bytes, row);
      row += GROUP_ROWS;
      bytes += GROUP_BYTES;
    }
  }
  const body = data.subarray(0, bytes);
  const after = row + ENDING_ROWS;
  if (after > length) return { body, ending: null };
  if (!reader.sees(MARK_2, after) || length - after !== FRAME_ROWS) reader.checks.add('end-data');
  return {
    body,
    ending: [reader.characters(after - 2 * GROUP_ROWS), reader.characters(after - GROUP_ROWS)],
  };
}

function readBackward(reader: GroupReader, length: number): Parts {
  const data = roomFor(length);
  let [row, start] = [length - FRAME_ROWS, data.length];
  reader.synchronise(row, FRAME_ROWS);
  const crc = reader.characters(row - GROUP_ROWS);
  const residual = reader.characters(row - 2 * GROUP_ROWS);
  for (row -= ENDING_ROWS; row >= GROUP_ROWS;) {
    if (!reader.sees(MARK_1, row - MARK_1.length)) {
      reader.readInto(data, (start -= GROUP_BYTES), (row -= GROUP_ROWS));
    } else if (reader.sees(MARK_2, row - RESYNC.length)) {
      reader.synchronise((row -= RESYNC.length), RESYNC.length);
    } else break;
  }
  if (row !== FRAME_ROWS) reader.checks.add('end-data');
  return { body: data.subarray(start), ending: row < GROUP_ROWS ? null : [residual, crc] };
}

export function decodeGcr(signal: Signal, { backward = false }: ReadOptions): Decoded {
  const { length } = signal.rows;
  const reader = new GroupReader(signal);
  const begins = backward
    ? length >= FRAME_ROWS + ENDING_ROWS &&
      reader.sees(MARK_2, length - FRAME_ROWS) &&
      reader.sees(END_MARK, length - POSTAMBLE.length + END_MARK.length * 2)
    : reader.sees(MARK_1, PREAMBLE.length);
  if (!begins) return nothingRead('start-read', weakIn(signal, 0, length));

  const { body, ending } = (backward ? readBackward : readForward)(reader, length);
  const { checks, tracks, pointers } = reader;
  if (!ending)
    return { data: body, checks: checks.add('partial-record').add('end-data'), tracks, pointers };

  const [residual, crc] = ending;
  const left = Math.min(((crc.at(-1) ?? 0) >> 5) & 7, GROUP_BYTES - 1);
  // Read forward, the body has room after it. Read backward, it has not.
  const data = backward
    ? new Uint8Array(body.length + left)
    : new Uint8Array(body.buffer, 0, body.length + left);
  if (backward) data.set(body);
  data.set(residual.slice(0, left), body.length);
  if (String(endingGroups(data)) !== String(ending)) checks.add('crc');
  return { data, checks, tracks, pointers };
}
