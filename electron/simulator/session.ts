/** One simulated machine, driven by script lines. The screen's controls are script lines too. */
import { WORK_ACTIONS, type WorkAction } from '#shared/logbook/vocabulary.ts';
import { Problem } from '#shared/problem.ts';
import { maskOfTracks } from '#shared/recording/character.ts';
import { MODES, MODE_IDS, type ModeId } from '#shared/recording/modes.ts';
import { TRACKS } from '#shared/sense/tracks.ts';
import { isStockReel, parseScript, reelOf, type ScriptLine } from '#shared/simulator/script.ts';
import type { Observation } from '#shared/simulator/view.ts';
import { LIBRARY } from '../content/library.ts';
import { observationOf } from './check.ts';
import { Clock, HOUR_MS, until, type Process, type Task } from './clock.ts';
import { isProcess, type Fields, type Machine, type Verb, type World } from './machine.ts';
import { buildMachine } from './machines.ts';
import { Random } from './random.ts';
import type { Reel } from './reel.ts';
import { contentOf, isSevenTrack, reelOfImage, stockReel, type TapeContent } from './reels.ts';
import { Trace } from './trace.ts';
import { durationIn, keyOf, numberIn, oneOf, optionsIn, wholeIn } from './words.ts';

function modeOfDensity(density: string, native: ModeId): ModeId {
  const modes = MODE_IDS.filter((id) => isSevenTrack(id) === isSevenTrack(native));
  const chosen = oneOf(
    density,
    modes.map((id) => String(MODES[id].density)),
    'The density',
  );
  return modes.find((id) => String(MODES[id].density) === chosen) ?? native;
}

/** "292x/rd-card", "rd-card" or "RD". A part of the machine's own family comes first. */
function partNamed(words: string[], { model }: Machine): string {
  const name = words.join('-').toLowerCase();
  const isOwn = (id: string) =>
    id.startsWith('common/') || id.startsWith('292x/') === model.startsWith('292');
  const part = LIBRARY.parts.find(
    ({ id, kind, shortName }) =>
      id === name ||
      (kind !== 'tool' &&
        isOwn(id) &&
        (id.endsWith(`/${name}`) || shortName?.toLowerCase() === name)),
  );
  if (!part)
    throw new Problem(
      'not-found',
      `There is no part "${words.join(' ')}". Use its id, as "loadpoint sim faults" gives it.`,
    );
  return part.id;
}

export class Session {
  world: World;
  /** The images that `mount` can hang, and that `save` adds to, by name. */
  readonly images = new Map<string, TapeContent>();
  /** All that has been done to the machine's parts. */
  worked: { action: WorkAction; part: string }[] = [];
  /** What a MAP's steps have found. */
  observed: (Observation & { id: string })[] = [];
  readonly #seed: number;
  #machine: Machine | null = null;

  constructor(seed = 0) {
    this.#seed = seed;
    this.world = this.#newWorld();
  }

  #newWorld(): World {
    const clock = new Clock();
    return { clock, random: new Random(this.#seed), trace: new Trace(clock) };
  }

  get machine(): Machine {
    if (!this.#machine)
      throw new Problem(
        'invalid',
        'There is no machine yet: begin with a line such as "machine 2922 stk".',
      );
    return this.#machine;
  }

  get #reel(): Reel {
    if (!this.machine.reel) throw new Problem('invalid', 'No reel is mounted.');
    return this.machine.reel;
  }

  #mount(words: string[]): void {
    const { machine } = this;
    const { name, options } = reelOf({ words });
    const { density, ...ring } = optionsIn(options, ['no-ring', 'ring', 'density']);
    const mode = density ? modeOfDensity(density, machine.nativeMode) : machine.nativeMode;
    const content = this.images.get(name);
    const reel = isStockReel(name)
      ? stockReel(name, mode)
      : content && reelOfImage(name, content, mode);
    if (!reel)
      throw new Problem(
        'not-found',
        name
          ? `The image ${name} has not been opened.`
          : 'Say what to mount: "scratch", or an image.',
      );
    reel.hasRing = 'ring' in ring || (reel.hasRing && !('no-ring' in ring));
    machine.mount(reel);
  }

  /** Gives the way to undo it, as by putting the original part back. */
  work(action: WorkAction, part: string): () => void {
    const { condition, tapePath } = this.machine;
    const before = condition.present;
    for (const each of part.endsWith('tape-path') && action === 'clean' ? tapePath : [part])
      condition.repair(action, each);
    this.machine.afterWork(action, part);
    this.worked.push({ action, part });
    return () => {
      for (const id of before) condition.inject(id);
    };
  }

