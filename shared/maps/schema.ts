/** The MAP format. docs/map-format.md describes it for authors. */
import { FAMILY_IDS } from '../sense/report.ts';
import * as z from 'zod';
import { WORK_ACTIONS } from '../logbook/vocabulary.ts';
import { FEATURES } from '../machines.ts';
import { ORIGINS } from '../origin.ts';

const text = z.string().min(1);
const slug = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'use lower-case words joined by hyphens');
const bits = z.array(z.string().regex(/^\d+\.[0-7P]$/, 'write a bit as "byte.bit", in quotes'));

/** What a decoded capture must show. Every part that is given must hold. */
const captureTest = z.strictObject({
  /** For bits of a 292X, whose places differ from one kind of sense to another. */
  senses: z.array(z.enum(FAMILY_IDS)).optional(),
  all: bits.optional(),
  any: bits.optional(),
  none: bits.optional(),
  /** The failing command's kind. A capture without a command is not ruled out by it. */
  operations: z.array(z.enum(['read', 'write', 'control'])).optional(),
  rejectCodes: z.array(z.int()).optional(),
  /** Whole codes ("331"), or the two digits of a routine ("32"). */
  faultCodes: z.array(z.string().regex(/^[0-9A-F]{2,3}$/)).optional(),
});

const common = {
  /** The instruction or question, in one line. */
  title: text,
  /** What to do, where, and what a good result looks like. */
  text: text.optional(),
  /** A hazard to people. Shown before the step. */
  danger: text.optional(),
  /** A hazard to the machine. Shown before the step. */
  caution: text.optional(),
  /** Work behind the covers: every way here must pass a danger or caution notice. */
  inside: z.literal(true).optional(),
  /** The maker's pages that hold the procedure or the limit. */
  pages: z.array(text).optional(),
  /** The simulator's check that does this step. "not ID" turns yes and no round; "ID is VALUE" asks for a value. */
  check: z
    .string()
    .regex(/^(not )?[a-z0-9/-]+( is [a-z0-9-]+)?$/, 'write "ID", "not ID" or "ID is VALUE"')
    .optional(),
};

const asked = {
  /** Where "can't tell" leads. */
  unsure: slug.optional(),
  /** Keeps the answer under this name, for a later branch or `{name}` in a text. */
  remember: slug.optional(),
};

/** The PM task that is done once this action is, or once this reading is within limits. */
const completes = text.optional();

export const stepSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('action'),
    ...common,
    /** Work that belongs in the log entry. */
    work: z.strictObject({ action: z.enum(WORK_ACTIONS), part: text }).optional(),
    completes,
    next: slug,
  }),
  z.strictObject({
    kind: z.literal('question'),
    ...common,
    ...asked,
    /** Lets the capture answer: yes when the test holds. */
    capture: captureTest.optional(),
    yes: slug,
    no: slug,
  }),
  z.strictObject({
    kind: z.literal('choice'),
    ...common,
    ...asked,
    /** The capture picks the first option whose test holds. */
    options: z
      .array(z.strictObject({ id: slug, label: text, capture: captureTest.optional(), next: slug }))
      .min(2)
      .max(9),
  }),
  z.strictObject({
    kind: z.literal('measure'),
    ...common,
    ...asked,
    tolerance: text,
    completes,
    within: slug,
    outside: slug,
  }),
  z.strictObject({
    kind: z.literal('swap'),
    ...common,
    part: text,
    /** How to find out whether the swap helped. */
    retest: text,
    cured: slug,
    /** Reached once the original part is back in. */
    notCured: slug,
    /** Where "no spare to hand" leads. */
    unsure: slug.optional(),
  }),
  z.strictObject({
    kind: z.literal('branch'),
    /** The walker asks for the model or a feature only if it does not know it. */
    if: z.union([
      z.strictObject({ machines: z.array(text).min(1) }),
      z.strictObject({ feature: z.enum(FEATURES) }),
      z.strictObject({ remembered: slug, is: text }),
    ]),
    then: slug,
    else: slug,
  }),
  z.strictObject({
    kind: z.literal('call'),
    /** A MAP or procedure. */
    map: text,
    entry: slug.optional(),
    /** Where to go on when it returns. Left out for a MAP that never returns. */
    next: slug.optional(),
  }),
  z.strictObject({ kind: z.literal('return') }),
  z.strictObject({
    kind: z.literal('end'),
    ...common,
    outcome: z.enum(['repaired', 'changed-symptom', 'escalate']),
  }),
]);

export const mapSchema = z.strictObject({
  format: z.literal(1),
  id: z.string().regex(/^[a-z0-9-]+\/[a-z0-9-]+$/, 'write an id as "group/name"'),
  revision: z.int().positive(),
  /** A procedure is a checklist, which returns to whatever called it. */
  role: z.enum(['map', 'procedure']),
  title: text,
  summary: text,
  family: z.enum(['ibm-3420', 'ibm-2400', 'stk-292x', 'any']),
  /** The types or models it serves. Empty for every machine. */
  machines: z.array(text),
  origin: z.enum(ORIGINS),
  /** What it was reasoned or taken from. */
  source: text,
  /** The maker's pages for the same symptom. */
  covers: z.array(text),
  /** Part ids. */
  tools: z.array(text),
  /** The first is the default. */
  entries: z
    .array(
      z.strictObject({
        id: slug,
        title: text,
        step: slug,
        symptoms: z.array(text).optional(),
        when: captureTest.optional(),
      }),
    )
    .min(1),
  steps: z.record(slug, stepSchema),
});

export type CaptureTest = z.infer<typeof captureTest>;
export type Step = z.infer<typeof stepSchema>;
export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;
export type MapDocument = z.infer<typeof mapSchema>;
export type Outcome = StepOf<'end'>['outcome'];
