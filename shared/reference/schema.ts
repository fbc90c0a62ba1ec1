/** The shape of each kind of YAML file under electron/content, MAPs apart. */
import * as z from 'zod';
import { ORIGINS } from '../origin.ts';

const text = z.string().min(1);
const hex = (digits: number) => z.string().regex(new RegExp(`^[0-9A-F]{${String(digits)}}$`));
const sourced = { origin: z.enum(ORIGINS), source: text };

/** Types ("3420") or single models ("3420-8"). */
const machines = z.array(text).min(1);

export const partSchema = z.strictObject({
  id: text,
  name: text,
  kind: z.enum(['fru', 'tool', 'supply']),
  machines,
  /** What the manual calls it for short, such as a card's two letters. */
  shortName: text.optional(),
  numbers: z.array(z.strictObject({ number: text, note: text.optional() })).optional(),
  description: text,
  /** The page or section that says how to replace, adjust or use it. */
  page: text.optional(),
  ...sourced,
});

export const routineSchema = z.strictObject({
  /** Two hex digits on the keypad; an external routine has a three-part number. */
  id: z.string().regex(/^\w\w(-\w\w-\w\w)?$/),
  name: text,
  kind: z.enum(['maintenance', 'diagnostic', 'external']),
  group: text,
  machines,
  tests: text,
  /** Part ids, likeliest first. */
  frus: z.array(text),
  frusOrigin: z.enum(['manual', 'derived']),
  ...sourced,
});

export const faultCodeSchema = z.strictObject({
  code: hex(3),
  routine: hex(2),
  /** Null where the code is known to exist but its text is not. */
  meaning: text.nullable(),
  frus: z.array(text),
  note: text.optional(),
  ...sourced,
});

/** An edition of StorageTek's Fault Code Dictionary, and the microcode levels it fits. */
export const editionSchema = z.strictObject({
  edition: text,
  levels: z.array(z.strictObject({ from: hex(4), to: hex(4) })).min(1),
  ...sourced,
});

export const registerSchema = z.strictObject({
  address: hex(4),
  /** The last address, where one definition covers several. */
  through: hex(4).optional(),
  name: text,
  mnemonic: text.optional(),
  /** The ids of the memory maps that have it. */
  maps: z.array(text).min(1),
  access: z.enum(['read', 'write', 'read-write']),
  meaning: text,
  /** Bit 7 is the most significant. `low` makes the entry a field from `bit` down to `low`. */
  bits: z.array(
    z.strictObject({
      bit: z.int().min(0).max(7),
      low: z.int().min(0).max(6).optional(),
      name: text,
      meaning: text,
      activeLow: z.literal(true).optional(),
    }),
  ),
  /** What the scan leaves in doubt, and how it was read. */
  doubt: text.optional(),
  ...sourced,
});

export const memoryMapSchema = z.strictObject({
  id: text,
  title: text,
  machines,
  interface: z.enum(['stk', 'pertec']),
  regions: z.array(z.strictObject({ from: hex(4), to: hex(4), name: text })),
  ...sourced,
});

/** A line of the index to IBM's four maintenance volumes. */
export const indexTopicSchema = z.strictObject({
  topic: text,
  kind: z.enum(['symptom', 'procedure', 'theory']),
  pages: z.array(z.string().regex(/^(\d\d|\d[AB])-\d{3}$/)).min(1),
  /** Only for a topic whose page numbers do not already tell the models. */
  machines: machines.optional(),
  /** Other words that an engineer might search for. */
  keywords: text.optional(),
});

export const toleranceSchema = z.strictObject({
  id: text,
  name: text,
  machines,
  unit: text,
  nominal: z.number().optional(),
  min: z.number().optional(),
  max: z.number().optional(),
  /** Where to measure; the first entry that fits the machine applies. */
  points: z.array(z.strictObject({ machines: machines.optional(), at: text })).min(1),
  /** The MAP to follow when a reading is out of limits, and its entry if that is not the first. */
  map: text,
  entry: text.optional(),
  ...sourced,
});

export const planTaskSchema = z.strictObject({
  id: text,
  title: text,
  machines,
  months: z.int().positive().optional(),
  /** Operating hours, by the usage meter. */
  hours: z.number().positive().optional(),
  /** Part ids whose replacement makes the task due. */
  afterReplacing: z.array(text).optional(),
  danger: text.optional(),
  caution: text.optional(),
  steps: z.array(text).min(1),
  /** Part ids to bring. */
  parts: z.array(text).optional(),
  /** Tolerance ids to measure. */
  readings: z.array(text).optional(),
  ...sourced,
});

export const engineeringChangeSchema = z.strictObject({
  /** The EC, field bill or microcode number, as an engineer writes it. */
  number: text,
  title: text,
  kind: z.enum(['level', 'patch', 'field-bill', 'microcode', 'change']),
  machines,
  description: z.string(),
  requires: z.array(text).optional(),
  supersedes: z.array(text).optional(),
  ...sourced,
});

/** A table from a manual, such as a connector's pins. */
export const chartSchema = z.strictObject({
  id: text,
  title: text,
  machines,
  note: text.optional(),
  columns: z.array(text).min(2),
  rows: z.array(z.array(z.string())).min(1),
  ...sourced,
});

/** How a card or a path works, with a block diagram. */
export const theorySchema = z.strictObject({
  id: text,
  title: text,
  machines,
  /** The part that the page is about, if it is about one. */
  part: text.optional(),
  paragraphs: z.array(text).min(1),
  blocks: z.array(z.strictObject({ id: text, label: text, part: text.optional() })).min(2),
  arrows: z.array(z.strictObject({ from: text, to: text, label: text.optional() })).min(1),
  ...sourced,
});

export type Chart = z.infer<typeof chartSchema>;
export type Theory = z.infer<typeof theorySchema>;
export type Part = z.infer<typeof partSchema>;
export type Routine = z.infer<typeof routineSchema>;
export type FaultCode = z.infer<typeof faultCodeSchema>;
export type Edition = z.infer<typeof editionSchema>;
export type Register = z.infer<typeof registerSchema>;
export type MemoryMap = z.infer<typeof memoryMapSchema>;
export type IndexTopic = z.infer<typeof indexTopicSchema>;
export type Tolerance = z.infer<typeof toleranceSchema>;
export type PlanTask = z.infer<typeof planTaskSchema>;
export type EngineeringChange = z.infer<typeof engineeringChangeSchema>;
