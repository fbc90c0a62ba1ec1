/**
 * Walks a MAP. A run is only its list of answers, and everything else comes from replaying them, so
 * changing an answer is cutting the list and resuming is replaying it.
 */
import type { EntryFields, Measurement, Work } from '../logbook/records.ts';
import { isAmong, modelsOf, type Feature } from '../machines.ts';
import { Problem } from '../problem.ts';
import { isWithin, measurementOf } from '../schedule/tolerance.ts';
import { byId, type Library } from './bundle.ts';
import { testCapture, type CaptureFacts } from './capture-test.ts';
import { END_OF_CALL } from './links.ts';
import {
  askFeature,
  askMachine,
  choicesOf,
  putBack,
  type Prompt,
  type ShownStep,
  type Wording,
} from './prompt.ts';
import type { MapDocument, Outcome, StepOf } from './schema.ts';

export interface Answer {
  step: string;
  value: string;
  /** Whether the simulator gave it, and not a machine. */
  simulated?: true;
}

export interface Run {
  library: Library;
  map: string;
  entry: string | null;
  machine: string | null;
  /** Only the features that are known to be there or not. */
  features: Partial<Record<Feature, boolean>>;
  capture: CaptureFacts | null;
  answers: Answer[];
}

export interface Visit extends Omit<Answer, 'step'> {
  prompt: Prompt;
  label: string;
  fromCapture: boolean;
  /** How many of the run's answers came before this one. */
  answersBefore: number;
}

export interface Walk {
  path: Visit[];
  /** Null once the end of call is done. */
  prompt: Prompt | null;
  ending: { outcome: Outcome; title: string; text: string; pages: string[] } | null;
  work: Work[];
  readings: Measurement[];
  /** The PM tasks that were done since the last part was replaced. */
  tasks: EntryFields['tasks'];
}

/** No sound MAP passes so many steps without asking anything. */
const MOST_SILENT_STEPS = 1000;
const WAITING = Symbol('waiting for an answer');

export const markOf = ({ simulated }: { simulated?: true | undefined }) =>
  simulated && { simulated };

class Walker {
  readonly result: Walk = {
    path: [],
    prompt: null,
    ending: null,
    work: [],
    readings: [],
    tasks: [],
  };
  readonly #run: Run;
  readonly #remembered = new Map<string, { value: string; label: string }>();
  readonly #features: Run['features'];
  readonly #ruledOut = new Set<string>();
  #callers: { map: MapDocument; next: string | undefined }[] = [];
  #map: MapDocument;
  #stepId: string;
  #answered = 0;
  #silentSteps = 0;

  constructor(run: Run) {
    this.#run = run;
    this.#features = { ...run.features };
    this.#map = byId(run.library.maps, run.map, 'MAP');
    this.#stepId = this.#enter(run.map, run.entry);
    for (let next = this.#step(); typeof next === 'string'; next = this.#step())
      this.#stepId = next;
  }

  #enter(id: string, entry: string | null): string {
    this.#map = byId(this.#run.library.maps, id, 'MAP');
    const { entries } = this.#map;
    return byId(entries, entry ?? entries[0]?.id ?? '', `entry to ${id} called`).step;
  }

