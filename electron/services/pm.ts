import { pm, type DueTask } from '#shared/api/areas/pm.ts';
import { machineKey, type Known } from '#shared/logbook/fleet.ts';
import type { Machine } from '#shared/logbook/records.ts';
import { machineLabel } from '#shared/logbook/views.ts';
import { Problem } from '#shared/problem.ts';
import type { Day } from '#shared/schedule/days.ts';
import { dueOf } from '#shared/schedule/due.ts';
import type { History } from '#shared/schedule/history.ts';
import { planFor, type Task } from '#shared/schedule/plan.ts';
import { tripsOf, visitOf, type MachineWork } from '#shared/schedule/visits.ts';
import { LIBRARY, PLAN_TASKS } from '../content/index.ts';
import type { Logbook } from '../store/logbook.ts';
import { subjectFor } from '../store/ids.ts';
import { serve } from './area.ts';
import { machinesWithSerial } from './entry-query.ts';

/** Machines of one model share a plan, unless one has rules of its own. */
function planner({ records }: Logbook): (machine: Known<Machine>) => Task[] {
  const rules = Map.groupBy(
    records.current('taskRule').map(({ body }) => body),
    ({ machine }) => machine,
  );
  const forAll = rules.get(null) ?? [];
  const plans = new Map<string, Task[]>();
  return ({ name, subjects }) => {
    const own = subjects.flatMap((subject) => rules.get(subject) ?? []);
    const plan =
      (own.length === 0 && plans.get(name)) || planFor(name, PLAN_TASKS, [...forAll, ...own]);
    if (own.length === 0) plans.set(name, plan);
    return plan;
  };
}

function duesOf(plan: Task[], history: History, on: Day): MachineWork['tasks'] {
  const tasks = [];
  for (const task of plan) {
    const due = dueOf(task, history, on);
    if (due) tasks.push({ task, due });
  }
  return tasks;
}

/** What was last worked out from each history. After a new entry, that holds for all the fleet but one machine. */
const lastWorkedOut = new WeakMap<History, { given: string; tasks: MachineWork['tasks'] }>();

/** Nothing falls due on a machine that is stored or retired. */
function workOf(logbook: Logbook, machines: Known<Machine>[], on: Day): MachineWork[] {
  const planOf = planner(logbook);
  const rules = logbook.records.stampOf('taskRule');
  return machines
    .filter(({ status }) => status === 'in-service')
    .map((machine) => {
      const { id, name, serial } = machine;
      const history = logbook.history(machine);
      const [given, last] = [`${on} ${rules} ${id} ${name}`, lastWorkedOut.get(history)];
      const tasks = last?.given === given ? last.tasks : duesOf(planOf(machine), history, on);
      lastWorkedOut.set(history, { given, tasks });
      return { machine: { id, name, serial, site: logbook.fleet.siteName(machine.site) }, tasks };
    });
}

interface Selection {
  on: Day;
  serial: string | null;
  all: boolean;
}

function dueTasks(logbook: Logbook, { on, serial, all }: Selection): DueTask[] {
  const machines = serial === null ? logbook.fleet.machines : machinesWithSerial(logbook, serial);
  const sortKey = ({ due, serial }: DueTask) => `${due ?? '9'} ${serial}`;
  return workOf(logbook, machines, on)
    .flatMap(({ machine, tasks }) =>
      tasks
        .filter(({ due }) => all || due.isDue)
        .map(({ task, due: { due, overdue, dueMeter, lastDone } }) => ({
          ...{ serial: machine.serial, task: task.title, interval: task.interval, due, overdue },
          ...{ dueMeter, lastDone, taskId: task.id, machine: machine.name, site: machine.site },
        })),
    )
    .sort((one, other) =>
      sortKey(one) < sortKey(other) ? -1 : sortKey(one) > sortKey(other) ? 1 : 0,
    );
}

const ruleSubject = (task: string, machine: string | null) =>
  subjectFor('taskRule', `${task} ${machine ?? ''}`);

export const area = serve(pm, {
  'pm.due': ({ on, ...rest }, context) =>
    context.read((logbook) => ({
      tasks: dueTasks(logbook, { ...rest, on: on ?? context.today() }),
    })),

  'pm.calendar': async ({ on, ...rest }, context) => {
    const tasks = await context.read((logbook) =>
      dueTasks(logbook, { ...rest, on: on ?? context.today() }),
    );
    const events = tasks.flatMap(({ due, task, taskId, interval, machine: name, serial, site }) => {
      const uid = ruleSubject(taskId, machineKey({ name, serial }));
      const summary = `${machineLabel({ name, serial })}: ${task}`;
      return due
        ? [
            {
              uid,
              day: due,
              summary,
              description: `Preventive maintenance, ${interval}.`,
              location: site,
            },
          ]
        : [];
    });
    const { calendarOf } = await import('../files/calendar.ts');
    return context.shelf.offer('loadpoint-pm.ics', calendarOf(events, new Date()));
  },

  'pm.visits': ({ date, site, limit }, context) =>
    context.read((logbook) => {
      const today = context.today();
      const trips = tripsOf(workOf(logbook, logbook.fleet.machines, today), today);
      const calendar = trips.map((trip) => ({ site: trip.site, date: trip.date }));
      const chosen = trips.filter(
        (trip) => trip.date === (date ?? trip.date) && trip.site === (site ?? trip.site),
      );
      const visits = chosen.slice(0, limit ?? undefined).map(visitOf);
      const wanted = new Set(visits.flatMap(({ parts }) => parts.map(({ id }) => id)));
      const parts = LIBRARY.parts.filter(({ id }) => wanted.has(id));
      return { today, calendar, count: chosen.length, visits, parts };
    }),

  'pm.plan': ({ machine: id }, context) =>
    context.read((logbook) => {
      const machine = logbook.fleet.existingMachine(id);
      const history = logbook.history(machine);
      const tasks = planner(logbook)(machine);
      return {
        tasks: tasks.map((task) => ({
          task,
          due: machine.status === 'in-service' ? dueOf(task, history, context.today()) : null,
        })),
        parts: LIBRARY.parts.filter((part) => tasks.some(({ parts }) => parts?.includes(part.id))),
        tolerances: LIBRARY.tolerances.filter((tolerance) =>
          tasks.some(({ readings }) => readings?.includes(tolerance.id)),
        ),
      };
    }),

  'pm.saveRule': ({ rule }, context) =>
    context.write(({ records, fleet }) => {
      const followsReplacement = PLAN_TASKS.some(
        ({ id, afterReplacing }) => id === rule.task && afterReplacing,
      );
      if (!rule.months && !rule.hours && !followsReplacement)
        throw new Problem(
          'invalid',
          'A task needs an interval in months, in meter hours or in both.',
        );
      if (rule.fixedFrom && !rule.months)
        throw new Problem('invalid', 'A fixed schedule needs an interval in months.');
      const machine = rule.machine && fleet.existingMachine(rule.machine).id;
      records.write('taskRule', ruleSubject(rule.task, machine), { ...rule, machine });
      return null;
    }),

  'pm.removeRule': ({ task, machine: id }, context) =>
    context.write(({ records, fleet }) => {
      const { subjects } = fleet.existingMachine(id);
      const rules = records.current('taskRule').filter(({ body }) => body.task === task);
      const own = rules.filter(({ body }) => subjects.includes(body.machine ?? ''));
      for (const { subject } of own.length > 0
        ? own
        : rules.filter(({ body }) => body.machine === null))
        records.delete('taskRule', subject);
      return null;
    }),
});
