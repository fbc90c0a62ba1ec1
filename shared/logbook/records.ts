/**
 * What the logbook stores. Records never change: a correction or deletion is a new record about the
 * same subject that names those it replaces. A new field needs a default, or to be optional.
 */
import { mapSchema } from '../maps/schema.ts';
import { sitePlanSchema } from '../workbench/site-plan.ts';
import * as z from 'zod';
import { FEATURES } from '../machines.ts';
import { isDay } from '../schedule/days.ts';
import { FAMILY_IDS, evidenceSchema } from '../sense/report.ts';
import {
  CHANGE_STATES,
  ENTRY_KINDS,
  MACHINE_STATUSES,
  TASK_RESULTS,
  WORK_ACTIONS,
} from './vocabulary.ts';

const tidy = (text: string) =>
  (/[^ -~]/.test(text)
    ? text.replace(/\r\n?/g, '\n').replaceAll('\0', '').normalize('NFC')
    : text
  ).trim();

export const line = z.string().overwrite(tidy).max(500, 'is longer than 500 characters');
export const filled = line.min(1, 'is empty');
export const prose = z.string().overwrite(tidy).max(30_000, 'is longer than 30,000 characters');
export const day = z.string().refine(isDay, 'is not a real day written as YYYY-MM-DD');
export const subject = z.uuid();
const list = <Item extends z.ZodType>(item: Item) => z.array(item).max(1000).default([]);

/** Marks what the demo fleet made, so that it can be removed. */
const demo = z.boolean().default(false);

/** Marks what the simulator did or gave, which says nothing about the machine. */
const simulated = z.literal(true).exactOptional();

export const siteSchema = z.object({ name: filled, note: prose.default(''), demo });

export const machineSchema = z.object({
  name: filled,
  serial: filled,
  site: subject.nullable().default(null),
  address: line.default(''),
  features: list(z.enum(FEATURES)),
  /** The control that it is cabled to. */
  control: subject.nullable().default(null),
  status: z.enum(MACHINE_STATUSES).default('in-service'),
  note: prose.default(''),
  demo,
});

const workSchema = z.object({
  action: z.enum(WORK_ACTIONS),
  part: filled,
  /** Set when the part is one of the catalogue's. */
  partId: line.nullable(),
  /** The number or serial of the part taken out, and of the one put in. */
  removed: line,
  fitted: line,
  simulated,
});

const measurementSchema = z.object({
  tolerance: line,
  name: line,
  value: z.number(),
  unit: line,
  min: z.number().nullable(),
  max: z.number().nullable(),
  simulated,
});

const taskResultSchema = z
  .object({ task: filled, title: line, result: z.enum(TASK_RESULTS), reason: line })
  .refine(
    ({ result, reason }) => result !== 'skipped' || reason !== '',
    'was skipped without a reason',
  );

const captureSchema = evidenceSchema.extend({
  family: z.enum(FAMILY_IDS).nullable(),
  summary: prose,
  address: line.nullable(),
  volume: line.nullable(),
  time: line.nullable(),
  simulated,
});

const mapRunSchema = z.object({
  map: line,
  title: line,
  revision: z.int(),
  /** Null for a run that was logged before it ended. */
  outcome: line.nullable(),
  conclusion: line,
  path: list(
    z.object({ step: line, title: line, answer: line, fromCapture: z.boolean(), simulated }),
  ),
});

const attachmentSchema = z.object({ sha256: z.hash('sha256'), name: filled, bytes: z.int() });

/** The parts of an entry that are structured, and so have no column of their own in a table. */
export const entryDetailsSchema = z.object({
  work: list(workSchema),
  readings: list(measurementSchema),
  tasks: list(taskResultSchema),
  change: z
    .object({ number: filled, state: z.enum(CHANGE_STATES) })
    .nullable()
    .default(null),
  captures: list(captureSchema),
  runs: list(mapRunSchema),
  attachments: list(attachmentSchema),
});

export const entryFieldsSchema = entryDetailsSchema.extend({
  date: day,
  kind: z.enum(ENTRY_KINDS),
  task: line.default(''),
  /** Operating hours on the usage meter. */
  meter: z
    .number()
    .min(0, 'cannot be negative')
    .max(10_000_000, 'is beyond any usage meter')
    .nullable()
    .default(null),
  engineer: line.default(''),
  note: prose.default(''),
  symptom: prose.default(''),
  minutes: z.number().min(0, 'cannot be negative').nullable().default(null),
});

export const entrySchema = entryFieldsSchema.extend({
  machine: subject,
  /** The model and the site on that day: machines are converted, and moved. */
  model: filled,
  site: subject.nullable().default(null),
  demo,
});

/** Changes a maker's PM task, or defines one of the user's. */
export const taskRuleSchema = z.object({
  task: filled,
  /** One machine, or null for all that the task applies to. */
  machine: subject.nullable(),
  title: filled,
  machines: list(line),
  steps: list(line),
  months: z.int('must be a whole number').min(1).max(600).nullable(),
  hours: z.number().positive().nullable(),
  fixedFrom: day.nullable(),
  off: z.boolean(),
  /** For one of the user's tasks, the day that it was added: an earlier PM of its interval did not include it. */
  since: day.nullable().default(null),
});

export const ownChangeSchema = z.object({
  number: filled,
  title: filled,
  machines: z.array(line).min(1, 'names no machine'),
  description: prose,
  requires: list(line),
  supersedes: list(line),
});

export const faultTableSchema = z.object({
  name: filled,
  codes: z.array(
    z.object({
      code: line,
      meaning: prose,
      frus: z.array(line),
      interface: z.enum(['stk', 'pertec']).nullable(),
      edition: line.nullable(),
    }),
  ),
});

export const RECORD_SCHEMAS = {
  site: siteSchema,
  machine: machineSchema,
  entry: entrySchema,
  taskRule: taskRuleSchema,
  change: ownChangeSchema,
  faultTable: faultTableSchema,
  /** The text is kept for its comments and layout. */
  ownMap: z.object({ text: z.string(), map: mapSchema }),
  sitePlan: z.object({ site: subject, plan: sitePlanSchema }),
};

export type RecordType = keyof typeof RECORD_SCHEMAS;
export type BodyOf<Type extends RecordType> = z.output<(typeof RECORD_SCHEMAS)[Type]>;

export type Site = BodyOf<'site'>;
export type Machine = BodyOf<'machine'>;
export type Entry = BodyOf<'entry'>;
export type TaskRule = BodyOf<'taskRule'>;
export type FaultTable = BodyOf<'faultTable'>;
export type EntryFields = z.output<typeof entryFieldsSchema>;
export type Work = z.output<typeof workSchema>;
export type Measurement = z.output<typeof measurementSchema>;
export type SavedCapture = z.output<typeof captureSchema>;
export type MapRun = z.output<typeof mapRunSchema>;
export type Attachment = z.output<typeof attachmentSchema>;
