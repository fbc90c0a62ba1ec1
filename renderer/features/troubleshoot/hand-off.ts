/** How any screen starts a MAP. */
import { v5 } from 'uuid';
import type { Run } from '#shared/maps/walker.ts';
import { keepDraft, listDrafts, loadDraft } from '../../app/drafts.ts';
import { call } from '../../app/host.ts';
import { router } from '../../app/router.ts';
import { labelOf, type EntrySeed } from '../logbook/hand-off.ts';

export interface RunDraft {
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
  Partial<Pick<Run, 'entry' | 'capture' | 'features'> & Omit<RunDraft, 'run' | 'title'>>;

/** A run's address is a stem, which stands for how it was started, and then an id of its own. */
const addressFrom = (stem: string) => `${stem}_${crypto.randomUUID()}`;

/** Takes up the latest run that was started in the same way, if there is one. */
export async function startRun({
  map: id,
  entry = null,
  capture = null,
  features = {},
  seed = {},
  returnTo = null,
  ...more
}: Start): Promise<void> {
  const { machine, serial, captures } = seed;
  const symptom = more.taken ? 'a reading' : seed.symptom;
  const start = JSON.stringify([id, entry, capture, machine, serial, symptom, captures]);
  const stem = `/troubleshoot/run/${v5(start, v5.URL)}`;
  const earlier = (await listDrafts()).find(({ key }) => key.startsWith(stem));
  const draft = earlier && (await loadDraft<RunDraft>(earlier.key));

  const { map, library } = await call('maps.get', { id });
  const run = draft?.run.answers.length
    ? draft.run
    : { library, map: id, entry, machine: machine || null, features, capture, answers: [] };
  const title = [`${map.role === 'map' ? 'MAP' : 'Procedure'}: ${map.title}`, labelOf(seed)]
    .filter(Boolean)
    .join(', ');
  const key = earlier?.key ?? addressFrom(stem);
  keepDraft(key, title, { ...draft, ...more, run, title, seed, returnTo } satisfies RunDraft);
  await router.push({ path: key, query: earlier ? { resumed: 'yes' } : {} });
}

/** For another call that began in the same way. The first run stays as it is. */
export async function startAnotherRun(firstKey: string, first: RunDraft): Promise<void> {
  const key = addressFrom(firstKey.replace(/_.*/, ''));
  keepDraft(key, first.title, { ...first, run: { ...first.run, answers: [] } } satisfies RunDraft);
  await router.replace(key);
}
