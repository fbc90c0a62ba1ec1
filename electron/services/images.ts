/** How handlers read a tape image that the user gave them. */
import type { FileRef } from '#shared/api/method.ts';
import type { ImageFormatId } from '#shared/tape/image.ts';
import { attempt } from '../files/system-errors.ts';
import { withImage } from '../tape/open.ts';
import type { Image, Work } from '../tape/walk.ts';
import type { Context } from './context.ts';

export interface ImageArgs {
  file: FileRef;
  format: ImageFormatId | null;
  salvage: boolean;
  job: string | null;
}

export function readImage<Result>(
  context: Context,
  { file, format, salvage, job }: ImageArgs,
  work: (image: Image) => Work<Result>,
  doing = 'read',
): Promise<Result> {
  const source = { path: context.shelf.pathOf(file), name: file.name, format, salvage };
  return attempt(`${doing} ${file.name}`, () =>
    context.job(job, (pacer) => pacer.drain(withImage(source, work))),
  );
}
