/** SIMH: a length word on each side of the data. E11 is the same without the pad after an odd length. */
import { hex } from '#shared/hex.ts';
import { cutShort, damage, padding, tooLong, type ImageFormat, type Item } from '../format.ts';
import type { ImageFile } from '../image-file.ts';

const WORD = 4;
const LARGEST_BLOCK = 0xffffff;
const END_OF_MEDIUM = 0xffffffff;
const GAP = 0xfffffffe;
const HALF_GAP = 0xfffeffff;
const FIRST_ILLEGAL = 0xfffe0000;
const Class = { Good: 0, PrivateMarker: 7, Bad: 8, Description: 0xe, Marker: 0xf } as const;

function marker(word: number, offset: number): Item {
  const next = offset + WORD;
  if (word === END_OF_MEDIUM) return { kind: 'end', next };
  if (word === GAP || word === HALF_GAP)
    return { kind: 'extra', next: word === GAP ? next : offset + 2, what: 'erase gap' };
  if (word >= FIRST_ILLEGAL)
    return damage(`${hex(word, 8)} is not a marker that the format allows`);
  return { kind: 'extra', next, what: 'private marker' };
}

function wordOf(value: number): Buffer {
  const word = Buffer.alloc(WORD);
  word.writeUInt32LE(value);
  return word;
}

function format(isPadded: boolean): ImageFormat {
  function read(file: ImageFile, offset: number): Item {
    if (offset + WORD > file.size) return damage('the file ends inside a length word');
    const word = file.uint32(offset);
    if (word === 0) return { kind: 'mark', next: offset + WORD };
    const [kind, length] = [word >>> 28, word & 0xfffffff];
    if (kind === Class.Marker || kind === Class.PrivateMarker) return marker(word, offset);

    const next = offset + 2 * WORD + length + (isPadded ? length % 2 : 0);
    if (next > file.size) return cutShort(file, offset + WORD, length);
    const trailing = file.uint32(next - WORD);
    if (trailing !== word)
      return damage(
        `the record begins with the length word ${hex(word, 8)} and ends with ${hex(trailing, 8)}`,
      );
    if (kind !== Class.Good && kind !== Class.Bad)
      return {
        kind: 'extra',
        next,
        what: kind === Class.Description ? 'tape description' : 'private record',
      };
    if (length > LARGEST_BLOCK) return damage(tooLong(LARGEST_BLOCK), next);
    return { kind: 'block', offset, next, length, flagged: kind === Class.Bad };
  }

  /** Data can look like one record by chance, so what follows must make sense too. */
  function startsAt(file: ImageFile, offset: number): boolean {
    if (offset + 2 * WORD > file.size) return false;
    const word = file.uint32(offset);
    if ((word & 0x7f000000) !== 0 || (word & LARGEST_BLOCK) === 0) return false;
    const item = read(file, offset);
    return (
      item.kind === 'block' && (item.next === file.size || read(file, item.next).kind !== 'damage')
    );
  }

  return {
    read,
    startsAt,
    data: (file, { offset, length }) => file.bytes(offset + WORD, length),
    writer: () => ({
      block(data, flagged) {
        const word = wordOf(data.length + (flagged ? Class.Bad * 2 ** 28 : 0));
        return [word, data, padding(isPadded ? data.length : 0), word];
      },
      mark: () => [wordOf(0)],
    }),
    largestBlock: LARGEST_BLOCK,
    keepsFlags: true,
    keepsEmptyBlocks: false,
  };
}

export const simh = format(true);
export const e11 = format(false);
