/** Groups due work into visits: one trip to a site does all that falls due there within a fortnight. */
import { byName } from '../order.ts';
import { addDays, type Day } from './days.ts';
import type { Due } from './due.ts';
import type { Task } from './plan.ts';

export const VISIT_SPAN_DAYS = 14;
export const HORIZON_DAYS = 90;

export interface MachineWork {
  machine: { id: string; name: string; serial: string; site: string };
  tasks: { task: Task; due: Due }[];
}

/** A machine's tasks of one interval that fall due on one day. */
export interface Batch {
  interval: string;
  due: Day;
  overdue: boolean;
  tasks: number;
}

export interface Stop extends Omit<MachineWork['machine'], 'site'> {
  batches: Batch[];
}

export interface Appointment {
  site: string;
  /** Today, for a visit that is overdue. */
  date: Day;
}

export interface Visit extends Appointment {
  overdue: boolean;
  tasks: number;
  machines: Stop[];
  /** Each part or tool to bring, and how many machines want it. */
  parts: { id: string; machines: number }[];
}

interface Job {
  machine: MachineWork['machine'];
  batch: Batch;
  tasks: Task[];
}

interface Trip extends Appointment {
  firstDue: Day;
  jobs: Job[];
}

function jobsOf({ machine, tasks }: MachineWork, horizon: Day): Job[] {
  const jobs: Job[] = [];
  for (const {
    task,
    due: { due, overdue },
  } of tasks) {
    if (due === null || due > horizon) continue;
    const job = jobs.find(({ batch }) => batch.due === due && batch.interval === task.interval);
    if (job) job.batch.tasks = job.tasks.push(task);
    else
      jobs.push({
        machine,
        tasks: [task],
        batch: { interval: task.interval, due, overdue, tasks: 1 },
      });
  }
  return jobs;
}

export function visitOf({ site, date, jobs }: Trip): Visit {
  const parts = new Map<string, Set<Job['machine']>>();
  for (const { machine, tasks } of jobs) {
    for (const task of tasks) {
      for (const id of task.parts ?? []) {
        if (!parts.get(id)?.add(machine)) parts.set(id, new Set([machine]));
      }
    }
  }
  return {
    site,
    date,
    overdue: jobs.some(({ batch }) => batch.overdue),
    tasks: jobs.reduce((sum, { batch }) => sum + batch.tasks, 0),
    machines: [...Map.groupBy(jobs, ({ machine }) => machine)].map(
      ([{ id, name, serial }, own]) => ({
        id,
        name,
        serial,
        batches: own.map(({ batch }) => batch),
      }),
    ),
    parts: [...parts].map(([id, machines]) => ({ id, machines: machines.size })),
  };
}

const inOrder = (one: string, other: string) => (one < other ? -1 : one > other ? 1 : 0);

/** The longest overdue first. A large fleet has hundreds, so only those on screen are made into visits. */
export function tripsOf(work: readonly MachineWork[], today: Day): Trip[] {
  const horizon = addDays(today, HORIZON_DAYS);
  const trips: Trip[] = [];
  for (const [site, machines] of Map.groupBy(work, ({ machine }) => machine.site)) {
    const siteJobs = machines
      .flatMap((machine) => jobsOf(machine, horizon))
      .sort((one, other) => inOrder(one.batch.due, other.batch.due));
    for (let first = siteJobs[0]; first; first = siteJobs[0]) {
      const date = first.batch.due < today ? today : first.batch.due;
      const last = addDays(date, VISIT_SPAN_DAYS);
      const count = siteJobs.findLastIndex(({ batch }) => batch.due <= last) + 1;
      trips.push({ site, date, firstDue: first.batch.due, jobs: siteJobs.splice(0, count) });
    }
  }
  return trips.sort(
    (one, other) => inOrder(one.firstDue, other.firstDue) || byName(one.site, other.site),
  );
}
