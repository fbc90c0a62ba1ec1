/** IBM's error recovery, as an operating system would run it. The decoder's own tables choose the action. */
import { explain } from '#shared/sense/explain.ts';
import { Status } from '#shared/sense/ibm/status.ts';
import type { Process } from '../clock.ts';
import { LARGEST_COUNT, ccw, groupAt, joined, type Ccw } from './ccw.ts';
import { UnitStatus } from './ending.ts';
import { Op, isRead } from './opcodes.ts';
import { senseByte, type Result } from './result.ts';
import type { Path, Subsystem } from './subsystem.ts';

export type Style = 'mvs' | 'model-20';

export interface Recovered {
  result: Result;
  /** Null where none was needed. */
  action: string | null;
  retries: number;
  cleanerPasses: number;
  outcome: 'none' | 'recovered' | 'permanent';
}

const LEAST_BLOCK_BYTES = 12;
const READ_RETRIES = 40;
/** Blocks to space, by the direction of the read. Where load point stops it, it goes on by as many as it went back, or fewer. */
const CLEANER_PASS = {
  forward: { back: 5, on: 4, shortAtLoadPoint: 2 },
  backward: { back: 4, on: 5, shortAtLoadPoint: 0 },
};

const isGood = ({ unitStatus, channelStatus }: Result): boolean =>
  !(unitStatus & UnitStatus.unitCheck) && (channelStatus & 0x3f) === 0;
const hasDataCheck = (result: Result): boolean => (senseByte(result, 0) & 0x18) === 0x08;

class Recovery {
  retries = 0;
  cleanerPasses = 0;
  last: Result;
  readonly #subsystem: Subsystem;
  readonly #path: Path;
  /** From the failing command on. */
  readonly #rest: readonly Ccw[];
  readonly #failing: Ccw;

  constructor(subsystem: Subsystem, path: Path, rest: readonly Ccw[], first: Result) {
    this.#subsystem = subsystem;
    this.#path = path;
    this.#rest = rest;
    this.last = first;
    [this.#failing] = rest as [Ccw];
  }

  #say(text: string): void {
    this.#subsystem.world.trace.add(`  ${text}`);
  }

