import { useEventListener } from '@vueuse/core';

export const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches('textarea, select, input:not([type=checkbox], [type=radio])');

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
    if (
      isPlain &&
      !isTyping(event.target) &&
      !document.querySelector('dialog[open]') &&
      handle(key)
    )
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
      handle(event.key.toLowerCase())
    )
      event.preventDefault();
  });
}
