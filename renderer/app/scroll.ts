import { useEventListener, useMutationObserver } from '@vueuse/core';
import { router } from './router.ts';

const screen = () => document.querySelector('main');
const placeInHistory = () => Number(router.options.history.state.position);

/** Back returns to where a screen was scrolled. A screen scrolls by itself and fills in late, so the router cannot do it. */
export function useLastingScroll(): void {
  const tops = new Map<number, number>();
  let here = placeInHistory();
  let wanted = 0;

  router.beforeEach(() => void tops.set(here, screen()?.scrollTop ?? 0));
  router.afterEach(() => {
    wanted = placeInHistory() < here ? (tops.get(placeInHistory()) ?? 0) : 0;
    here = placeInHistory();
  });
  useEventListener(['wheel', 'pointerdown', 'keydown'], () => (wanted = 0), { passive: true });

  function restore(): void {
    if (wanted > 0) screen()?.scrollTo(0, wanted);
  }
  useMutationObserver(document.body, restore, { subtree: true, childList: true });
}
