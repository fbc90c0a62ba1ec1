/** The work that the site needs from the subsystem. It is both the complaint and the proof of a repair. */
import type { ModeId } from '#shared/recording/modes.ts';
import type { Observation } from '#shared/simulator/view.ts';
import { until, type Process } from '../clock.ts';
import { Reel } from '../reel.ts';
import { WRITTEN_BLOCKS, numberedBlock, stockReel } from '../reels.ts';
import { UnitStatus } from './commands.ts';
import { ccw, type Ccw, type Path, type Result, type Subsystem } from './subsystem.ts';
import type { TapeUnit } from './unit.ts';

const BLOCKS = 24;
const MODE_SETS: Partial<Record<ModeId, number>> = {
  gcr: 0xd3,
  pe: 0xc3,
  nrzi: 0xcb,
  'seven-800': 0x93,
};

class Complaint extends Error {}

/** Presses RESET, LOAD/REWIND and START, and waits. */
export function* makeReady(unit: TapeUnit): Process<boolean> {
  yield* until(() => unit.job !== 'unload');
  if (!unit.isReady) for (const key of ['RESET', 'LOAD', 'START'] as const) unit.press(key);
  yield* until(() => unit.job !== 'load' && unit.job !== 'rewind');
  return unit.isReady;
}

class Job {
  readonly #subsystem: Subsystem;
  readonly #path: Path;
  readonly #unit: TapeUnit;

  constructor(subsystem: Subsystem, path: Path, unit: TapeUnit) {
    [this.#subsystem, this.#path, this.#unit] = [subsystem, path, unit];
  }

  *#order(what: string, command: Ccw): Process<Result> {
    const result = yield* this.#subsystem.run(this.#path, [command]);
    const { unitStatus, channelStatus, report, conditionCode } = result;
    if (conditionCode === 3) throw new Complaint('The control does not answer.');
    if (this.#unit.hasRunOff) throw new Complaint('The tape runs off the end of the reel.');
    if (channelStatus) throw new Complaint(`The channel reports a check while ${what}.`);
    if (unitStatus & UnitStatus.unitCheck)
      throw new Complaint(
        `${this.#unit.isReady ? 'It gives a unit check' : 'The unit drops ready'} while ${what}.`,
      );
    if (!['00', '03'].includes(report.sense.slice(4, 6))) {
      this.#subsystem.world.trace.evidence = { report };
      throw new Complaint(`The system logs corrected errors while ${what}.`);
    }
    return result;
  }

  *#load(reel: Reel): Process {
    this.#unit.mount(reel);
    if (yield* makeReady(this.#unit)) return;
    yield* this.#subsystem.run(this.#path, [ccw(0x03)]);
    throw new Complaint(
      this.#unit.lamps.includes('LOAD_CHECK')
        ? 'It will not load: LOAD CHECK comes on.'
        : 'Nothing happens when LOAD/REWIND is pressed.',
    );
  }

  *#readBack(blocks: number, length: number, what: string): Process {
    for (let number = 0; number < blocks; number++) {
      const { data } = yield* this.#order(what, ccw(0x02, length));
      if (Buffer.compare(data, numberedBlock(number, length)) !== 0)
        throw new Complaint(`The data is wrong when ${what}.`);
    }
  }

  *run(isOwnTape: boolean): Process {
    const [unit, { clock }] = [this.#unit, this.#subsystem.world];
    const modes = unit.configuration.modes.filter((mode) => mode in MODE_SETS);
    yield* this.#load(
      Object.assign(new Reel(isOwnTape ? 'good' : 'scratch', 200), { isKnownGood: isOwnTape }),
    );
    for (const mode of modes.toReversed()) {
      yield* this.#order('setting the mode', ccw(MODE_SETS[mode] ?? 0x03));
      for (let number = 0; number < BLOCKS; number++)
        yield* this.#order('writing', ccw(0x01, 1023, { data: numberedBlock(number, 1023) }));
      yield* this.#order('writing a tape mark', ccw(0x1f));
      yield* this.#order('rewinding', ccw(0x07));
      yield* this.#readBack(BLOCKS, 1023, 'reading');
      yield* this.#order('rewinding', ccw(0x07));
    }
    for (let status = 0; !(status & UnitStatus.unitException);)
      status = (yield* this.#order('filling a reel', ccw(0x17))).unitStatus;
    const [sinceMs, inches] = [clock.nowMs, unit.tape.inches];
    yield* this.#order('rewinding', ccw(0x07));
    if ((inches * 1000) / (clock.nowMs - sinceMs) < 300)
      throw new Complaint('Rewinds have become slow.');

    if (unit.mode.startsWith('seven')) return;
    yield* this.#load(stockReel('written', unit.configuration.modes[0]));
    yield* this.#readBack(WRITTEN_BLOCKS, 512, 'reading a tape from another drive');
  }
}

/** Leaves the unit as the job left it, with its lamps and sense. */
export function* runSiteJob(
  subsystem: Subsystem,
  path: Path,
  isOwnTape: boolean,
): Process<Observation> {
  const unit = subsystem.units[path.unit];
  subsystem.world.trace.evidence = null;
  try {
    if (unit) yield* new Job(subsystem, path, unit).run(isOwnTape);
    return { value: true, words: 'The job runs without an error.' };
  } catch (error) {
    if (error instanceof Complaint) return { value: false, words: error.message };
    throw error;
  }
}
