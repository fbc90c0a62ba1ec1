import type { FileRef } from '#shared/api/method.ts';
import { saveFile } from './host.ts';
import { tell } from './toasts.ts';

/** Hands a file that the main process made to the user. */
export async function deliver(made: Promise<FileRef | { file: FileRef }>): Promise<void> {
  const result = await made;
  const file = 'file' in result ? result.file : result;
  if (await saveFile(file)) tell(`Saved ${file.name}.`);
}
