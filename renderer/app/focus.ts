import { useEventListener, useMutationObserver } from '@vueuse/core';

/**
 * A control that goes away or is disabled would drop the focus to the page, and a screen reader's
 * place with it. So what held the control takes the focus, and gives it back if it is enabled again.
 */
export function useLastingFocus(): void {
  /** The control that last had the focus, and then all that held it within its screen. */
  let path: HTMLElement[] = [];
  let standIn: HTMLElement | undefined;

  useEventListener('focusin', (event) => {
    if (event.target === standIn) return;
    standIn = undefined;
    path = event
      .composedPath()
      .filter(
        (each): each is HTMLElement => each instanceof HTMLElement && each.closest('main') !== null,
      );
  });
  // A click may mean to give the focus to nothing.
  useEventListener('pointerdown', () => (path = []));

  function keep(): void {
    const [control, ...holders] = path;
    const { activeElement, body } = document;
    if (
      !control ||
      (activeElement !== body && activeElement !== standIn && activeElement !== control)
    )
      return;
    if (control.isConnected && !control.matches(':disabled')) {
      if (activeElement === standIn) control.focus({ preventScroll: true });
      return;
    }
    standIn = holders.find(({ isConnected }) => isConnected);
    if (standIn && !standIn.hasAttribute('tabindex')) standIn.tabIndex = -1;
    standIn?.focus({ preventScroll: true });
  }
  useMutationObserver(document.body, keep, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  });
}
