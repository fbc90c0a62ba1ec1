/** A step as the engineer sees it, with the answers that it takes. */
import { FEATURE_NAMES, type Feature } from '../machines.ts';
import type { Tolerance } from '../reference/schema.ts';
import { listOf } from '../words.ts';
import type { Step } from './schema.ts';

export interface Choice {
  value: string;
  label: string;
  /** The key that gives this answer. */
  key: string;
}

export interface Prompt {
  /** "map#step". */
  step: string;
  title: string;
  text?: string | undefined;
  danger?: string | undefined;
  caution?: string | undefined;
  pages?: string[] | undefined;
  /** For a swap: how to find out whether it helped. */
  retest?: string;
  /** For a measurement, whose answer is a number unless it is one of the choices. */
  tolerance?: Tolerance;
  choices: Choice[];
}

export type Wording = Omit<Prompt, 'step'>;
export type ShownStep = Extract<
  Step,
  { kind: 'action' | 'question' | 'choice' | 'measure' | 'swap' }
>;

const DONE: Choice = { value: 'done', label: 'Done', key: 'Y' };
const YES_NO: Choice[] = [
  { value: 'yes', label: 'Yes', key: 'Y' },
  { value: 'no', label: 'No', key: 'N' },
];

export function choicesOf(step: ShownStep): Choice[] {
  if (step.kind === 'action') return [DONE];
  const label = step.kind === 'swap' ? 'No spare to hand' : 'Can’t tell';
  const unsure = step.unsure ? [{ value: 'unsure', label, key: 'U' }] : [];
  switch (step.kind) {
    case 'question':
      return [...YES_NO, ...unsure];
    case 'choice':
      return [
        ...step.options.map(({ id, label }, index) => ({
          value: id,
          label,
          key: String(index + 1),
        })),
        ...unsure,
      ];
    case 'measure':
      return unsure;
    case 'swap':
      return [
        { value: 'yes', label: 'Yes, it is cured', key: 'Y' },
        { value: 'no', label: 'No, it still fails', key: 'N' },
        ...unsure,
      ];
  }
}

export const putBack = (part: string, { danger, caution }: ShownStep): Wording => ({
  title: `Put the original part back: ${part}`,
  text: 'The swap did not help. Refit the original the same way, so that only one thing is ever changed at a time.',
  danger,
  caution,
  choices: [DONE],
});

export const askMachine = (models: readonly string[]): Wording => ({
  title: `Is the machine a ${listOf(models, 'or')}?`,
  choices: YES_NO,
});

export const askFeature = (feature: Feature): Wording => ({
  title: `Does the machine have this feature: ${FEATURE_NAMES[feature]}?`,
  choices: YES_NO,
});
