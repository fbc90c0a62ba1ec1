import type { Step } from './schema.ts';

/** The procedure that every ending passes through. */
export const END_OF_CALL = 'common/end-of-call';

export interface Link {
  /** The way to the link within its step, for pointing at its line. */
  path: (string | number)[];
  label: string;
  to: string;
}

/** Every way out of a step to another step of the same MAP. */
export function linksOf(step: Step): Link[] {
  const link = (field: string, label: string, to: string | undefined): Link[] =>
    to === undefined ? [] : [{ path: [field], label, to }];
  switch (step.kind) {
    case 'action':
    case 'call':
      return link('next', 'Then', step.next);
    case 'question':
      return [
        ...link('yes', 'Yes', step.yes),
        ...link('no', 'No', step.no),
        ...link('unsure', 'Can’t tell', step.unsure),
      ];
    case 'choice':
      return [
        ...step.options.map(({ label, next }, index) => ({
          path: ['options', index, 'next'],
          label,
          to: next,
        })),
        ...link('unsure', 'Can’t tell', step.unsure),
      ];
    case 'measure':
      return [
        ...link('within', 'Within limits', step.within),
        ...link('outside', 'Out of limits', step.outside),
        ...link('unsure', 'Can’t tell', step.unsure),
      ];
    case 'swap':
      return [
        ...link('cured', 'Cured', step.cured),
        ...link('notCured', 'Not cured', step.notCured),
        ...link('unsure', 'No spare', step.unsure),
      ];
    case 'branch':
      return [...link('then', 'Yes', step.then), ...link('else', 'No', step.else)];
    case 'return':
    case 'end':
      return [];
  }
}

export function partOf(step: Step): string | undefined {
  if (step.kind === 'swap') return step.part;
  return step.kind === 'action' ? step.work?.part : undefined;
}

/** A step's `check`, which is "ID", "not ID" or "ID is VALUE". */
export function partsOfCheck(check: string): {
  id: string;
  isNegated: boolean;
  wanted: string | undefined;
} {
  const [, not, id = '', wanted] = /^(not )?(\S+)(?: is (\S+))?$/.exec(check) ?? [];
  return { id, isNegated: not !== undefined, wanted };
}