  #do(...program: Ccw[]): Process<Result> {
    return this.#subsystem.run(this.#path, program, false);
  }

  *#again(...before: Ccw[]): Process<boolean> {
    this.retries++;
    const end = this.#rest.findIndex(({ chainsData }) => !chainsData);
    this.last = yield* this.#do(...before, ...this.#rest.slice(0, end + 1));
    return isGood(this.last);
  }

  /** Back over the block that was just read or written. */
  #reposition(code = this.#failing.code): Process<Result> {
    return this.#do(ccw(code === Op.readBackward ? Op.forwardSpaceBlock : Op.backspaceBlock));
  }

  /** Tape marks count as blocks. Leaves the tape ready to reread. */
  *#passCleaner(code: number): Process {
    const plan = CLEANER_PASS[code === Op.read ? 'forward' : 'backward'];
    const unit = this.#subsystem.units[this.#path.unit];
    const from = unit?.tape.inches ?? 0;
    let backspaces = 0;
    let reachedLoadPoint = false;
    while (backspaces < plan.back && !reachedLoadPoint) {
      const { unitStatus } = yield* this.#do(ccw(Op.backspaceBlock));
      reachedLoadPoint = (unitStatus & UnitStatus.unitCheck) !== 0;
      backspaces++;
    }
    const turnedAt = unit?.tape.inches ?? 0;
    const forwardSpaces = reachedLoadPoint ? backspaces - plan.shortAtLoadPoint : plan.on;
    for (let done = 0; done < forwardSpaces; done++) yield* this.#do(ccw(Op.forwardSpaceBlock));
    unit?.reel?.scrape(turnedAt, Math.max(from, unit.tape.inches));
    this.cleanerPasses++;
    this.#say(
      `Past the cleaner blade: ${backspaces} back${reachedLoadPoint ? ' to load point' : ''}, ${forwardSpaces} forward.`,
    );
  }

  /** Rereads up to `most` times, with a cleaner pass after every fourth. */
  *#reread(read: Ccw | null, most: number, usesTie: boolean): Process<boolean> {
    const code = read?.code ?? this.#failing.code;
    for (let count = 0; count < most && hasDataCheck(this.last); count++) {
      const tie = usesTie
        ? [ccw(Op.requestTrackInError, 1, { data: Uint8Array.of(senseByte(this.last, 2)) })]
        : [];
      if (count > 0 && count % 4 === 0) yield* this.#passCleaner(code);
      else yield* this.#reposition(code);
      if (read) {
        this.last = yield* this.#do(...tie, read);
        this.retries++;
      } else yield* this.#again(...tie);
      if (isGood(this.last)) return true;
    }
    return false;
  }

  /** Steps 7 to 18: finds the length without storing, and then reads the block from its other end. */
  *#readOpposite(): Process<boolean> {
    const { code, count, suppressLength } = this.#failing;
    const opposite = code === Op.read ? Op.readBackward : Op.read;
    const measure = ccw(opposite, LARGEST_COUNT, { skips: true });
    this.#say('Reading in the opposite direction.');
    this.last = yield* this.#do(measure);
    this.retries++;
    const before = this.retries;
    const isMeasured = isGood(this.last) || (yield* this.#reread(measure, READ_RETRIES - 1, true));
    const length = LARGEST_COUNT - this.last.residual;
    let isRecovered = false;
    if (isMeasured && length <= count) {
      yield* this.#reposition(opposite);
      this.last = yield* this.#do(ccw(opposite, length));
      isRecovered =
        isGood(this.last) ||
        (yield* this.#reread(ccw(opposite, length), READ_RETRIES - (this.retries - before), true));
    }
    if (!isRecovered) return yield* this.#again();
    const { data } = this.last;
    const after = yield* this.#reposition(opposite);
    this.last = {
      ...after,
      data,
      residual: count - length,
      channelStatus: length < count && !suppressLength ? Status.incorrectLength : 0,
    };
    return true;
  }

  /** Actions V and Va. */
  *read(isModel20: boolean): Process<boolean> {
    const { count, chainsData, skips } = this.#failing;
    while (
      !(senseByte(this.last, 1) & 0x80) &&
      count - this.last.residual < Math.min(LEAST_BLOCK_BYTES, count) &&
      hasDataCheck(this.last)
    ) {
      this.#say('A noise block, which is passed over.');
      if (yield* this.#again()) return true;
    }
    if (yield* this.#reread(null, READ_RETRIES, !isModel20)) return true;
    const usesConverter =
      (senseByte(this.last, 1) & 0x10) !== 0 &&
      this.#path.control.flow.sevenTrack.setting.through === 'converter';
    return (
      !isModel20 &&
      !chainsData &&
      !skips &&
      !usesConverter &&
      hasDataCheck(this.last) &&
      (yield* this.#readOpposite())
    );
  }

  /** Actions VI and VIa. */
  *rewrite(most: number): Process<boolean> {
    while (this.retries < most && hasDataCheck(this.last)) {
      yield* this.#reposition();
      yield* this.#do(ccw(Op.eraseGap));
      this.#say(`Backspace, erase gap and rewrite ${this.retries + 1}.`);
      if (yield* this.#again()) return true;
    }
    return false;
  }

  /** Actions IV, VII, VIII and XIV. A command that moved tape is backed over first. */
  *repeat(most: number, how: 'reposition' | 'rewind' | 'as-it-is'): Process<boolean> {
    const { code } = this.#failing;
    const movesData = code === Op.write || isRead(code);
    while (this.retries < most) {
      if (how === 'rewind') yield* this.#do(ccw(Op.rewind));
      else if (how === 'reposition' && movesData && this.last.endingStatus !== 0)
        yield* this.#reposition();
      if (yield* this.#again()) return true;
    }
    return false;
  }

  *rewindOnly(): Process<boolean> {
    yield* this.#do(ccw(Op.rewind));
    return false;
  }
}

const ACTIONS: Record<string, (recovery: Recovery, retries: number) => Process<boolean>> = {
  IV: (recovery, retries) => recovery.repeat(retries, 'reposition'),
  V: (recovery) => recovery.read(false),
  Va: (recovery) => recovery.read(true),
  VI: (recovery, retries) => recovery.rewrite(retries),
  VIa: (recovery, retries) => recovery.rewrite(retries),
  VII: (recovery, retries) => recovery.repeat(retries, 'reposition'),
  VIII: (recovery, retries) => recovery.repeat(retries, 'as-it-is'),
  IX: (recovery) => recovery.rewindOnly(),
  XIV: (recovery, retries) => recovery.repeat(retries, 'rewind'),
};

/** Runs a program, recovers each command of it that fails, and goes on with the rest. */
export function* runWithRecovery(
  subsystem: Subsystem,
  path: Path,
  program: readonly Ccw[],
  style: Style,
): Process<Recovered> {
  const result = yield* subsystem.run(path, program);
  const { report, endedAt } = result;
  const family = style === 'model-20' ? 'ibm-2415-model20' : report.family;
  const chosen = isGood(result)
    ? null
    : explain(
        {
          ...report,
          sense: style === 'model-20' ? report.sense.slice(0, 12) : report.sense,
          reporter: 'typed',
          device: null,
        },
        family,
      ).recovery;
  if (!chosen) return { result, action: null, retries: 0, cleanerPasses: 0, outcome: 'none' };

  const { trace } = subsystem.world;
  const recovery = new Recovery(subsystem, path, program.slice(endedAt), result);
  trace.add(`Recovery${chosen.action ? `, action ${chosen.action}` : ''}: ${chosen.title}.`);
  const isRecovered = yield* (
    ACTIONS[chosen.action ?? '']?.(recovery, chosen.retries ?? 0) ??
    recovery.repeat(chosen.action ? 0 : (chosen.retries ?? 0), 'as-it-is')
  );
  const { retries, cleanerPasses, last } = recovery;
  trace.add(
    isRecovered
      ? `Recovered after ${retries} ${retries === 1 ? 'retry' : 'retries'}.`
      : `Permanent error after ${retries} retries.`,
    { isFault: !isRecovered, ...(!isRecovered && { report: last.report }) },
  );

  const rest = program.slice(
    program.findIndex(({ chainsData }, at) => at >= endedAt && !chainsData) + 1,
  );
  const goesOn =
    isRecovered &&
    rest.length > 0 &&
    last.channelStatus === 0 &&
    !(last.unitStatus & UnitStatus.unitException);
  const more = goesOn ? yield* runWithRecovery(subsystem, path, rest, style) : null;
  const [failed] = groupAt(program, endedAt);
  const badBytes = isRead(failed.code) ? failed.count - result.residual : 0;
  const before = result.data.subarray(0, result.data.length - badBytes);
  return {
    result: {
      ...(more?.result ?? last),
      data: joined([before, last.data, more?.result.data ?? new Uint8Array()]),
    },
    action: chosen.action,
    retries: retries + (more?.retries ?? 0),
    cleanerPasses: cleanerPasses + (more?.cleanerPasses ?? 0),
    outcome: isRecovered && more?.outcome !== 'permanent' ? 'recovered' : 'permanent',
  };
}
