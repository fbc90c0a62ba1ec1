/** The parts that a run could still lead to, likeliest for the effort first. */
import type { WorkAction } from '../logbook/vocabulary.ts';
import type { Library } from './bundle.ts';
import { linksOf } from './links.ts';
import { workOf, type WorkDone } from './procedures.ts';
import type { Walk } from './walker.ts';

export interface Suspect extends WorkDone {
  name: string;
  /** How often it has cured this model before. */
  repairs: number;
}

const EFFORT: Record<WorkAction, number> = { clean: 1, reseat: 1, adjust: 2, swap: 3, replace: 3 };
/** A MAP puts likely causes first, so each step further on counts for this much less. */
const FALL_A_STEP = 0.75;

function workAhead({ maps }: Library, from: string): [WorkDone, steps: number][] {
  const distances = new Map([[from, 0]]);
  const found: [WorkDone, number][] = [];
  for (const [key, distance] of distances) {
    const [mapId, stepId = ''] = key.split('#');
    const step = maps.find(({ id }) => id === mapId)?.steps[stepId];
    if (!step) continue;
    const callee = step.kind === 'call' ? maps.find(({ id }) => id === step.map) : undefined;
    const entry =
      step.kind === 'call'
        ? callee?.entries.find(({ id }) => id === (step.entry ?? id))
        : undefined;
    if (step.kind === 'swap') found.push([{ action: 'swap', part: step.part }, distance]);
    if (step.kind === 'action' && step.work) found.push([step.work, distance]);
    if (callee?.role === 'procedure')
      for (const work of workOf(callee, entry?.id)) found.push([work, distance]);
    const next = [
      ...linksOf(step).map(({ to }) => `${mapId ?? ''}#${to}`),
      ...(callee?.role === 'map' && entry ? [`${callee.id}#${entry.step}`] : []),
    ];
    for (const each of next) if (!distances.has(each)) distances.set(each, distance + 1);
  }
  return found;
}

export function suspectsFrom(
  library: Library,
  { prompt, ending, work }: Walk,
  repairs: Record<string, number>,
): Suspect[] {
  if (!prompt || ending) return [];
  const isTried = ({ action, part }: WorkDone) =>
    work.some((done) => done.partId === part && EFFORT[done.action] >= EFFORT[action]);
  const ranked = workAhead(library, prompt.step.replace(/:.*/, ''))
    .filter(([each]) => !isTried(each))
    .map(([each, steps]) => {
      const cured = repairs[each.part] ?? 0;
      const name = library.parts.find(({ id }) => id === each.part)?.name ?? each.part;
      return {
        ...each,
        name,
        repairs: cured,
        score: (FALL_A_STEP ** steps * (1 + cured)) / EFFORT[each.action],
      };
    })
    .sort((one, other) => other.score - one.score);
  return ranked.filter(({ part }, at) => ranked.findIndex((other) => other.part === part) === at);
}
