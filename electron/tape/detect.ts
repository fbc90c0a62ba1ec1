/** Tells an image's format from its content. No format has a magic number, so each is tried in turn. */
import { Problem } from '#shared/problem.ts';
import type { ImageFormatId } from '#shared/tape/image.ts';
import type { ImageFormat } from './format.ts';
import { beginsAsAws } from './formats/aws.ts';
import { FORMATS } from './formats/index.ts';
import { endsInP7bMark, looksLikeP7b } from './formats/p7b.ts';
import type { ImageFile } from './image-file.ts';
import {
  MOST_CLOSING_MARKS,
  findRecord,
  isPadded,
  isPaddingFrom,
  walk,
  type Walked,
  type Work,
} from './walk.ts';

const SAMPLE_BYTES = 64 * 1024;
/** So many whole records in a row are no accident. */
const CONVINCING = 4;
/** Tape controls take a shorter block for noise. In other files, such small numbers are everywhere. */
const SHORTEST_USUAL = 12;
const LONGEST_USUAL = 0xffff;
const MOST_FALSE_STARTS = 16;

const ARCHIVES = {
  gzip: '1f8b08',
  zip: '504b0304',
  bzip2: '425a68',
  xz: 'fd377a585a',
  '7-Zip': '377abcaf',
  Zstandard: '28b52ffd',
};

const tryAs = (file: ImageFile, format: ImageFormatId) => walk({ file, format, salvage: false });
const reach = (file: ImageFile, { skipped }: Walked): number => skipped[0]?.offset ?? file.size;

/** How many records AWS can read at the start, and whether that is all that was asked of it. */
function startAsAws(file: ImageFile): { records: number; isSound: boolean } {
  let [offset, records] = [0, 0];
  for (; offset < file.size && records < CONVINCING; records++) {
    const item = FORMATS.aws.read(file, offset);
    if (item.next === null) return { records, isSound: false };
    offset = item.next;
  }
  return { records, isSound: true };
}

/** Text has no zero bytes, except in UTF-16, where every second byte is one. */
const looksLikeText = (sample: Buffer): boolean =>
  !sample.includes(0) ||
  (sample.length > 2 * SHORTEST_USUAL &&
    sample.subarray(2).every((byte, at) => (byte === 0) === (at % 2 === 1)));

/** Nearly any file can be walked as TPC. A real one ends where it should, or has the blocks of a tape. */
function* looksLikeTpc(file: ImageFile, sample: Buffer): Work<'sound' | 'damaged' | null> {
  let [previous, repeats, longest, tiny, marksInRow] = [0, 0, 0, 0, 0];
  const { blocks, tapeMarks, skipped, ignoredBytes } = yield* walk(
    { file, format: 'tpc', salvage: false },
    {
      block({ length }) {
        if (length === previous) repeats++;
        if (length < SHORTEST_USUAL) tiny++;
        [previous, longest, marksInRow] = [length, Math.max(longest, length), 0];
      },
      mark() {
        marksInRow++;
      },
    },
  );
  // What is left of an AWS image's first record passes for a TPC block or two.
  if (blocks < CONVINCING && beginsAsAws(file) && file.uint16(0) > 0 && file.uint16(4) <= 0xff)
    return null;
  const hasFewMarks = tapeMarks - marksInRow <= 3 * blocks + MOST_CLOSING_MARKS;
  const isUsual = !looksLikeText(sample) && blocks > 0 && tiny * 16 <= blocks && hasFewMarks;
  const isEven = repeats >= 2 && repeats * 4 >= blocks;
  // Lengths that come by chance do not all stay so far below the largest, unless bytes have only six bits.
  const isShort =
    blocks >= CONVINCING && (longest / LONGEST_USUAL) ** blocks < 1e-6 && !looksLikeP7b(sample);
  const isRegular = isUsual && (isEven || isShort);
  if (skipped.length > 0) return isRegular ? 'damaged' : null;
  if (ignoredBytes > 0)
    return isUsual && (isEven || isPaddingFrom(file, file.size - ignoredBytes)) ? 'sound' : null;
  const endsWell = marksInRow <= MOST_CLOSING_MARKS ? hasFewMarks : isUsual && isPadded(file);
  return isRegular || endsWell ? 'sound' : null;
}

/** Whether records follow each other from here to the end of the file, or for long enough to be no accident. */
function goesOnFrom(file: ImageFile, format: ImageFormat, from: number): boolean {
  let [offset, blocks] = [from, 0];
  for (let items = 0; items < MOST_CLOSING_MARKS; items++) {
    if (offset === file.size || blocks === CONVINCING) return true;
    const item = format.read(file, offset);
    if (item.kind === 'damage') return false;
    if (item.kind === 'block' && item.length >= SHORTEST_USUAL) blocks++;
    offset = item.next;
  }
  return false;
}

