/** The parts from which every family builds its one-sentence diagnosis. */
import { listOf } from '../words.ts';
import type { Diagnosis, Reading } from './family.ts';
import type { ErrorFlag, Lean } from './layout.ts';

const SUSPECTS: Record<Lean, string> = {
  media: 'suspect the tape, or dirt in the tape path, first',
  drive: 'suspect the drive',
  control: 'suspect the tape control',
  channel: 'suspect the channel or host interface and its cables',
  operator: 'this is for the operator',
  program: 'this comes from the program, not the hardware',
};

/** A text's first sentence, made fit to follow a colon. */
export function clauseOf(text: string): string {
  const sentence = text.replace(/\.( .*)?$/s, '');
  return /^[A-Z]([a-z]| )/.test(sentence)
    ? sentence.charAt(0).toLowerCase() + sentence.slice(1)
    : sentence;
}

export const errorsOn = (reading: Reading): ErrorFlag[] =>
  reading.layout.flags.filter(
    (flag): flag is ErrorFlag => flag.kind === 'error' && reading.on(flag.at),
  );

/** The error that best explains the others: the first in `order` that is on. */
export function rootCause(reading: Reading, order: readonly string[]): ErrorFlag | undefined {
  const errors = errorsOn(reading);
  const rank = (flag: ErrorFlag) => {
    const place = order.indexOf(flag.at);
    return place < 0 ? order.length + (flag.asConsequence ? 1 : 0) : place;
  };
  return errors.sort((one, other) => rank(one) - rank(other))[0];
}

export interface Fault {
  headline: string;
  /** Where or when, such as " on Write". */
  circumstances?: string;
  clause: string;
  advice: string;
  lean: Lean;
  cause: string | null;
  /** Names of what follows from the cause. */
  consequences?: readonly string[];
}

export function fault(parts: Fault): Diagnosis {
  const { headline, circumstances = '', clause, advice, lean, cause, consequences = [] } = parts;
  const follows = consequences.length > 1 ? 'follow' : 'follows';
  const result = consequences.length > 0 ? ` (${listOf(consequences)} ${follows} from that)` : '';
  const summary = `${headline}${circumstances}: ${clause}${result}; ${SUSPECTS[lean]}.`;
  return { headline, summary, advice, fault: true, lean, cause };
}

/** The fault that one error bit stands for, with whatever else is on because of it. */
export function faultOf(reading: Reading, flag: ErrorFlag): Fault {
  return {
    headline: flag.name,
    clause: clauseOf(flag.meaning),
    advice: flag.cause,
    lean: flag.lean,
    cause: flag.at,
    consequences: errorsOn(reading).flatMap(({ at, asConsequence }) =>
      asConsequence && at !== flag.at ? [asConsequence] : [],
    ),
  };
}

/** A reading that shows no fault. */
export const routine = (headline: string, clause: string, advice?: string): Diagnosis => ({
  headline,
  summary: `${headline}: ${clause}.`,
  advice: advice ?? null,
  fault: false,
  lean: null,
  cause: null,
});
