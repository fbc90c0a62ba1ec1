/** How any screen starts a MAP. */
import { v5 } from 'uuid';
import type { Run } from '#shared/maps/walker.ts';
import { keepDraft, loadDraft } from '../../app/drafts.ts';
import { call } from '../../app/host.ts';
import { router } from '../../app/router.ts';
import { labelOf, type EntrySeed } from '../logbook/hand-off.ts';

export interface RunDraft {
  id: string;
  run: Run;
  title: string;
  /** What is already known for the log entry. */
  seed: EntrySeed;
  /** The screen that the engineer left to follow the MAP. */
  returnTo: string | null;
  /** Whether the simulated machine is shown beside it. */
  onSimulator?: boolean;
  /** Readings that were taken before the run, as typed, by tolerance id. */
  taken?: Record<string, string>;
}

type Start = Pick<Run, 'map'> &
  Partial<Pick<Run, 'entry' | 'capture' | 'features'> & Omit<RunDraft, 'id' | 'run' | 'title'>>;

const addressOf = (id: string) => `/troubleshoot/run/${id}`;

/**
 * The same start has the same address, so opening a MAP again takes up its run. But without a capture
 * or a reading to tell them apart, a run that has answers may be another call's.
 */
export async function startRun({
  map: id,
  entry = null,
  capture = null,
  features = {},
  seed = {},
  returnTo = null,
  ...more
}: Start): Promise<void> {
  const { machine, serial, symptom, captures, readings } = seed;
  const start = JSON.stringify([id, entry, capture, machine, serial, symptom, captures]);
  let key = addressOf(v5(start, v5.URL));
  let draft = await loadDraft<RunDraft>(key);
  if (draft?.run.answers.length && !captures && !readings)
    [key, draft] = [addressOf(crypto.randomUUID()), null];

  const { map, library } = await call('maps.get', { id });
  const run = draft?.run.answers.length
    ? draft.run
    : { library, map: id, entry, machine: machine || null, features, capture, answers: [] };
  const title = [`${map.role === 'map' ? 'MAP' : 'Procedure'}: ${map.title}`, labelOf(seed)]
    .filter(Boolean)
    .join(', ');
  const begun: RunDraft = {
    id: crypto.randomUUID(),
    ...draft,
    ...more,
    run,
    title,
    seed,
    returnTo,
  };
  keepDraft(key, title, begun);
  await router.push(key);
}
