/** The parts of one 292X, its status, and the one job that it does at a time. */
import { hex } from '#shared/hex.ts';
import { tracksIn } from '#shared/recording/character.ts';
import { until, type Process, type Task } from '../clock.ts';
import { Condition } from '../condition.ts';
import { JobSlot } from '../job-slot.ts';
import type { World } from '../machine.ts';
import type { Configuration } from './configuration.ts';
import { ended } from './ending.ts';
import { FAULTS } from './faults.ts';
import { Formatter } from './formatter.ts';
import { HEALTHY, type Hardware } from './hardware.ts';
import { Loader } from './loader.ts';
import { Power } from './power.ts';
import { SignalPath } from './signal-path.ts';
import { Streaming, type Density } from './streaming.ts';
import { Transport } from './transport.ts';
import { FUNCTIONAL_CODE, Trouble, faultCode } from './trouble.ts';

export interface Posted {
  code: string;
  sentence: string;
  isMachineCheck: boolean;
}

const SPEED_CHANGE_MS = 300;
export const STATUS_BUFFER_BYTES = 16;

export class Drive {
  readonly world: World;
  readonly configuration: Configuration;
  readonly condition: Condition<Hardware>;
  readonly power: Power;
  readonly transport: Transport;
  readonly loader: Loader;
  readonly streaming: Streaming;
  readonly path: SignalPath;
  readonly formatter: Formatter;

  isOnline = false;
  densityKey: Density | 'system' = 'system';
  /** The fault code in the display. */
  posted: Posted | null = null;
  lastTest = { routine: 0, returnCode: 0 };
  /** Status A, B and C, one after the other. */
  readonly statusBuffers = new Uint8Array(3 * STATUS_BUFFER_BYTES);
  /** The tracks of the all-ones pattern that a maintenance routine left on the tape. */
  patternTracks: number | null = null;
  readonly #slot: JobSlot;

  constructor(configuration: Configuration, world: World) {
    this.world = world;
    this.configuration = configuration;
    this.#slot = new JobSlot(world.clock);
    this.condition = new Condition(HEALTHY, FAULTS, configuration.name);
    const hardware = () => this.condition.now;
    this.power = new Power(world, hardware);
    this.transport = new Transport(world, hardware, this.power);
    this.loader = new Loader(world, hardware, this.transport);
    this.streaming = new Streaming(world.clock, configuration.hasCache ? 3000 : 6000);
    this.path = new SignalPath(world, hardware, this.transport);
    this.formatter = new Formatter({
      hardware,
      transport: this.transport,
      path: this.path,
      streaming: this.streaming,
    });
    this.transport.mount(null);
    this.setDefaults();
  }

  get hardware(): Hardware {
    return this.condition.now;
  }

  get job(): string | null {
    return this.#slot.name;
  }

  get isMachineCheck(): boolean {
    return this.posted?.isMachineCheck === true;
  }

  /** Whether that is why a code is showing. */
  get missedWatchdog(): boolean {
    return this.posted !== null && this.power.missedLastKick;
  }

  get isReady(): boolean {
    const isMoving =
      this.transport.isRewinding || ['load', 'rewind', 'unload'].includes(this.job ?? '');
    return this.transport.isLoaded && !isMoving && !this.isMachineCheck && this.power.logicRuns;
  }

  /** At power-up and at every load (2.4.8, 3.9.1). */
  setDefaults(): void {
    const [speed, gap = '1'] = (this.configuration.get('speed') ?? '50').split('/');
    this.transport.speedIps = speed === '100' ? 100 : 50;
    this.streaming.gapChoice = Number(gap) - 1;
    this.densityKey = 'system';
    this.formatter.density = 'pe';
    this.formatter.wanted = 'pe';
    this.formatter.isWriteStatus = false;
    this.formatter.isBackward = false;
  }

  *setSpeed(ips: 50 | 100): Process {
    if (ips === this.transport.speedIps) return;
    this.transport.speedIps = ips;
    if (this.transport.isLoaded) yield SPEED_CHANGE_MS;
    this.transport.settleArms();
  }

  *load(): Process {
    this.setDefaults();
    yield* this.loader.load(this.configuration.isHorizontal);
  }

  /** Shows a fault code, and fills the status buffers. Only A-8's use is the manual's (4.4.17.3.3). */
  post(trouble: Trouble, routine: number, isMachineCheck: boolean): void {
    const { rejectCode, deadTracks, dataCheck } = this.formatter.last;
    const code = faultCode(routine, trouble.returnCode);
    this.posted = { code, sentence: trouble.message, isMachineCheck };
    this.lastTest = { routine, returnCode: trouble.returnCode };
    this.statusBuffers.fill(0).set([rejectCode, deadTracks, tracksIn(deadTracks).length]);
    this.statusBuffers[8] = Number(dataCheck);
    this.statusBuffers.set(trouble.compared?.expected ?? [], STATUS_BUFFER_BYTES);
    this.statusBuffers.set(trouble.compared?.found ?? [], 2 * STATUS_BUFFER_BYTES);
    const during =
      routine === FUNCTIONAL_CODE ? 'Machine check' : `Routine ${hex(routine)} stopped with`;
    this.world.trace.add(`${during} ${code}. ${trouble.message}`, { isFault: true, code });
  }

  /** Trouble outside the diagnostics is a machine check. Gives it back, or the result. */
  *guarded<Result>(process: Process<Result>): Process<Result | Trouble> {
    try {
      this.power.kickWatchdog();
      return yield* process;
    } catch (error) {
      if (!(error instanceof Trouble)) throw error;
      this.transport.dropServos();
      this.formatter.last = ended();
      this.post(error, FUNCTIONAL_CODE, true);
      return error;
    }
  }

  stop(): void {
    this.#slot.stop();
  }

  begin<Result>(name: string, process: Process<Result>): Task<Result> {
    return this.#slot.begin(name, process);
  }

  /** Gives undefined if the job was stopped, as by RESET. */
  *carryOut<Result>(name: string, process: Process<Result>): Process<Result | undefined> {
    const task = this.begin(name, process);
    yield* until(() => task.isDone);
    return task.result;
  }
}
