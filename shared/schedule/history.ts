/** What a machine's entries add up to. It is all that working out what is due needs of them. */
import type { Entry } from '../logbook/records.ts';
import type { ChangeState } from '../logbook/vocabulary.ts';
import type { Day } from './days.ts';
import { NOT_DONE, intervalsNamedIn } from './intervals.ts';

/** When something was done: the day, the meter then, and the entry's place among the machine's. */
export type Mark = [date: Day, meter: number | null, place: number];

export interface History {
  entries: number;
  /** The last installation, or else the first entry. */
  start: Mark | null;
  lastDate: Day | null;
  meter: { date: Day; hours: number } | null;
  /** Every reading, oldest first. A history that was stored without them has only the last, as `meter`. */
  readings?: [date: Day, hours: number][];
  /** The latest of each thing done, by the keys below. */
  marks: Record<string, Mark>;
  changes: Record<string, { state: ChangeState; date: Day }>;
}

/** The prefixes keep the kinds apart, and users' text away from an object's own properties. */
export const keyOf = {
  task: (id: string) => `task ${id}`,
  title: (title: string) => `title ${title.toLowerCase()}`,
  interval: (name: string) => `every ${name}`,
  replaced: (partId: string) => `part ${partId}`,
  change: (number: string) =>
    `ec ${number
      .replace(/^EC[\s#:-]*/i, '')
      .trim()
      .toUpperCase()}`,
};

function keysOf({ kind, task, tasks, work }: Entry): string[] {
  const replaced = work.flatMap(({ action, partId, simulated }) =>
    action === 'replace' && partId && !simulated ? [keyOf.replaced(partId)] : [],
  );
  const done = tasks.filter(({ result }) => result === 'done').map((item) => keyOf.task(item.task));
  // An entry with a checklist says task by task what was done, whatever its heading.
  const named =
    kind === 'pm' && tasks.length === 0
      ? [keyOf.title(task), ...intervalsNamedIn(task).map(keyOf.interval)]
      : [];
  return [...replaced, ...done, ...named];
}

/** The first word that speaks of the change settles it: "fitted, old card removed" is installed. */
function stateNamedIn(task: string): ChangeState {
  if (/\bn\/a\b|not applicable/i.test(task)) return 'not-applicable';
  const [before = ''] = task.split(/\b(?:installed|fitted|done)\b/i);
  const isUndone =
    NOT_DONE.test(before) || /\b(?:removed|ordered|to be|backed out)\b/i.test(before);
  return isUndone || /\b(?:then|later) removed\b/i.test(task) ? 'pending' : 'installed';
}

/** The change that an EC entry is about. Without one of its own, its task is taken as the number. */
export function changeOf({ kind, change, task }: Entry): Entry['change'] {
  if (kind !== 'ec' || change) return change;
  const number = /^(?:EC[\s#:-]*)?(\d{5,6}[A-Z]?)\b/i.exec(task)?.[1] ?? task;
  return number ? { number, state: stateNamedIn(task) } : null;
}

/** Adds an entry that is no older than any before it. */
export function extendHistory(history: History, entry: Entry): void {
  const { date, meter: hours } = entry;
  if (hours !== null && !history.meter) {
    // Work done before the first reading counts from that reading.
    for (const mark of [history.start, ...Object.values(history.marks)]) if (mark) mark[1] = hours;
  }
  if (hours !== null) {
    history.meter = { date, hours };
    (history.readings ??= []).push([date, hours]);
  }
  const mark: Mark = [date, history.meter?.hours ?? null, history.entries++];
  if (entry.kind === 'install' || !history.start) history.start = mark;
  history.lastDate = date;
  for (const key of keysOf(entry)) history.marks[key] = mark;
  const change = changeOf(entry);
  if (change) history.changes[keyOf.change(change.number)] = { state: change.state, date };
}

/** Entries must come oldest first. */
export function historyOf(entries: readonly Entry[]): History {
  const history: History = {
    entries: 0,
    start: null,
    lastDate: null,
    meter: null,
    marks: {},
    changes: {},
  };
  for (const entry of entries) extendHistory(history, entry);
  return history;
}
