/** Tells an image's format from its content. No format has a magic number, so each is tried in turn. */
import { Problem } from '#shared/problem.ts';
import type { ImageFormatId } from '#shared/tape/image.ts';
import { beginsAsAws } from './formats/aws.ts';
import { FORMATS } from './formats/index.ts';
import { looksLikeP7b } from './formats/p7b.ts';
import type { ImageFile } from './image-file.ts';
import { findRecord, walk, type Walked, type Work } from './walk.ts';

const SAMPLE_BYTES = 64 * 1024;
/** So many whole records in a row are no accident. */
const CONVINCING = 4;
const MOST_CLOSING_MARKS = 64;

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

/** Nearly any file can be walked as TPC. A real one ends where it should, or has the even blocks of a tape. */
function* looksLikeTpc(file: ImageFile, isText: boolean): Work<'sound' | 'damaged' | null> {
  let [previous, repeats, marksInRow] = [0, 0, 0];
  const walked = yield* walk(
    { file, format: 'tpc', salvage: false },
    {
      block({ length }) {
        if (length === previous) repeats++;
        [previous, marksInRow] = [length, 0];
      },
      mark: () => void marksInRow++,
    },
  );
  const isRegular = !isText && repeats >= 2 && repeats * 4 >= walked.blocks;
  if (walked.skipped.length > 0) return isRegular ? 'damaged' : null;
  const endsWell =
    walked.ignoredBytes === 0 &&
    marksInRow <= MOST_CLOSING_MARKS &&
    walked.tapeMarks <= 3 * walked.blocks + MOST_CLOSING_MARKS;
  return isRegular || endsWell ? 'sound' : null;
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
  const isText = !sample.includes(0);
  if (walked.blocks > 0) return framed;
  const asTpc = yield* looksLikeTpc(file, isText);
  if (asTpc === 'sound') return 'tpc';
  if (beginsAsAws(file)) return 'aws';

  const start = sample.subarray(0, 8).toString('hex');
  const [archive] = Object.entries(ARCHIVES).find(([, magic]) => start.startsWith(magic)) ?? [];
  if (archive)
    throw new Problem('invalid', `${file.name} is packed with ${archive}: unpack it first.`);

  // The damage may be in the very first record.
  for (const format of ['simh', 'e11', 'aws'] as const)
    if ((yield* findRecord(file, FORMATS[format], 1, sample.length)) !== null) return format;
  if (asTpc) return 'tpc';
  const opensAsSimh = !isText && sample.length >= 4 && (sample.readUInt32LE(0) & 0x7fff0000) === 0;
  if (looksLikeP7b(sample) && !opensAsSimh) return 'p7b';
  if (opensAsSimh) return 'simh';
  throw new Problem(
    'invalid',
    `${file.name} is not a SIMH, E11, TPC, P7B, AWS or HET image${isText ? ': it looks like text' : ', or it is damaged from its first record on'}. If you know its format, name it.`,
  );
}
