/** Goes through an image from end to end, in slices. */
import type { ImageFormatId, Skipped } from '#shared/tape/image.ts';
import { grouped } from '#shared/words.ts';
import type { Block, ImageFormat } from './format.ts';
import { FORMATS } from './formats/index.ts';
import type { ImageFile } from './image-file.ts';

/** Work that yields how far it has got, from 0 to 1. */
export type Work<Result> = Generator<number, Result>;

export interface Image {
  file: ImageFile;
  format: ImageFormatId;
  salvage: boolean;
}

export interface Visitor {
  block?: (block: Block) => void;
  mark?: () => void;
}

export interface Walked {
  blocks: number;
  tapeMarks: number;
  skipped: Skipped[];
  /** How many there are of each thing that is neither block nor tape mark. */
  extras: Map<string, number>;
  /** What follows an end-of-medium marker. */
  ignoredBytes: number;
  isPacked: boolean;
}

const MOST_MARKS = 250_000;
/** More tape marks in a row than any program writes. */
export const MOST_CLOSING_MARKS = 64;
const MOST_SKIPPED = 1000;
const PADDING = { unit: 128, mostBytes: 64 * 1024 };
/** A full reel, and beyond that more than any honest data shrinks by. */
const UNPACKING = { freeBytes: 200_000_000, ratio: 2000 };
const SLICE = { items: 2048, bytes: 1 << 20 };

/** Disks, archivers and file transfers fill a file out to a whole number of their own blocks. */
export const isPadded = (file: ImageFile): boolean => file.size % PADDING.unit === 0;

export const isPaddingFrom = (file: ImageFile, offset: number): boolean =>
  isPadded(file) &&
  file.size - offset <= PADDING.mostBytes &&
  file.bytes(offset, PADDING.mostBytes).every((byte) => byte === 0);

export function* findRecord(
  file: ImageFile,
  { startsAt }: ImageFormat,
  from: number,
  to = file.size,
): Work<number | null> {
  for (let offset = from; startsAt && offset < to; offset++) {
    if (startsAt(file, offset)) return offset;
    if (offset % SLICE.items === 0) yield offset / file.size;
  }
  return null;
}

/** A SIMH tape mark is only a word of zeros, so it is known by the length word that comes before it. */
function backOverMarks(
  file: ImageFile,
  format: ImageFormatId,
  found: number,
  floor: number,
): number {
  if (format !== 'simh' && format !== 'e11') return found;
  for (let offset = found; offset - 4 > floor && found - offset <= 8; offset -= 4) {
    const word = file.uint32(offset - 4);
    if (word !== 0) return (word & 0x7fff0000) === 0 ? offset : found;
  }
  return found;
}

export function* walk({ file, format, salvage }: Image, visitor: Visitor = {}): Work<Walked> {
  const reader = FORMATS[format];
  const walked: Walked = {
    blocks: 0,
    tapeMarks: 0,
    skipped: [],
    extras: new Map(),
    ignoredBytes: 0,
    isPacked: false,
  };
  const stop = (offset: number, reason: string, resumedAt: number | null = null) =>
    walked.skipped.push({ offset, reason, resumedAt, afterBlock: walked.blocks });
  let [bytes, bytesAtPause, lastExtra, afterMark] = [0, 0, '', -1];

  for (let offset = 0, items = 1; offset < file.size; items++) {
    const item = reader.read(file, offset);
    if (item.kind === 'block') {
      bytes += item.length;
      walked.isPacked ||= item.unpacked !== undefined;
      if (bytes > UNPACKING.freeBytes + UNPACKING.ratio * item.next) {
        stop(
          offset,
          `the image unpacks to more than the limit of ${grouped(UNPACKING.ratio)} times its size`,
        );
        break;
      }
      walked.blocks++;
      visitor.block?.(item);
    } else if (item.kind === 'mark') {
      if (walked.tapeMarks === MOST_MARKS) {
        stop(offset, `the image has more than the limit of ${grouped(MOST_MARKS)} tape marks`);
        break;
      }
      walked.tapeMarks++;
      afterMark = item.next;
      visitor.mark?.();
    } else if (item.kind === 'extra') {
      const isSameGap = item.what === 'erase gap' && lastExtra === item.what;
      if (!isSameGap) walked.extras.set(item.what, (walked.extras.get(item.what) ?? 0) + 1);
    } else if (item.kind === 'end') {
      walked.ignoredBytes = file.size - item.next;
      break;
    } else if (offset === afterMark && isPaddingFrom(file, offset)) {
      walked.extras.set('padding byte', file.size - offset);
      break;
    } else {
      const goesOn = salvage && walked.skipped.length < MOST_SKIPPED;
      let resumedAt = goesOn ? item.next : null;
      if (goesOn && resumedAt === null) {
        const found: number | null = yield* findRecord(file, reader, offset + 1);
        resumedAt = found === null ? null : backOverMarks(file, format, found, offset);
      }
      stop(offset, item.reason, resumedAt);
      if (resumedAt === null) break;
      yield (offset = resumedAt) / file.size;
      continue;
    }
    lastExtra = item.kind === 'extra' ? item.what : '';
    offset = item.next;
    if (items % SLICE.items === 0 || bytes - bytesAtPause > SLICE.bytes) {
      bytesAtPause = bytes;
      yield offset / file.size;
    }
  }
  return walked;
}
