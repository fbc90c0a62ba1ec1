/** A MAP with all that it refers to. A run keeps its own copy, and so the revision that it began with. */
import { Problem } from '../problem.ts';
import type { Part, Tolerance } from '../reference/schema.ts';
import { excerpt } from '../words.ts';
import { END_OF_CALL, partOf } from './links.ts';
import type { MapDocument } from './schema.ts';

export interface Library {
  maps: readonly MapDocument[];
  parts: readonly Part[];
  tolerances: readonly Tolerance[];
}

export function byId<Item extends { id: string }>(
  items: readonly Item[],
  id: string,
  what: string,
): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw new Problem('not-found', `There is no ${what} "${excerpt(id)}".`);
  return item;
}

export function bundleFor(id: string, library: Library): Library {
  const maps = new Set([byId(library.maps, id, 'MAP'), byId(library.maps, END_OF_CALL, 'MAP')]);
  const [parts, tolerances] = [new Set<string | undefined>(), new Set<string>()];
  for (const map of maps) {
    for (const tool of map.tools) parts.add(tool);
    for (const step of Object.values(map.steps)) {
      parts.add(partOf(step));
      if (step.kind === 'measure') tolerances.add(step.tolerance);
      if (step.kind === 'call') maps.add(byId(library.maps, step.map, 'MAP'));
    }
  }
  return {
    maps: [...maps],
    parts: library.parts.filter((part) => parts.has(part.id)),
    tolerances: library.tolerances.filter((tolerance) => tolerances.has(tolerance.id)),
  };
}
