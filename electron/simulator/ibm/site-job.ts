/** The work that the site needs from the subsystem. It is both the complaint and the proof of a repair. */
import type { ModeId } from '#shared/recording/modes.ts';
import type { Observation } from '#shared/simulator/view.ts';
import { until, type Process } from '../clock.ts';
import { Reel } from '../reel.ts';
import { WRITTEN_BLOCKS, numberedBlock, stockReel } from '../reels.ts';
import { Complaint, JOB_BLOCKS, jobReel, outcomeOf } from '../site-job.ts';
import { ccw, type Ccw } from './ccw.ts';
import { UnitStatus } from './ending.ts';
import { NO_TRACK } from './latches.ts';
import { Op } from './opcodes.ts';
import { senseByte, type Result } from './result.ts';
import type { Path, Subsystem } from './subsystem.ts';
import type { TapeUnit } from './unit.ts';

const MODE_SETS: Partial<Record<ModeId, number>> = {
  gcr: Op.set6250,
  pe: Op.set1600,
  nrzi: Op.set800,
  'seven-800': Op.set800SevenTrack,
};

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
    this.#subsystem = subsystem;
    this.#path = path;
    this.#unit = unit;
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
    if (![0, NO_TRACK].includes(senseByte(result, 2))) {
      this.#subsystem.world.trace.evidence = { report };
      throw new Complaint(`The system logs corrected errors while ${what}.`);
    }
    return result;
  }

  *#load(reel: Reel): Process {
    this.#unit.mount(reel);
    if (yield* makeReady(this.#unit)) return;
    yield* this.#subsystem.run(this.#path, [ccw(Op.noOperation)]);
    throw new Complaint(
      this.#unit.lamps.includes('LOAD_CHECK')
        ? 'It will not load: LOAD CHECK comes on.'
        : 'Nothing happens when LOAD/REWIND is pressed.',
    );
  }

  *#readBack(blocks: number, length: number, what: string): Process {
    for (let number = 0; number < blocks; number++) {
      const { data } = yield* this.#order(what, ccw(Op.read, length));
      if (Buffer.compare(data, numberedBlock(number, length)) !== 0)
        throw new Complaint(`The data is wrong when ${what}.`);
    }
  }

  *run(isOwnTape: boolean): Process {
    const unit = this.#unit;
    const { clock } = this.#subsystem.world;
    const modes = unit.configuration.modes.filter((mode) => mode in MODE_SETS);
    yield* this.#load(jobReel(isOwnTape));
    for (const mode of modes.toReversed()) {
      yield* this.#order('setting the mode', ccw(MODE_SETS[mode] ?? Op.noOperation));
      for (let number = 0; number < JOB_BLOCKS; number++)
        yield* this.#order('writing', ccw(Op.write, 1023, { data: numberedBlock(number, 1023) }));
      yield* this.#order('writing a tape mark', ccw(Op.writeTapeMark));
      yield* this.#order('rewinding', ccw(Op.rewind));
      yield* this.#readBack(JOB_BLOCKS, 1023, 'reading');
      yield* this.#order('rewinding', ccw(Op.rewind));
    }
    let status = 0;
    while (!(status & UnitStatus.unitException))
      status = (yield* this.#order('filling a reel', ccw(Op.eraseGap))).unitStatus;
    const sinceMs = clock.nowMs;
    const inches = unit.tape.inches;
    yield* this.#order('rewinding', ccw(Op.rewind));
    if ((inches * 1000) / (clock.nowMs - sinceMs) < 300)
      throw new Complaint('Rewinds have become slow.');

    if (unit.mode.startsWith('seven')) return;
    yield* this.#load(stockReel('written', unit.configuration.modes[0]));
    yield* this.#readBack(WRITTEN_BLOCKS, 512, 'reading a tape from another drive');
  }
}

export const runSiteJob = (
  subsystem: Subsystem,
  path: Path,
  unit: TapeUnit,
  isOwnTape: boolean,
): Process<Observation> =>
  outcomeOf(new Job(subsystem, path, unit).run(isOwnTape), subsystem.world.trace);
