/** A PM in progress, and the log entry that it becomes. */
import type { MachinePlan } from '#shared/api/areas/pm.ts';
import type { EntryFields, Measurement } from '#shared/logbook/records.ts';
import type { TaskResult } from '#shared/logbook/vocabulary.ts';
import { byId } from '#shared/maps/bundle.ts';
import { Problem } from '#shared/problem.ts';
import { addDays, type Day } from '#shared/schedule/days.ts';
import type { Task } from '#shared/schedule/plan.ts';
import {
  doneButOutside,
  isWithin,
  measurementOf,
  typedNumber,
} from '#shared/schedule/tolerance.ts';
import { VISIT_SPAN_DAYS } from '#shared/schedule/visits.ts';
import { typedAmount } from '#shared/tables/numbers.ts';
import { listOf } from '#shared/words.ts';

export interface Item {
  included: boolean;
  result: TaskResult | null;
  reason: string;
  /** As typed, by tolerance id. */
  readings: Record<string, string>;
}

export interface Checklist extends Record<
  'title' | 'date' | 'engineer' | 'meter' | 'note',
  string
> {
  items: Record<string, Item>;
}

/** What keeps one task from being logged. */
export class TaskProblem extends Problem {
  readonly task: Task;

  constructor(task: Task, sentence: string) {
    super('invalid', sentence);
    this.task = task;
  }
}

export const newItem = (included: boolean): Item => ({
  included,
  result: null,
  reason: '',
  readings: {},
});

/** It starts with what this visit is for: all that falls due within a fortnight of the first task that does. */
export function newChecklist(
  { tasks }: MachinePlan,
  title: string,
  today: Day,
  engineer: string,
): Checklist {
  const [first = today] = tasks.flatMap(({ due }) => due?.due ?? []).sort();
  const last = addDays(first > today ? first : today, VISIT_SPAN_DAYS);
  const items = Object.fromEntries(
    tasks.map(({ task, due }) => [task.id, newItem(!!due?.due && due.due <= last)]),
  );
  return { title, date: today, engineer, meter: '', note: '', items };
}

/** All that has been measured so far, as typed. */
export const takenIn = ({ items }: Checklist): Record<string, string> =>
  Object.fromEntries(
    Object.values(items)
      .flatMap(({ readings }) => Object.entries(readings))
      .filter(([, typed]) => typedNumber(typed) !== null),
  );

/** They go into a repair's entry as found, since the repair may replace them here. */
export const failedIn = (checklist: Checklist, { tolerances }: MachinePlan): Measurement[] =>
  Object.entries(takenIn(checklist))
    .map(([id, typed]) => measurementOf(byId(tolerances, id, 'tolerance'), typedNumber(typed) ?? 0))
    .filter((reading) => !isWithin(reading, reading.value));

/** Brings in the last of each reading from a repair that was made in the middle of the PM. */
export function takeFrom(
  { readings, meter }: EntryFields,
  checklist: Checklist,
  plan: MachinePlan,
): void {
  checklist.meter ||= String(meter ?? '');
  for (const { tolerance, value } of readings.filter(({ simulated }) => !simulated)) {
    for (const { task } of plan.tasks) {
      const item = checklist.items[task.id];
      if (item?.included && task.readings?.includes(tolerance))
        item.readings[tolerance] = String(value);
    }
  }
}

function readingsOf(task: Task, item: Item, { tolerances }: MachinePlan): Measurement[] {
  const readings = Object.entries(item.readings)
    .filter(([, typed]) => typed.trim() !== '')
    .map(([id, typed]) => {
      const [tolerance, value] = [byId(tolerances, id, 'tolerance'), typedNumber(typed)];
      if (value === null)
        throw new TaskProblem(
          task,
          `The reading "${typed}" for ${tolerance.name} is not a number.`,
        );
      return measurementOf(tolerance, value);
    });
  const outside = readings.find((reading) => !isWithin(reading, reading.value));
  if (outside && item.result === 'done') {
    throw new TaskProblem(task, doneButOutside(task.title, outside));
  }
  return readings;
}

export function entryOf(
  checklist: Checklist,
  plan: MachinePlan,
): Pick<
  EntryFields,
  'date' | 'kind' | 'task' | 'engineer' | 'meter' | 'note' | 'tasks' | 'readings'
> {
  const { date, engineer, note, items } = checklist;
  const included = plan.tasks.flatMap(({ task }) =>
    items[task.id]?.included ? [{ task, item: items[task.id] ?? newItem(true) }] : [],
  );
  const marked = included.flatMap(({ task, item: { result, reason } }) =>
    result ? [{ task, result, reason: result === 'done' ? '' : reason }] : [],
  );
  if (marked.length === 0)
    throw new Problem('invalid', 'No task is marked yet, so there is nothing to log.');
  const unexplained = marked.find(
    ({ result, reason }) => result === 'skipped' && reason.trim() === '',
  );
  if (unexplained)
    throw new TaskProblem(unexplained.task, `Say why “${unexplained.task.title}” was skipped.`);
  return {
    ...{ date, engineer, note, kind: 'pm', meter: typedAmount(checklist.meter, 'meter') },
    task: `PM: ${listOf([...new Set(marked.map(({ task }) => task.interval))])}`,
    tasks: marked.map(({ task, ...outcome }) => ({ task: task.id, title: task.title, ...outcome })),
    readings: included.flatMap(({ task, item }) => readingsOf(task, item, plan)),
  };
}
