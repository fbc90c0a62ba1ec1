/** How any screen opens a log entry that already holds what it knows. */
import { entryDetailsSchema, type Work } from '#shared/logbook/records.ts';
import { machineLabel, type MachineView, type NamedEntry } from '#shared/logbook/views.ts';
import { localDay } from '#shared/schedule/days.ts';
import { keepDraft, loadDraft } from '../../app/drafts.ts';
import { router } from '../../app/router.ts';
import { lastEngineer } from './engineer.ts';

const HANDED = ['date', 'engineer', 'meter', 'symptom'] as const;

interface Context {
  /** The serial was worked out from sense bytes, which hold only four of its digits. */
  serialIsGuess: boolean;
  /** A draft that saving this entry finishes. */
  fromDraft: string | null;
  returnTo: string | null;
  /** The versions that a correction began from. */
  seen: string[];
  /** The parts in the rows of work that a MAP gave, as against those that were typed. */
  workFromMap?: string[];
  /** As they were last handed over. Those that have not been retyped here follow their source. */
  handed?: Record<(typeof HANDED)[number], string>;
}

export type EntrySeed = Partial<
  Omit<NamedEntry, 'meter'> & Context & { meter: number | string | null }
>;

/** Numbers are kept as typed until the entry is saved. */
export type EntryDraft = Omit<NamedEntry, 'meter' | 'minutes'> &
  Context &
  Record<'meter' | 'minutes', string>;

export const namingOf = ({
  name,
  serial,
  site,
}: Pick<MachineView, 'name' | 'serial' | 'site'>) => ({ machine: name, serial, site });

export const draftOf = ({ meter, minutes, ...seed }: EntrySeed): EntryDraft => ({
  ...entryDetailsSchema.parse({}),
  ...{
    date: localDay(new Date()),
    kind: 'repair',
    machine: '',
    serial: '',
    site: '',
    task: '',
    symptom: '',
    note: '',
  },
  ...{
    engineer: lastEngineer.value,
    serialIsGuess: false,
    fromDraft: null,
    returnTo: null,
    seen: [],
  },
  ...seed,
  meter: String(meter ?? ''),
  minutes: String(minutes ?? ''),
});

/** As much of "3420-8 no. 82214" as is known. */
export const labelOf = ({ machine = '', serial }: Pick<EntrySeed, 'machine' | 'serial'>): string =>
  serial ? machineLabel({ name: machine, serial }).trim() : machine;

export const draftTitle = (draft: EntryDraft): string =>
  `Log entry: ${[draft.task, labelOf(draft)].filter(Boolean).join(', ') || 'untitled'}`;

/** What the MAP now says, with the numbers that were typed and the rows that it never gave. */
function mergedWork(found: Work[], { work, workFromMap = [] }: EntryDraft): Work[] {
  const typed = (item: Work) => work.find(({ partId }) => partId === item.partId);
  const isOwn = ({ partId }: Work) =>
    !workFromMap.includes(partId ?? '') && !found.some((item) => item.partId === partId);
  return [
    ...found.map((item) => {
      const { part, removed, fitted } = typed(item) ?? item;
      return { ...item, part, removed, fitted };
    }),
    ...work.filter(isOwn),
  ];
}

/** Going back to a MAP and logging it again keeps what was typed the first time. */
function broughtUpToDate(earlier: EntryDraft, fresh: EntryDraft): EntryDraft {
  for (const field of HANDED)
    if (earlier[field] === earlier.handed?.[field]) earlier[field] = fresh[field];
  if (JSON.stringify(earlier.runs) === JSON.stringify(fresh.runs)) return earlier;
  const { kind, task, work, tasks, readings, runs } = fresh;
  return { ...earlier, kind, task, tasks, readings, runs, work: mergedWork(work, earlier) };
}

export async function startEntry(seed: EntrySeed): Promise<void> {
  const key = `/logbook/draft/${seed.fromDraft?.split('/').at(-1) ?? crypto.randomUUID()}`;
  const fresh = draftOf(seed);
  const earlier = seed.fromDraft ? await loadDraft<EntryDraft>(key) : null;
  const draft = {
    ...(earlier ? broughtUpToDate(earlier, fresh) : fresh),
    handed: {
      date: fresh.date,
      engineer: fresh.engineer,
      meter: fresh.meter,
      symptom: fresh.symptom,
    },
    workFromMap: fresh.work.flatMap(({ partId }) => partId ?? []),
  };
  // One that only names a machine is no unfinished work until something is typed in it.
  const isBegun = draft.symptom !== '' || draft.captures.length + draft.runs.length > 0;
  keepDraft(key, isBegun ? draftTitle(draft) : '', draft);
  await router.push(key);
}
