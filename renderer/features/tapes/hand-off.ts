/** How other screens hand an image to Tapes. The store loads only then. */
import type { FileRef } from '#shared/api/method.ts';
import { router } from '../../app/router.ts';

export async function openImage(file: FileRef): Promise<void> {
  await router.push('/tapes');
  await (await import('./store.ts')).useTapes().open(file);
}
