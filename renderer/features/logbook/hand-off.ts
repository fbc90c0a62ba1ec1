/** How any screen opens a log entry that already holds what it knows. */
import { entryDetailsSchema } from '#shared/logbook/records.ts';
import type { MachineView, NamedEntry } from '#shared/logbook/views.ts';
import { localDay } from '#shared/schedule/days.ts';
import { keepDraft, loadDraft } from '../../app/drafts.ts';
import { router } from '../../app/router.ts';
import { lastEngineer } from './engineer.ts';

interface Context {
  /** The serial was worked out from sense bytes, which hold only four of its digits. */
  serialIsGuess: boolean;
  /** A draft that saving this entry finishes. */
  fromDraft: string | null;
  returnTo: string | null;
  /** The versions that a correction began from. */
  seen: string[];
}

export type EntrySeed = Partial<NamedEntry & Context>;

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

export const draftTitle = ({ task, machine, serial }: EntryDraft): string =>
  `Log entry: ${[task, [machine, serial].filter(Boolean).join(' no. ')].filter(Boolean).join(', ') || 'untitled'}`;

/** Going back to a MAP and logging it again keeps what was typed the first time. */
export async function startEntry(seed: EntrySeed): Promise<void> {
  const key = `/logbook/draft/${seed.fromDraft?.split('/').at(-1) ?? crypto.randomUUID()}`;
  const fresh = draftOf(seed);
  const earlier = seed.fromDraft ? await loadDraft<EntryDraft>(key) : null;
  const { kind, task, work, readings, runs } = fresh;
  const draft = earlier ? { ...earlier, kind, task, work, readings, runs } : fresh;
  keepDraft(key, draftTitle(draft), draft);
  await router.push(key);
}
