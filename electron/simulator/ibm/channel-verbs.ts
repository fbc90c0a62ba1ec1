/** The script's channel: `ccw`, and the verbs that steer it. */
import { hex, hexOfBytes } from '#shared/hex.ts';
import { Problem } from '#shared/problem.ts';
import type { Process, Task } from '../clock.ts';
import type { Fields, Verb } from '../machine.ts';
import { bytesIn, hexIn, numberIn, oneOf, optionsIn, wholeIn } from '../words.ts';
import { LARGEST_COUNT, ccw, type Ccw } from './ccw.ts';
import { runWithRecovery } from './recovery.ts';
import type { Path, Subsystem } from './subsystem.ts';

const RIPPLE = Uint8Array.from({ length: 256 }, (_, at) => at);

/** Data that is shorter than the count is repeated. Without any, a write sends a ripple. */
function ccwOf([op, given, ...rest]: string[]): Ccw {
  const code = hexIn(op, 2, 'The command code');
  const count = wholeIn(given, 0, LARGEST_COUNT, 'The count');
  const options = optionsIn(rest, ['sli', 'cd', 'skip', 'data']);
  const pattern = options.data ? bytesIn(options.data) : null;
  const data =
    code & 1 || pattern ? new Uint8Array(Buffer.alloc(count, pattern ?? RIPPLE)) : new Uint8Array();
  return ccw(code, count, {
    data,
    suppressLength: 'sli' in options,
    chainsData: 'cd' in options,
    skips: 'skip' in options,
  });
}

const programOf = (words: string[]): Ccw[] =>
  words
    .join(' ')
    .split('+')
    .map((text) => ccwOf(text.split(' ').filter(Boolean)));

export class Channel {
  path: Path;
  recovery: 'off' | 'mvs' | 'model-20' = 'off';
  readonly #subsystem: Subsystem;
  #started: Task[] = [];

  constructor(subsystem: Subsystem, path: Path) {
    this.#subsystem = subsystem;
    this.path = path;
  }

  get isBusy(): boolean {
    return this.#started.some(({ isDone }) => !isDone);
  }

  *#run(program: Ccw[]): Process<Fields> {
    const { result, ...recovery } =
      this.recovery === 'off'
        ? { result: yield* this.#subsystem.run(this.path, program) }
        : yield* runWithRecovery(this.#subsystem, this.path, program, this.recovery);
    const {
      unitStatus,
      channelStatus,
      initialStatus,
      endingStatus,
      residual,
      conditionCode,
      data,
      measured,
      report,
    } = result;
    return {
      unitStatus: hex(unitStatus),
      channelStatus: hex(channelStatus),
      residual,
      data: hexOfBytes(data),
      sense: report.sense,
      initialStatus: hex(initialStatus),
      endingStatus: hex(endingStatus),
      conditionCode,
      ...(Object.keys(measured).length > 0 && { measured }),
      ...(this.recovery !== 'off' && { recovery }),
    };
  }

  *#repeat([times, ...words]: string[]): Process<Fields> {
    const program = programOf(words);
    const most = wholeIn(times, 1, 1_000_000, 'The number of times');
    // Recovery does not read the other way for a CCW that skips, so with it nothing is skipped.
    const quiet =
      this.recovery === 'off' ? program.map((each) => ({ ...each, skips: true })) : program;
    for (let done = 1; ; done++) {
      const fields = yield* this.#run(done === most ? program : quiet);
      if (done === most || fields.unitStatus !== '0C' || fields.channelStatus !== '00')
        return { ...fields, times: done };
    }
  }

  *#testIo(): Process<Fields> {
    const status = yield* this.#subsystem.testIo(this.path);
    this.#subsystem.world.trace.add(
      `Test I/O: ${status === null ? 'not operational' : `status ${hex(status)}`}`,
    );
    return {
      unitStatus: hex(status ?? 0),
      conditionCode: status === null ? 3 : Number(status !== 0),
    };
  }

  #select(words: string[]): void {
    const { controls, configuration } = this.#subsystem;
    const { unit, control, channel, rate } = optionsIn(words, [
      'unit',
      'control',
      'channel',
      'rate',
    ]);
    const chosen = control
      ? controls[wholeIn(control, 1, controls.length, 'The control') - 1]
      : this.path.control;
    if (!chosen) throw new Problem('invalid', 'There is no such control.');
    this.path = {
      control: chosen,
      unit: unit ? hexIn(unit, 1, 'The unit') : this.path.unit,
      channel: channel ? oneOf(channel, configuration.channels, 'The channel') : this.path.channel,
    };
    if (rate)
      this.#subsystem.kilobytesASecond = numberIn(rate, 1, 100_000, "The channel's rate in kB/s");
  }

  readonly verbs: Record<string, Verb> = {
    ccw: (words) => this.#run(programOf(words)),
    repeat: (words) => this.#repeat(words),
    sio: (words) => {
      const task = this.#subsystem.world.clock.start(this.#run(programOf(words)));
      this.#started = [...this.#started.filter(({ isDone }) => !isDone), task];
    },
    tio: () => this.#testIo(),
    hio: () => {
      if (this.isBusy) this.#subsystem.haltedAtMs ??= this.#subsystem.world.clock.nowMs;
    },
    select: (words) => {
      this.#select(words);
    },
    recovery: ([style]) => {
      const word = style === 'on' ? 'mvs' : style;
      this.recovery = oneOf(word, ['off', 'mvs', 'model-20'], 'The recovery');
    },
  };
}
