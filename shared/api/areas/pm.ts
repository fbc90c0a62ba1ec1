import * as z from 'zod';
import { day, subject, taskRuleSchema } from '../../logbook/records.ts';
import type { Part, Tolerance } from '../../reference/schema.ts';
import type { Day } from '../../schedule/days.ts';
import type { Due } from '../../schedule/due.ts';
import type { Task } from '../../schedule/plan.ts';
import type { Appointment, Visit } from '../../schedule/visits.ts';
import { method, optional, type FileRef } from '../method.ts';

export interface DueTask extends Omit<Due, 'isDue'> {
  serial: string;
  machine: string;
  site: string;
  task: string;
  taskId: string;
  interval: string;
}

export interface MachinePlan {
  tasks: { task: Task; due: Due | null }[];
  parts: Part[];
  tolerances: Tolerance[];
}

const selection = {
  on: optional(day),
  serial: optional(z.string()),
  all: z.boolean().default(false),
};

export const pm = {
  'pm.due': method(selection).returns<{ tasks: DueTask[] }>(),
  'pm.calendar': method(selection).returns<FileRef>(),
  /** `calendar` has every visit. `count` is of those of the day and site, and `visits` has the first few of them. */
  'pm.visits': method({
    date: optional(day),
    site: optional(z.string()),
    limit: optional(z.int().positive()),
  }).returns<{
    today: Day;
    calendar: Appointment[];
    count: number;
    visits: Visit[];
    parts: Part[];
  }>(),
  'pm.plan': method({ machine: subject }).returns<MachinePlan>(),
  'pm.saveRule': method({ rule: taskRuleSchema }).returns<null>(),
  /** Gives a maker's task its own interval again, or removes one of the user's. */
  'pm.removeRule': method({ task: z.string(), machine: subject }).returns<null>(),
};
