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
/** How far off the end of a procedure is taken to be. */
const STEPS_TO_RETURN = 4;

const placeOf = (step: string) => step.replace(/:.*/, '').split('#');

/** Where a procedure goes on when it returns: after the call to it that is nearest its caller's last step. */
function returnsFrom(library: Library, path: Walk['path'], mapId: string | undefined): string[] {
  const { maps } = library;
  if (maps.find(({ id }) => id === mapId)?.role !== 'procedure') return [];
  for (const [at, { prompt }] of [...path.entries()].reverse()) {
    const [callerId, stepId = ''] = placeOf(prompt.step);
    const caller = maps.find(({ id }) => id === callerId);
    if (!caller || callerId === mapId) continue;
    const ahead = new Set([stepId]);
    for (const id of ahead) {
      const step = caller.steps[id];
      if (step?.kind === 'call' && step.map === mapId && step.next)
        return [`${caller.id}#${step.next}`, ...returnsFrom(library, path.slice(0, at), callerId)];
      for (const { to } of step ? linksOf(step) : []) ahead.add(to);
    }
  }
  return [];
}

function workAhead({ maps }: Library, from: string[]): [WorkDone, steps: number][] {
  const distances = new Map(from.map((key, depth) => [key, depth * STEPS_TO_RETURN]));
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
  { path, prompt, ending, work }: Walk,
  repairs: Record<string, number>,
): Suspect[] {
  if (!prompt || ending) return [];
  const isTried = ({ action, part }: WorkDone) =>
    work.some((done) => done.partId === part && EFFORT[done.action] >= EFFORT[action]);
  const here = placeOf(prompt.step);
  const ranked = workAhead(library, [here.join('#'), ...returnsFrom(library, path, here[0])])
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
