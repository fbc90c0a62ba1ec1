/** Counts what is on a tape. */
import { createHash } from 'node:crypto';
import { MODES, MODE_IDS, type ModeId } from '#shared/recording/modes.ts';
import type { Survey, TapeFile } from '#shared/tape/image.ts';
import { LABEL_BYTES, labelOf } from '#shared/tape/labels.ts';
import { countOf } from '#shared/words.ts';
import type { Block } from './format.ts';
import { FORMATS } from './formats/index.ts';
import { MOST_CLOSING_MARKS, walk, type Image, type Walked, type Work } from './walk.ts';

const MOST_LABELS = 50_000;
/** Some systems pad an ANSI label to a disk block. */
const LONGEST_LABEL = 512;

const emptyFile = (): TapeFile => ({ blocks: 0, min: 0, max: 0, bytes: 0 });

/** What is in the image but was never data on the tape. */
export const extrasOf = ({ extras, ignoredBytes }: Walked): string[] => [
  ...[...extras].map(([what, count]) => countOf(count, what)),
  ...(ignoredBytes > 0 ? [`${countOf(ignoredBytes, 'byte')} after the end-of-medium marker`] : []),
];

function feetIn(mode: ModeId, { blocks, tapeMarks }: Walked, lengths: Map<number, number>): number {
  const { rows, rowsPerInch, gapInches, markGapInches } = MODES[mode];
  let inches = blocks * gapInches + tapeMarks * markGapInches;
  for (const [length, count] of lengths) inches += (count * rows(length)) / rowsPerInch;
  return Math.round(inches / 1.2) / 10;
}

export function* survey(
  image: Image,
  hashed: boolean,
  onBlock?: (block: Block) => void,
): Work<Survey> {
  const dataOf = (block: Block) => FORMATS[image.format].data(image.file, block);
  const hash = hashed ? createHash('sha256') : null;
  const [files, errorBlocks, labels]: [TapeFile[], number[], Survey['labels']] = [[], [], []];
  const lengths = new Map<number, number>();
  // Labels come first in their file, so a card deck that merely mentions one is left alone.
  let [file, number, mayBeLabel] = [emptyFile(), 0, true];

  const walked = yield* walk(image, {
    block(block) {
      const { length } = block;
      number++;
      file.min = file.blocks++ === 0 ? length : Math.min(file.min, length);
      file.max = Math.max(file.max, length);
      file.bytes += length;
      lengths.set(length, (lengths.get(length) ?? 0) + 1);
      if (block.flagged) errorBlocks.push(number);
      hash?.update(dataOf(block));
      onBlock?.(block);
      mayBeLabel &&=
        length >= LABEL_BYTES && length <= LONGEST_LABEL && labels.length < MOST_LABELS;
      const label = mayBeLabel ? labelOf(dataOf(block)) : null;
      if (label) labels.push({ ...label, file: files.length + 1, block: number });
      mayBeLabel = label !== null;
    },
    mark() {
      files.push(file);
      [file, mayBeLabel] = [emptyFile(), true];
    },
  });
  if (file.blocks > 0) files.push(file);

  const { blocks, tapeMarks, skipped, isPacked } = walked;
  const [first] = skipped;
  const emptyAtEnd = files.length - 1 - files.findLastIndex((each) => each.blocks > 0);
  return {
    format: isPacked ? 'het' : image.format,
    blocks,
    tapeMarks,
    bytes: files.reduce((sum, { bytes }) => sum + bytes, 0),
    files,
    errorBlocks,
    dataSha256: hash?.digest('hex') ?? null,
    damage: first ? { offset: first.offset, reason: first.reason } : null,
    skipped,
    labels,
    feet: Object.fromEntries(
      MODE_IDS.map((mode) => [mode, feetIn(mode, walked, lengths)]),
    ) as Survey['feet'],
    notes: [
      ...(image.file.size === 0 ? ['The file is empty, which is a blank tape in any format.'] : []),
      ...(emptyAtEnd > MOST_CLOSING_MARKS
        ? [
            `The last ${countOf(emptyAtEnd, 'file')} are empty. Their tape marks may be only zeros that pad the image.`,
          ]
        : []),
      ...extrasOf(walked).map((extra) => `The image also holds ${extra}.`),
    ],
  };
}
