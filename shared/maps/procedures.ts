/** What a procedure comes to when nothing goes wrong in it. */
import { linksOf } from './links.ts';
import type { MapDocument, StepOf } from './schema.ts';

export type WorkDone = NonNullable<StepOf<'action'>['work']>;

/** The work on its shortest way through. The checks that it calls afterwards are not part of that. */
export function workOf(procedure: MapDocument, entry?: string): WorkDone[] {
  const first = procedure.entries.find(({ id }) => id === (entry ?? id))?.step ?? '';
  const ways = new Map<string, WorkDone[]>([[first, []]]);
  for (const [id, before] of ways) {
    const step = procedure.steps[id];
    if (!step) continue;
    if (step.kind === 'return') return before;
    const done = step.kind === 'action' && step.work ? [...before, step.work] : before;
    for (const { to } of linksOf(step)) if (!ways.has(to)) ways.set(to, done);
  }
  return [];
}

/** The start-of-call MAP for a machine. */
export function startOfCall(model: string): string {
  if (model.startsWith('24')) return '2400/errors';
  return model.startsWith('292') ? '292x/start-of-call' : '3420/start-of-call';
}
