/** The addresses of things, so that features can point at each other without importing each other. */
import type { SearchResult } from '#shared/reference/article.ts';

export const linkTo = {
  entry: (id: string) => `/logbook/entry/${id}`,
  machine: (id: string) => `/logbook/machine/${id}`,
  checklist: (machine: string) => `/logbook/pm/${machine}`,
  map: (id: string) => `/troubleshoot/map/${id}`,
  article: (kind: string, id: string) => `/reference/${kind}/${encodeURIComponent(id)}`,
};

export const linkToResult = ({ kind, id }: Pick<SearchResult, 'kind' | 'id'>): string =>
  kind === 'entry' || kind === 'machine' || kind === 'map'
    ? linkTo[kind](id)
    : kind === 'procedure'
      ? linkTo.map(id)
      : linkTo.article(kind, id);
