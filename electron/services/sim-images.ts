/** Tape images on their way to and from the simulator. */
import { extname } from 'node:path';
import { Problem } from '#shared/problem.ts';
import { formatOfExtension, type ImageFormatId } from '#shared/tape/image.ts';
import { MEGABYTE, plainName } from '../files/shelf.ts';
import type { TapeContent } from '../simulator/reels.ts';
import { refuseDamage } from '../tape/copy.ts';
import { FORMATS } from '../tape/formats/index.ts';
import { ImageOutput } from '../tape/output.ts';
import { walk } from '../tape/walk.ts';
import type { Context } from './context.ts';
import { readImage, type ImageArgs } from './images.ts';

/** More than two full reels. */
const LIMIT = { bytes: 400 * MEGABYTE, blocks: 1_000_000 };

export const readContent = (context: Context, args: ImageArgs): Promise<TapeContent> =>
  readImage(context, args, function* (image) {
    const content: TapeContent = [];
    let bytes = 0;
    const { skipped } = yield* walk(image, {
      block(block) {
        if ((bytes += block.length) > LIMIT.bytes || content.length > LIMIT.blocks)
          throw new Problem(
            'limit',
            `${args.file.name} holds more than the 400 MB or million blocks that a simulated reel can.`,
          );
        if (block.length > 0)
          content.push({
            data: FORMATS[image.format].data(image.file, block),
            flagged: block.flagged,
          });
      },
      mark: () => void content.push({ data: null, flagged: false }),
    });
    refuseDamage(image, skipped);
    return content;
  });

/** In the format that the name's extension stands for, or else SIMH's. */
export async function writeContent(
  { shelf }: Context,
  name: string,
  content: TapeContent,
  format?: ImageFormatId,
) {
  let dropped: string[] = [];
  const file = await shelf.produce(plainName(name), (path) => {
    const output = new ImageOutput(path, format ?? formatOfExtension(extname(name)) ?? 'simh');
    try {
      for (const { data, flagged } of content) {
        if (data) output.block(data, flagged);
        else output.mark();
      }
    } finally {
      output.close();
    }
    dropped = output.dropped;
    return Promise.resolve();
  });
  return { name, file, dropped };
}
