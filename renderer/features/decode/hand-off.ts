/** How other screens hand something to Decode. The store loads only then. */
import type { FileRef } from '#shared/api/method.ts';
import type { SavedCapture } from '#shared/logbook/records.ts';
import { router } from '../../app/router.ts';
import type { DecodeInput } from './read-capture.ts';

async function open(input: Partial<DecodeInput>, isTyping = false): Promise<void> {
  const decode = (await import('./store.ts')).useDecode();
  decode.replaceInput(input);
  decode.isTyping = isTyping;
  await router.push('/decode');
}

export const decodeText = (text: string) => open({ text });
/** The caret goes on to Decode's own box. */
export const continueTyping = (text: string) => open({ text }, true);
export const decodeFile = (file: FileRef) => open({ file });

export function decodeSaved({
  sense,
  pBits,
  family,
  command,
  status,
  simulated,
}: Pick<SavedCapture, 'sense' | 'pBits' | 'family' | 'command' | 'status' | 'simulated'>) {
  const text = (sense.match(/../g) ?? [])
    .map((byte, index) => (pBits?.[index] ?? '') + byte)
    .join(' ');
  return open({
    text,
    family,
    command: command ?? '',
    status: status ?? '',
    simulated: simulated ? text : null,
  });
}
