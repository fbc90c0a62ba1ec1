import type { ImageFormatId } from '#shared/tape/image.ts';
import { detect } from './detect.ts';
import { ImageFile } from './image-file.ts';
import type { Image, Work } from './walk.ts';

export interface ImageSource {
  path: string;
  name: string;
  /** Told from the content if null. */
  format: ImageFormatId | null;
  salvage: boolean;
}

/** Keeps an image open for as long as some work takes. */
export function* withImage<Result>(
  { path, name, format, salvage }: ImageSource,
  work: (image: Image) => Work<Result>,
): Work<Result> {
  const file = new ImageFile(path, name);
  try {
    return yield* work({ file, format: format ?? (yield* detect(file, salvage)), salvage });
  } finally {
    file.close();
  }
}
