import { useEventListener, useMutationObserver } from '@vueuse/core';
import { router } from './router.ts';

/** The screen, and those of its lists that scroll by themselves. */
const scrollers = () => [...document.querySelectorAll('main, [data-keeps-place]')];
const placeInHistory = () => Number(router.options.history.state.position);

/** Back returns to where a screen was scrolled. A screen scrolls by itself and fills in late, so the router cannot do it. */
export function useLastingScroll(): void {
  const tops = new Map<number, number[]>();
  let here = placeInHistory();
  let wanted: number[] = [];

  router.beforeEach(
    () =>
      void tops.set(
        here,
        scrollers().map(({ scrollTop }) => scrollTop),
      ),
  );
  router.afterEach(() => {
    wanted = placeInHistory() < here ? (tops.get(placeInHistory()) ?? []) : [];
    here = placeInHistory();
  });
  useEventListener(['wheel', 'pointerdown', 'keydown'], () => (wanted = []), { passive: true });

  function restore(): void {
    if (!wanted.some((top) => top > 0)) return;
    const present = scrollers();
    for (const [at, top] of wanted.entries()) if (top > 0) present[at]?.scrollTo(0, top);
  }
  useMutationObserver(document.body, restore, { subtree: true, childList: true });
}
