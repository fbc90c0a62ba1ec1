import { computed } from 'vue';
import { useRouteQuery } from './use-route-query.ts';

/** How much of a long list is shown. It lives in the address, so that Back returns to as much. */
export function usePaging(page: number) {
  const shown = useRouteQuery('shown');
  const limit = computed(() => Number(shown.value) || page);
  return { limit, showMore: () => (shown.value = String(limit.value + 2 * page)) };
}
