/** P7B: a byte for each seven-track character, whose top bit marks the start of a record. */
import { isOdd } from '#shared/recording/character.ts';
import { Problem } from '#shared/problem.ts';
import { damage, tooLong, type ImageFormat } from '../format.ts';
import type { ImageFile } from '../image-file.ts';

const START = 0x80;
const PARITY = 0x40;
const TAPE_MARK = 0o17;
const LARGEST_BLOCK = 0xffffff;
const STEP_BYTES = 4096;

function endOfRecord(file: ImageFile, offset: number): number {
  const last = Math.min(file.size, offset + LARGEST_BLOCK + 1);
  for (let from = offset + 1; from < last; from += STEP_BYTES) {
    const count = Math.min(STEP_BYTES, last - from);
    const index = file.reach(from, count);
    for (let at = 0; at < count; at++) if ((file.window[index + at] ?? 0) & START) return from + at;
  }
  return last;
}

const startsAt = (file: ImageFile, offset: number): boolean =>
  ((file.window[file.reach(offset, 1)] ?? 0) & START) !== 0;

/** The parity bit stays with the data, as it does in SIMH's own reader. */
function characters(file: ImageFile, offset: number, length: number): Buffer {
  const data = file.bytes(offset, length);
  data[0] = (data[0] ?? 0) & ~START;
  return data;
}

const isMark = (data: Uint8Array): boolean => data.every((character) => character === TAPE_MARK);

export const endsInP7bMark = (file: ImageFile): boolean =>
  file.bytes(file.size - 1, 1)[0] === (START | TAPE_MARK);

/** Any bytes can be read as P7B. On a real tape, though, parity holds through each record. */
export function looksLikeP7b(sample: Uint8Array): boolean {
  if (!((sample[0] ?? 0) & START)) return false;
  if (isMark(sample.map((byte) => byte & ~START))) return true;
  let [neighbours, agreeing] = [0, 0];
  sample.forEach((byte, at) => {
    if (byte & START) return;
    neighbours++;
    if (isOdd(byte) === isOdd((sample[at - 1] ?? 0) & ~START)) agreeing++;
  });
  const lacksParity = sample.every((byte) => !(byte & PARITY));
  return neighbours * 2 >= sample.length && (lacksParity || agreeing >= neighbours * 0.9);
}

export const p7b: ImageFormat = {
  read(file, offset) {
    if (!startsAt(file, offset))
      return damage('the first byte does not mark the start of a record');
    const next = endOfRecord(file, offset);
    const length = next - offset;
    if (length > LARGEST_BLOCK) return damage(tooLong(LARGEST_BLOCK));
    if (isMark(characters(file, offset, 1)) && isMark(characters(file, offset, length)))
      return { kind: 'mark', next };
    return { kind: 'block', offset, next, length, flagged: false };
  },
  data: (file, { offset, length }) => characters(file, offset, length),
  startsAt,
  writer: () => ({
    block(data) {
      if (data.some((byte) => byte & START))
        throw new Problem(
          'invalid',
          'it has eight-bit data, and P7B holds only seven-track characters',
        );
      if (isMark(data)) throw new Problem('invalid', 'P7B could not tell it from a tape mark');
      return [Uint8Array.of((data[0] ?? 0) | START), data.subarray(1)];
    },
    mark: () => [Uint8Array.of(START | TAPE_MARK)],
  }),
  largestBlock: LARGEST_BLOCK,
  keepsFlags: false,
  keepsEmptyBlocks: false,
};
