import { useEventListener } from '@vueuse/core';

export const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

/** A field inside `[data-numbers-only]` has no use for letters, so they stay shortcuts there. */
function isTyping({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (/^[a-z]$/i.test(key) && target.closest('[data-numbers-only]')) return false;
  return target.matches('textarea, select, input:not([type=checkbox], [type=radio])');
}

/** Whether a dialog is open that waits for an answer. */
export const isAsking = (): boolean => document.querySelector('dialog[open]:not(.bare)') !== null;

/** Single keys, except while the user is typing or a dialog is open. `handle` says whether it took the key. */
export function usePlainKeys(handle: (key: string) => boolean): void {
  useEventListener('keydown', (event) => {
    const isPlain = !(
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      event.repeat ||
      event.defaultPrevented
    );
    const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
    if (isPlain && !isTyping(event) && !document.querySelector('dialog[open]') && handle(key))
      event.preventDefault();
  });
}

/** Ctrl or Cmd with a key. */
export function useCommandKeys(handle: (key: string) => boolean): void {
  useEventListener('keydown', (event) => {
    if (
      (event.ctrlKey || event.metaKey) &&
      !event.altKey &&
      !event.shiftKey &&
      !isAsking() &&
      handle(event.key.toLowerCase())
    )
      event.preventDefault();
  });
}
