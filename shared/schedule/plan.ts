/** A machine's PM plan: the maker's tasks for its model, as the user's rules change and add to them. */
import type { TaskRule } from '../logbook/records.ts';
import { isAmong, modelsOf } from '../machines.ts';
import type { PlanTask } from '../reference/schema.ts';
import type { Day } from './days.ts';
import { keyOf } from './history.ts';
import { intervalName, intervalNames, type Interval } from './intervals.ts';

export interface Task extends Omit<PlanTask, 'months' | 'hours'>, Interval {
  interval: string;
  /** The first due day of a fixed schedule. Null for a task that counts from its completion. */
  fixedFrom: Day | null;
  off: boolean;
  since: Day | null;
  /** Whether a rule of the user's shapes it, for this one machine or for all. */
  customised: 'one' | 'all' | null;
  /** The keys in a machine's history that count as doing it. */
  doneBy: string[];
}

function taskOf(base: PlanTask, rule: TaskRule | undefined): Task {
  const makers = { months: base.months ?? null, hours: base.hours ?? null };
  const { months, hours } = rule ?? makers;
  const intervals = new Set([...intervalNames(makers), ...intervalNames({ months, hours })]);
  const {
    id,
    title,
    machines,
    afterReplacing,
    danger,
    caution,
    steps,
    parts,
    readings,
    origin,
    source,
  } = base;
  // Spelled out, so that every task has one shape: the loop over a whole fleet is several times faster for it.
  return {
    id,
    title,
    machines,
    afterReplacing,
    danger,
    caution,
    steps,
    parts,
    readings,
    origin,
    source,
    months,
    hours,
    interval: intervalName({ months, hours }),
    fixedFrom: rule?.fixedFrom ?? null,
    off: rule?.off ?? false,
    since: rule?.since ?? null,
    customised: rule ? (rule.machine ? 'one' : 'all') : null,
    doneBy: [keyOf.task(base.id), keyOf.title(base.title), ...[...intervals].map(keyOf.interval)],
  };
}

const ownTask = ({ task, title, machines, steps }: TaskRule): PlanTask => ({
  id: task,
  title,
  machines,
  steps,
  origin: 'imported',
  source: 'Your own task',
});

/** `rules` are those that reach this machine, the most particular last. */
export function planFor(
  machine: string,
  builtIn: readonly PlanTask[],
  rules: readonly TaskRule[],
): Task[] {
  const applies = ({ machines }: { machines: string[] }) =>
    isAmong(machine, machines) || modelsOf(machine).every((model) => isAmong(model, machines));
  const own = rules.filter(({ task }) => !builtIn.some(({ id }) => id === task)).map(ownTask);
  const tasks = new Map([...builtIn, ...own].filter(applies).map((task) => [task.id, task]));
  return [...tasks.values()].map((task) =>
    taskOf(
      task,
      rules.findLast((rule) => rule.task === task.id),
    ),
  );
}