  /** Gives the next step's id, or null at the very end. */
  #step(): string | null | typeof WAITING {
    const step = this.#map.steps[this.#stepId];
    if (!step || ++this.#silentSteps > MOST_SILENT_STEPS) {
      throw new Problem(
        'invalid',
        `MAP ${this.#map.id} cannot go on from its step "${this.#stepId}".`,
      );
    }
    switch (step.kind) {
      case 'call':
        this.#callers.push({ map: this.#map, next: step.next });
        return this.#enter(step.map, step.entry ?? null);
      case 'return': {
        const caller = this.#callers.pop();
        if (caller) this.#map = caller.map;
        return caller ? (caller.next ?? '') : null;
      }
      case 'end':
        this.result.ending = {
          outcome: step.outcome,
          title: this.#fill(step.title),
          text: this.#fill(step.text ?? ''),
          pages: step.pages ?? [],
        };
        this.#callers = [];
        return this.#enter(END_OF_CALL, null);
      case 'branch': {
        const holds = this.#holds(step.if);
        return holds === WAITING ? WAITING : holds ? step.then : step.else;
      }
      default:
        return this.#shown(step);
    }
  }

  #shown(step: ShownStep): string | typeof WAITING {
    const { title, text, danger, caution, pages } = step;
    const tolerance =
      step.kind === 'measure'
        ? byId(this.#run.library.tolerances, step.tolerance, 'tolerance')
        : undefined;
    const wording: Wording = {
      ...{ title: this.#fill(title), text: text && this.#fill(text), danger, caution, pages },
      ...(step.kind === 'swap' && { retest: step.retest }),
      ...(tolerance && { tolerance }),
      choices: choicesOf(step),
    };
    const visit = this.#ask(wording, '', this.#capturedAnswer(step));
    if (visit === WAITING) return WAITING;
    const { value } = visit;
    if ('remember' in step && step.remember) this.#remembered.set(step.remember, visit);
    if (value === 'unsure' && step.kind !== 'action' && step.unsure) return step.unsure;

    switch (step.kind) {
      case 'action':
        if (step.work) this.#record(step.work.action, step.work.part, visit);
        this.#complete(step);
        return step.next;
      case 'question':
        return value === 'yes' ? step.yes : step.no;
      case 'choice':
        return byId(step.options, value, 'answer').next;
      case 'measure':
        if (tolerance)
          this.result.readings.push({
            ...measurementOf(tolerance, Number(value)),
            ...markOf(visit),
          });
        if (!tolerance || !isWithin(tolerance, Number(value))) return step.outside;
        this.#complete(step);
        return step.within;
      case 'swap': {
        const { part } = this.#record(value === 'yes' ? 'replace' : 'swap', step.part, visit);
        if (value === 'yes') return step.cured;
        return this.#ask(putBack(part, step), ':put-back') === WAITING ? WAITING : step.notCured;
      }
    }
  }

  #record(action: Work['action'], partId: string, visit: Visit): Work {
    const work = {
      action,
      partId,
      part: byId(this.#run.library.parts, partId, 'part').name,
      removed: '',
      fitted: '',
      ...markOf(visit),
    };
    this.result.work.push(work);
    if (action === 'replace' && !visit.simulated) this.result.tasks = [];
    return work;
  }

  #complete({ completes: task }: StepOf<'action' | 'measure'>): void {
    const { path, tasks } = this.result;
    const isSimulatedHere = ({ simulated, prompt }: Visit) =>
      simulated && prompt.step.startsWith(`${this.#map.id}#`);
    if (task && !path.some(isSimulatedHere) && !tasks.some((done) => done.task === task))
      tasks.push({ task, title: this.#map.title, result: 'done', reason: '' });
  }

  /** A capture speaks only of how things stood, so it never answers the same step twice. */
  #capturedAnswer(step: ShownStep): string | null {
    const { capture } = this.#run;
    if (!capture || this.result.path.some(({ prompt }) => prompt.step === this.#key('')))
      return null;
    if (step.kind === 'question' && step.capture) {
      const holds = testCapture(step.capture, capture);
      return holds === null ? null : holds ? 'yes' : 'no';
    }
    for (const option of step.kind === 'choice' ? step.options : []) {
      const holds = option.capture ? testCapture(option.capture, capture) : false;
      if (holds !== false) return holds && option.id;
    }
    return null;
  }

  #holds(condition: StepOf<'branch'>['if']): boolean | typeof WAITING {
    if ('remembered' in condition)
      return this.#remembered.get(condition.remembered)?.value === condition.is;
    if ('feature' in condition) {
      const known = this.#features[condition.feature] ?? this.#yes(askFeature(condition.feature));
      return known === WAITING ? WAITING : (this.#features[condition.feature] = known);
    }
    const possible = this.#possibleModels();
    const fitting = possible.filter((model) => isAmong(model, condition.machines));
    if (possible.length > 0 && (fitting.length === 0 || fitting.length === possible.length))
      return fitting.length > 0;
    const holds = this.#yes(askMachine(condition.machines));
    if (holds === WAITING) return WAITING;
    for (const model of possible) if (fitting.includes(model) !== holds) this.#ruledOut.add(model);
    return holds;
  }

  /** A drive's MAP may call its control's, where the model in hand says nothing. */
  #possibleModels(): string[] {
    const served = this.#map.machines.flatMap(modelsOf);
    const inHand = modelsOf(this.#run.machine ?? '').filter(
      (model) => model && (served.length === 0 || isAmong(model, served)),
    );
    return (inHand.length > 0 ? inHand : served).filter((model) => !this.#ruledOut.has(model));
  }

  #yes(wording: Wording): boolean | typeof WAITING {
    const visit = this.#ask(wording, '');
    return visit === WAITING ? WAITING : visit.value === 'yes';
  }

  #ask(wording: Wording, suffix: string, captured: string | null = null): Visit | typeof WAITING {
    const prompt = { ...wording, step: this.#key(suffix) };
    const given = this.#run.answers[this.#answered];
    const fromCapture = given?.step !== prompt.step;
    const value = fromCapture ? captured : given.value;
    const isReading = prompt.tolerance && value?.trim() && Number.isFinite(Number(value));
    const label = isReading
      ? `${value} ${prompt.tolerance?.unit ?? ''}`
      : prompt.choices.find((choice) => choice.value === value)?.label;
    if (value === null || label === undefined) {
      this.result.prompt = prompt;
      return WAITING;
    }
    const visit = {
      prompt,
      value,
      label,
      fromCapture,
      answersBefore: this.#answered,
      ...(!fromCapture && markOf(given)),
    };
    this.result.path.push(visit);
    if (!fromCapture) [this.#answered, this.#silentSteps] = [this.#answered + 1, 0];
    return visit;
  }

  #key(suffix: string): string {
    return `${this.#map.id}#${this.#stepId}${suffix}`;
  }

  #fill(text: string): string {
    return text.replace(
      /\{([a-z0-9-]+)\}/g,
      (_, name: string) => this.#remembered.get(name)?.label ?? 'not recorded',
    );
  }
}

export const walk = (run: Run): Walk => new Walker(run).result;

/** The run with one more answer; or, given an earlier visit, with that answer changed and the rest dropped. */
export function answered(run: Run, value: string, visit?: Visit, simulated?: true): Run {
  const { path, prompt } = walk(run);
  const step = (visit?.prompt ?? prompt)?.step;
  if (step === undefined) return run;
  const kept = visit?.answersBefore ?? path.filter(({ fromCapture }) => !fromCapture).length;
  return {
    ...run,
    answers: [...run.answers.slice(0, kept), { step, value, ...markOf({ simulated }) }],
  };
}