/** Looks past a damaged first record. Programs and tables hold what passes for a record or two. */
function* hasLaterRecords(file: ImageFile, format: ImageFormat): Work<boolean> {
  const last = Math.min(file.size, 2 * SAMPLE_BYTES);
  for (let [from, tries] = [1, 0]; tries < MOST_FALSE_STARTS; tries++) {
    const found: number | null = yield* findRecord(file, format, from, last);
    if (found === null) break;
    if (goesOnFrom(file, format, found)) return true;
    from = found + 1;
  }
  return false;
}

/** Whether a SIMH record that starts here ends in a true length word, whatever its first one says. */
function closesAsSimh(sample: Buffer, start: number): boolean {
  for (let at = start + 4 + SHORTEST_USUAL; at + 4 <= sample.length; at++) {
    const [length, room] = [sample.readUInt32LE(at), at - start - 4];
    const fits = length === room || (length % 2 === 1 && length + 1 === room);
    const rest = sample.subarray(at + 4);
    if (fits && rest.length <= 4 * MOST_CLOSING_MARKS && rest.every((byte) => byte === 0))
      return true;
  }
  return false;
}

export function* detect(file: ImageFile, salvage: boolean): Work<ImageFormatId> {
  const format = yield* detectUpToDamage(file);
  if (!salvage || format !== 'simh') return format;
  // The first block of odd length may lie beyond the damage.
  const asSimh = yield* walk({ file, format, salvage });
  if (asSimh.skipped.length === 0) return format;
  return (yield* walk({ file, format: 'e11', salvage })).blocks > asSimh.blocks ? 'e11' : format;
}

function* detectUpToDamage(file: ImageFile): Work<ImageFormatId> {
  // SIMH and E11 differ only at a block of odd length, which may be the last one.
  const asSimh = yield* tryAs(file, 'simh');
  const asE11 = asSimh.skipped.length > 0 ? yield* tryAs(file, 'e11') : asSimh;
  const [framed, walked] =
    reach(file, asE11) > reach(file, asSimh)
      ? (['e11', asE11] as const)
      : (['simh', asSimh] as const);
  const isBlank =
    walked.ignoredBytes === 0 && (walked.tapeMarks > 0 || !walked.extras.has('private marker'));
  if (walked.skipped.length === 0 ? walked.blocks > 0 || isBlank : walked.blocks > 1) return framed;

  const asAws = startAsAws(file);
  if (asAws.isSound || asAws.records > 1) return 'aws';

  const sample = file.bytes(0, SAMPLE_BYTES);
  const isText = looksLikeText(sample);
  if (walked.blocks > 0) return framed;
  const asTpc = yield* looksLikeTpc(file, sample);
  if (asTpc === 'sound') return 'tpc';
  if (beginsAsAws(file)) return 'aws';

  const start = sample.subarray(0, 8).toString('hex');
  const [archive] = Object.entries(ARCHIVES).find(([, magic]) => start.startsWith(magic)) ?? [];
  if (archive)
    throw new Problem('invalid', `${file.name} is packed with ${archive}: unpack it first.`);

  // The damage may be in the very first record.
  for (const format of ['simh', 'e11', 'aws'] as const)
    if (yield* hasLaterRecords(file, FORMATS[format])) return format;
  const first = reach(file, asSimh);
  const hasWord = !isText && first <= 4 * MOST_CLOSING_MARKS && first + 4 <= sample.length;
  if (hasWord && closesAsSimh(sample, first)) return 'simh';
  if (asTpc) return 'tpc';
  const claimed = hasWord ? sample.readUInt32LE(first) & 0x7fffffff : 0;
  const opensAsSimh = claimed >= SHORTEST_USUAL && claimed <= LONGEST_USUAL + 1;
  if (looksLikeP7b(sample) && (!opensAsSimh || endsInP7bMark(file))) return 'p7b';
  const isErased = asSimh.tapeMarks > 0 && file.bytes(first, 4).every((byte) => byte === 0);
  if (opensAsSimh || isErased) return 'simh';
  throw new Problem(
    'invalid',
    `${file.name} is not a SIMH, E11, TPC, P7B, AWS or HET image${isText ? ': it looks like text' : ', or it is damaged from its first record on'}. If you know its format, name it.`,
  );
}