  *observe(id: string | undefined): Process<Observation> {
    const { checks } = this.machine;
    const found = Object.hasOwn(checks, id ?? '') ? checks[id ?? ''] : undefined;
    if (!found)
      throw new Problem(
        'not-found',
        `This machine has no check "${id ?? ''}". "loadpoint sim checks" lists them.`,
      );
    return yield* observationOf(found);
  }

  *#check([id]: string[]): Process<Fields> {
    const observation = yield* this.observe(id);
    this.world.trace.add(`${this.machine.checks[id ?? '']?.label ?? ''}: ${observation.words}`);
    return { ...observation };
  }

  /** `flaw BLOCK TRACKS [loose]`, or `flaw 12.5in TRACKS` for a place on the tape. */
  #flaw([where = '', tracks = '', ...options]: string[]): void {
    const reel = this.#reel;
    const blocks = reel.records.filter(({ data }) => data);
    if (blocks.length === 0 && !where.endsWith('in'))
      throw new Problem(
        'invalid',
        'The reel has no blocks: write some, or give a place such as 120in.',
      );
    const block = where.endsWith('in')
      ? null
      : blocks[wholeIn(where, 1, blocks.length, 'The block') - 1];
    const inches = block ? Math.min((block.end - block.start) / 4, 0.02) : 0.5;
    reel.flaws.push({
      at: block
        ? (block.start + block.end - inches) / 2
        : numberIn(where.slice(0, -2), 0, reel.endInches, 'The place'),
      inches,
      tracks: maskOfTracks(tracks.split(',').map((track) => oneOf(track, TRACKS, 'A track'))),
      isLoose: 'loose' in optionsIn(options, ['loose']),
    });
  }

  *#wait(words: string[]): Process {
    if (words[0]?.toLowerCase() === 'idle') yield* until(() => this.machine.isIdle, HOUR_MS);
    else yield durationIn(words);
  }

  readonly #verbs: Record<string, Verb> = {
    machine: () => ({ machine: this.machine.name }),
    mount: (words) => {
      this.#mount(words);
    },
    unmount: () => {
      this.machine.mount(null);
    },
    save: (words) => {
      if (words.length === 0) throw new Problem('invalid', 'Say where to save the reel.');
      this.images.set(reelOf({ words }).name, contentOf(this.#reel));
    },
    wait: (words) => this.#wait(words),
    inject: ([id = '']) => {
      this.machine.condition.inject(id);
    },
    flaw: (words) => {
      this.#flaw(words);
    },
    check: (words) => this.#check(words),
    ...Object.fromEntries(
      WORK_ACTIONS.map((action): [string, Verb] => [
        action,
        (words) => {
          this.work(
            action,
            action === 'clean' && /^(tape-path)?$/.test(words.join('-'))
              ? 'tape-path'
              : partNamed(words, this.machine),
          );
        },
      ]),
    ),
  };

  *#carryOut({ verb, words }: ScriptLine): Process<Fields> {
    const verbs = { ...this.#verbs, ...this.machine.verbs };
    const result =
      verbs[keyOf(verb, verbs, `On the ${this.machine.model}, a line's first word`)]?.(words);
    const fields = isProcess(result) ? yield* result : result;
    return { ...fields, ...this.machine.status(verb) };
  }

  /** Begins a line. It is over when the clock has run its task to the end. */
  start(line: ScriptLine): Task<Fields> {
    if (line.verb === 'machine') {
      const world = this.#newWorld();
      this.#machine = buildMachine(line.words, world);
      this.world = world;
      this.worked = [];
      this.observed = [];
    }
    return this.world.clock.start(this.#carryOut(line));
  }

  *run(script: string): Generator<undefined, void> {
    for (const line of parseScript(script)) yield* this.finish(this.start(line));
  }

  /** Runs the clock flat out until a task ends. It yields often, so that the caller can give way. */
  *finish<Result>(task: Task<Result>): Generator<undefined, Result> {
    const limitMs = this.world.clock.nowMs + 25 * HOUR_MS;
    while (!task.isDone) {
      if (!this.world.clock.step(limitMs))
        throw new Problem(
          'invalid',
          'The machine is waiting for something that will never happen.',
        );
      yield;
    }
    return task.result as Result;
  }
}
