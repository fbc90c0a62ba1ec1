/** Does one step of a MAP on a simulated machine, knowing only what an engineer could see there. */
import {
  captureFacts,
  codeFacts,
  testCapture,
  type CaptureFacts,
} from '#shared/maps/capture-test.ts';
import { partsOfCheck } from '#shared/maps/links.ts';
import type { Step } from '#shared/maps/schema.ts';
import { explain } from '#shared/sense/explain.ts';
import type { Observation } from '#shared/simulator/view.ts';
import type { Session } from './session.ts';

export interface Done {
  /** The answer to give the walker. Null where the machine cannot give one. */
  value: string | null;
  words: string;
}

type Doing<Result> = Generator<undefined, Result>;
const NO_ANSWER: Done = { value: null, words: 'The simulator cannot answer this step.' };
/** Stands for "no code is showing". */
const NO_CODE = '---';

/** The last sense data and fault code. */
function factsOf({ world }: Session): CaptureFacts {
  const { report, code = NO_CODE } = world.trace.evidence ?? {};
  const evidence = report && { ...report, reporter: 'typed' as const, device: null };
  const sensed = evidence && captureFacts(evidence, explain(evidence, evidence.family));
  const facts = sensed ?? { ...codeFacts(null, null), bytes: Infinity };
  return {
    ...facts,
    rejectCode: facts.rejectCode ?? 0,
    faultCode: code,
    routine: code.slice(0, 2),
  };
}

function* look(session: Session, id: string): Doing<Observation | null> {
  const { machine, world } = session;
  if (!Object.hasOwn(machine.checks, id)) return null;
  const observation = yield* session.finish(world.clock.start(session.observe(id)));
  session.observed.push({ id, ...observation });
  return observation;
}

function* ask(session: Session, check: string): Doing<Done> {
  const { id, isNegated, wanted } = partsOfCheck(check);
  const found = yield* look(session, id);
  if (!found || found.value === null) return NO_ANSWER;
  const isSo = wanted === undefined ? found.value === true : String(found.value) === wanted;
  return { value: isSo !== isNegated ? 'yes' : 'no', words: found.words };
}

export function* doStep(session: Session, step: Step): Doing<Done> {
  const fromSense = 'From the last sense data and display.';
  switch (step.kind) {
    case 'action':
      if (step.work) session.work(step.work.action, step.work.part);
      return {
        value: 'done',
        words: step.check ? (yield* ask(session, step.check)).words : 'Done.',
      };
    case 'question': {
      if (step.check) return yield* ask(session, step.check);
      const holds = step.capture ? testCapture(step.capture, factsOf(session)) : null;
      return holds === null ? NO_ANSWER : { value: holds ? 'yes' : 'no', words: fromSense };
    }
    case 'choice': {
      // The last option is the one for anything else.
      const found = step.check ? yield* look(session, step.check) : null;
      const facts = factsOf(session);
      if (!found && !step.options.some(({ capture }) => capture)) return NO_ANSWER;
      const fits = step.options.find(
        ({ id, capture }) =>
          id === String(found?.value) || (capture && testCapture(capture, facts)),
      );
      return { value: (fits ?? step.options.at(-1))?.id ?? null, words: found?.words ?? fromSense };
    }
    case 'measure': {
      const found = yield* look(session, step.check ?? step.tolerance);
      return typeof found?.value === 'number'
        ? { value: String(found.value), words: found.words }
        : NO_ANSWER;
    }
    case 'swap': {
      const putBack = session.work('swap', step.part);
      const retest = yield* ask(session, step.check ?? 'job');
      if (retest.value !== 'yes') putBack();
      return retest;
    }
    default:
      return NO_ANSWER;
  }
}
