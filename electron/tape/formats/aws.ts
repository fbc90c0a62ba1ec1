/** AWS: a block is one or more segments, each with a six-byte header. HET adds compression. */
import { deflateSync } from 'node:zlib';
import { hex } from '#shared/hex.ts';
import {
  cutShort,
  damage,
  tooLong,
  type Block,
  type ImageFormat,
  type ImageWriter,
  type Item,
} from '../format.ts';
import type { ImageFile } from '../image-file.ts';
import { unpack } from './unpack.ts';

const HEADER = 6;
const LARGEST_SEGMENT = 0xffff;
/** The most that Hercules allows. */
const LARGEST_BLOCK = 2 * 1024 * 1024;
/** The two flag bytes, read as one word. */
const Flag = {
  First: 0x80,
  Mark: 0x40,
  Last: 0x20,
  Zlib: 0x01,
  Bzip2: 0x02,
  BusTech: 0x8000,
} as const;
const PACKED = Flag.Zlib | Flag.Bzip2 | Flag.BusTech;
const KNOWN = Flag.First | Flag.Mark | Flag.Last | PACKED;

const flagsAt = (file: ImageFile, offset: number): number => file.uint16(offset + 4);

function opensRecord(file: ImageFile, offset: number): boolean {
  if (offset + HEADER > file.size) return false;
  const length = file.uint16(offset);
  const flags = flagsAt(file, offset);
  return (flags & ~KNOWN) === 0 && (flags & Flag.Mark ? length === 0 : (flags & Flag.First) !== 0);
}

export const beginsAsAws = (file: ImageFile): boolean =>
  opensRecord(file, 0) && file.uint16(2) === 0;

function stored(file: ImageFile, { offset, next }: Block): Buffer {
  const segments: Buffer[] = [];
  for (let at = offset; at < next; at += HEADER + file.uint16(at))
    segments.push(file.bytes(at + HEADER, file.uint16(at)));
  return segments.length === 1 && segments[0] ? segments[0] : Buffer.concat(segments);
}

function unpacked(file: ImageFile, block: Block, flags: number): Item {
  const method = flags & Flag.Bzip2 ? 'bzip2' : 'zlib';
  const data = unpack(stored(file, block), method, LARGEST_BLOCK);
  if (data === 'too-long') return damage(`unpacked, ${tooLong(LARGEST_BLOCK)}`, block.next);
  if (data === 'broken') {
    const reason =
      flags & Flag.BusTech
        ? "the block is packed by Bus-Tech's method, which cannot be read here"
        : `the block's ${method} data is broken`;
    return damage(reason, block.next);
  }
  return { ...block, length: data.length, unpacked: data };
}

function read(file: ImageFile, offset: number): Item {
  if (offset + HEADER > file.size) return damage('the file ends inside a header');
  if (!opensRecord(file, offset))
    return damage(
      `a header with the flags ${hex(flagsAt(file, offset) & 0xff)} begins neither a block nor a tape mark`,
    );
  const opening = flagsAt(file, offset);
  if (opening & Flag.Mark) return { kind: 'mark', next: offset + HEADER };

  let next = offset;
  let length = 0;
  for (let flags = opening; ; flags = flagsAt(file, next)) {
    if (next > offset && (flags & ~Flag.Last & ~PACKED) !== 0)
      return damage('the block lacks its last segment');
    const size = file.uint16(next);
    if (next + HEADER + size > file.size) return cutShort(file, next + HEADER, size);
    next += HEADER + size;
    length += size;
    if (length > LARGEST_BLOCK) return damage(tooLong(LARGEST_BLOCK));
    if (flags & Flag.Last) break;
    if (size === 0 || next + HEADER > file.size) return damage('the block lacks its last segment');
  }
  const block: Block = { kind: 'block', offset, next, length, flagged: false };
  return opening & PACKED ? unpacked(file, block, opening) : block;
}

/** Each header repeats the length in the one before it. */
function startsAt(file: ImageFile, offset: number): boolean {
  if (!opensRecord(file, offset)) return false;
  const length = file.uint16(offset);
  const next = offset + HEADER + length;
  if (next === file.size) return true;
  if (next + HEADER > file.size || file.uint16(next + 2) !== length) return false;
  return flagsAt(file, offset) & (Flag.Last | Flag.Mark)
    ? opensRecord(file, next)
    : (flagsAt(file, next) & ~KNOWN) === 0;
}

function writer(packs: boolean): ImageWriter {
  let previous = 0;
  function header(length: number, flags: number): Uint8Array {
    const bytes = Uint8Array.of(length, length >> 8, previous, previous >> 8, flags, 0);
    previous = length;
    return bytes;
  }
  return {
    block(data) {
      const packed = packs ? deflateSync(data) : data;
      const [body, method] = packed.length < data.length ? [packed, Flag.Zlib] : [data, 0];
      const pieces: Uint8Array[] = [];
      for (let at = 0; at === 0 || at < body.length; at += LARGEST_SEGMENT) {
        const segment = body.subarray(at, at + LARGEST_SEGMENT);
        const place =
          (at === 0 ? Flag.First : 0) | (at + segment.length === body.length ? Flag.Last : 0);
        pieces.push(header(segment.length, place | method), segment);
      }
      return pieces;
    },
    mark: () => [header(0, Flag.Mark)],
  };
}

const format = (packs: boolean): ImageFormat => ({
  read,
  startsAt,
  data: (file, block) => block.unpacked ?? stored(file, block),
  writer: () => writer(packs),
  largestBlock: LARGEST_BLOCK,
  keepsFlags: false,
  keepsEmptyBlocks: true,
});

export const aws = format(false);
export const het = format(true);
