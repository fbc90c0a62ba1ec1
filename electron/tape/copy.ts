/** Makes new files from an image: the same tape in another format, or one file of it. */
import { Problem } from '#shared/problem.ts';
import { damageInWords, type ImageFormatId, type Skipped } from '#shared/tape/image.ts';
import { countOf } from '#shared/words.ts';
import { FORMATS } from './formats/index.ts';
import { ImageOutput, Output } from './output.ts';
import { extrasOf } from './survey.ts';
import { walk, type Image, type Work } from './walk.ts';

export interface Copied {
  blocks: number;
  dropped: string[];
  skipped: Skipped[];
}

export function refuseDamage({ file, salvage }: Image, [first]: readonly Skipped[]): void {
  if (first && !salvage)
    throw new Problem(
      'damaged',
      `${file.name}: ${damageInWords(first)} Salvage it to use what can still be read.`,
    );
}

export function* convert(
  image: Image,
  path: string,
  to: ImageFormatId,
): Work<Copied & { tapeMarks: number }> {
  const output = new ImageOutput(path, to);
  try {
    const walked = yield* walk(image, {
      block: (block) => {
        output.block(FORMATS[image.format].data(image.file, block), block.flagged);
      },
      mark: () => {
        output.mark();
      },
    });
    const { tapeMarks, skipped } = walked;
    refuseDamage(image, skipped);
    const dropped = [...output.dropped, ...extrasOf(walked).map((extra) => `Left out: ${extra}.`)];
    return { blocks: output.blocks, tapeMarks, dropped, skipped };
  } finally {
    output.close();
  }
}

export function* extract(
  image: Image,
  path: string,
  wanted: number,
  render: (data: Buffer) => Uint8Array,
): Work<Copied> {
  const output = new Output(path);
  let [file, blocks, flagged, upToEnd] = [1, 0, 0, 0];
  try {
    const walked = yield* walk(image, {
      block(block) {
        if (file <= wanted) upToEnd++;
        if (file !== wanted) return;
        output.write(render(FORMATS[image.format].data(image.file, block)));
        blocks++;
        flagged += Number(block.flagged);
      },
      mark() {
        file++;
      },
    });
    // Damage further down the tape does not touch this file.
    const skipped = walked.skipped.filter(
      ({ afterBlock, resumedAt }) =>
        file <= wanted || afterBlock < upToEnd || (afterBlock === upToEnd && resumedAt !== null),
    );
    refuseDamage(image, skipped);
    const dropped =
      flagged > 0
        ? [`${countOf(flagged, 'block')} in this file had a read error, and may hold wrong data.`]
        : [];
    return { blocks, dropped, skipped };
  } finally {
    output.close();
  }
}
