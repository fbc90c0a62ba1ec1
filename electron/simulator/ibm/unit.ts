/** A tape unit: its reels, columns, keys and lamps, and the latches that its sense bytes show. */
import type { ModeId } from '#shared/recording/modes.ts';
import type { UnitKey, UnitLamp } from '#shared/simulator/ibm-view.ts';
import { UNLOAD_SECONDS } from '#shared/workbench/tape-units.ts';
import type { Process, Task } from '../clock.ts';
import { LoadSequence } from '../load-sequence.ts';
import type { World } from '../machine.ts';
import { LEADER_INCHES, type Reel } from '../reel.ts';
import { TapeMotion } from '../tape-motion.ts';
import type { UnitConfiguration } from './configuration.ts';
import type { Hardware } from './hardware.ts';
import {
  columnVacuum,
  hasPowerCheck,
  isPowered,
  light,
  pressure,
  reelTorque,
  sees,
  supplyVacuum,
} from './mechanism.ts';

/** The steps follow the bits of sense byte 21. `share` is of the model's load time. The timers are the simulator's. */
const STEPS = {
  window: {
    name: 'Close the window and latch the reel',
    waitsOn: 'Window switch, lamp and power',
    timerMs: 3000,
    share: 0.15,
    shows: ['Load Button'],
  },
  thread: {
    name: 'Blow the leader through the path',
    waitsOn: 'Tape present, by the fibre optics',
    timerMs: 5000,
    share: 0.25,
    shows: ['Right Reel Turning'],
  },
  wrap: {
    name: 'Wrap the left reel',
    waitsOn: 'Reels-loaded switch',
    timerMs: 5000,
    share: 0.2,
    shows: ['Tape Present', 'Left Reel Turning'],
  },
  columns: {
    name: 'Draw the loops into the columns',
    waitsOn: 'Column vacuum switches and air bearing pressure',
    timerMs: 4000,
    share: 0.2,
    shows: ['Reels Loaded'],
  },
  marker: {
    name: 'Rewind to load point',
    waitsOn: 'BOT photocell',
    timerMs: 8000,
    share: 0.2,
    shows: ['Load Rewind'],
  },
};
type StepId = keyof typeof STEPS;

const FULL_REEL_INCHES = 2400 * 12;
const HOUR_MS = 3_600_000;

export class TapeUnit {
  reel: Reel | null = null;
  state: 'empty' | 'threaded' | 'loaded' = 'empty';
  hasRunOff = false;
  /** The START key's latch. */
  isStarted = false;
  /** Switched off line at the logic gate, as for the field tester. */
  isOffline = false;
  isSelected = false;
  isWriteStatus = false;
  isBackward = false;
  mode: ModeId;
  /** The control that has it just now. */
  committedTo: number | null = null;
  /** The controls that are trying to select it at this instant. */
  readonly requests = new Set<number>();
  /** Sense bits, by name. They stay until the next load. */
  readonly latches = new Set<string>();
  /** Called when it becomes ready. */
  onReady: () => void = () => undefined;
  readonly configuration: UnitConfiguration;
  readonly tape: TapeMotion;
  readonly sequence: LoadSequence<StepId>;
  readonly #world: World;
  readonly #hardware: () => Hardware;
  #job: { name: string; task: Task } | null = null;
  #meter = { ms: 0, sinceMs: 0, wasRunning: false };

  constructor(configuration: UnitConfiguration, world: World, hardware: () => Hardware) {
    this.configuration = configuration;
    this.#world = world;
    this.#hardware = hardware;
    this.tape = new TapeMotion(world.clock);
    this.sequence = new LoadSequence(world.clock, STEPS);
    [this.mode] = configuration.modes;
    this.mount(null);
  }

  get hardware(): Hardware {
    return this.#hardware();
  }

  /** "load", "rewind", "unload", or what a control or the tester has it doing by itself. */
  get job(): string | null {
    return this.#job && !this.#job.task.isDone ? this.#job.name : null;
  }

  get isReady(): boolean {
    return (
      this.state === 'loaded' &&
      this.isStarted &&
      this.job !== 'load' &&
      this.job !== 'unload' &&
      isPowered(this.hardware) &&
      !hasPowerCheck(this.hardware)
    );
  }

  get isAtLoadPoint(): boolean {
    return this.state === 'loaded' && this.tape.inches === 0 && this.tape.ips === 0;
  }

  get eotInches(): number {
    return this.reel && sees(this.hardware, this.hardware.eotSensor)
      ? this.reel.eotInches
      : Infinity;
  }

  get isPastEot(): boolean {
    return this.state === 'loaded' && this.tape.inches >= this.eotInches;
  }

  get isFileProtected(): boolean {
    return this.state === 'loaded' && !(this.reel?.hasRing && this.hardware.fileProtectPinWorks);
  }

  get hasSiteTape(): boolean {
    return this.reel?.isKnownGood === false;
  }

  get lamps(): UnitLamp[] {
    const on: Record<UnitLamp, boolean> = {
      READY: this.isReady,
      SELECT: this.isSelected,
      FILE_PROTECT: this.isFileProtected,
      LOAD_CHECK: this.latches.has('Load Check'),
      TAPE_INDICATE: this.isPastEot,
      POWER: true,
    };
    return isPowered(this.hardware)
      ? (Object.keys(on) as UnitLamp[]).filter((lamp) => on[lamp])
      : [];
  }

  /** Brings the usage meter up to date, and gives its hours. It runs while tape is loaded and away from load point (MLM 40-003). */
  updateMeter(): number {
    const { ms, sinceMs, wasRunning } = this.#meter;
    const { nowMs } = this.#world.clock;
    this.#meter = {
      ms: ms + (wasRunning ? nowMs - sinceMs : 0),
      sinceMs: nowMs,
      wasRunning: this.state === 'loaded' && !this.isAtLoadPoint && !this.isOffline,
    };
    return this.#meter.ms / HOUR_MS;
  }

  begin(name: string, process: Process<unknown>): Task {
    this.stop();
    const task = this.#world.clock.start(process);
    this.#job = { name, task };
    return task;
  }

  stop(): void {
    this.#job?.task.cancel();
  }

  mount(reel: Reel | null): void {
    this.stop();
    Object.assign(this, {
      reel,
      state: 'empty',
      hasRunOff: false,
      isStarted: false,
      isWriteStatus: false,
      isBackward: false,
    });
    this.latches.clear();
    this.sequence.begin([]);
    this.tape.inches = -LEADER_INCHES;
  }

  /** Tape leaves the columns, and the unit drops ready. Always gives false. */
  dump(...causes: string[]): false {
    for (const cause of causes) this.latches.add(cause);
    Object.assign(this, { state: this.state === 'empty' ? 'empty' : 'threaded', isStarted: false });
    return false;
  }

  /** The reels must keep the loops in the columns, which is hardest at rewind speed. */
  #holdsLoops(isFast: boolean): boolean {
    const h = this.hardware;
    if (light(h) < 0.2) return this.dump('Lamp Failure');
    if (pressure(h) < 0.7 || !h.airBearingSwitchWorks) return this.dump('Air Bearing Pressure');
    if (reelTorque(h, 'right') * h.hubGrip < 0.5 || (isFast && !h.reelTachWorks))
      return this.dump('Tape Bottom Right');
    return (
      (reelTorque(h, 'left') > 0.5 &&
        h.columnSwitchWorks &&
        columnVacuum(h) > (isFast ? 0.8 : 0.65)) ||
      this.dump('Tape Bottom Left')
    );
  }

  /** Gives false if the unit dropped ready on the way. */
  *move(
    to: number,
    ms = (Math.abs(to - this.tape.inches) * 1000) / this.configuration.ips,
  ): Process<boolean> {
    const from = this.tape.inches;
    const stop = Math.max(Math.min(to, this.reel?.endInches ?? 0), -LEADER_INCHES);
    const isFast = Math.abs(stop - from) > 240 && Math.abs(to - from) / ms > 0.3;
    const isLoaded = () => this.state === 'loaded';
    if (!isLoaded() || !this.#holdsLoops(isFast)) return false;
    yield* this.tape.move(
      stop,
      stop === to ? ms : (Math.abs(stop - from) * 1000) / this.configuration.ips,
    );
    this.updateMeter();
    if (stop === to) return isLoaded();
    Object.assign(this, { state: 'empty', hasRunOff: to > 0 });
    return this.dump(to > 0 ? 'Tape Bottom Right' : 'Tape Bottom Left');
  }

  get #seesBot(): boolean {
    return (
      sees(this.hardware, this.hardware.botSensor) &&
      (this.hardware.hasBotMarker || !this.hasSiteTape)
    );
  }

  *rewind(): Process<boolean> {
    const { rewindSeconds, ips } = this.configuration;
    const fast = this.hardware.radiusSensor > 0.5 ? FULL_REEL_INCHES / rewindSeconds : ips;
    Object.assign(this, { isWriteStatus: false, isBackward: !this.isAtLoadPoint });
    return (
      this.isAtLoadPoint ||
      (yield* this.move(this.#seesBot ? 0 : -Infinity, (this.tape.inches * 1000) / fast))
    );
  }

  *unload(): Process {
    this.isStarted = false;
    if (this.state === 'loaded') yield* this.rewind();
    if (this.state === 'empty') return;
    this.state = 'threaded';
    yield* this.tape.move(-LEADER_INCHES, UNLOAD_SECONDS * 1000);
    Object.assign(this, { state: 'empty', isBackward: false });
    this.latches.clear();
  }

  #answers(step: StepId): boolean {
    const h = this.hardware;
    const isThreadable =
      this.reel !== null && !this.hasRunOff && (h.leaderIsSound || !this.hasSiteTape);
    return {
      window: h.windowCloses && light(h) > 0.2,
      thread: isThreadable && supplyVacuum(h) > 0.4 && reelTorque(h, 'right') > 0 && sees(h, 1),
      wrap: reelTorque(h, 'left') > 0 && h.reelsLoadedSwitchWorks,
      columns:
        columnVacuum(h) > 0.65 &&
        h.columnSwitchWorks &&
        pressure(h) > 0.7 &&
        h.airBearingSwitchWorks,
      marker: this.#seesBot,
    }[step];
  }

  *#load(): Process {
    const h = this.hardware;
    const steps = (Object.keys(STEPS) as StepId[]).filter(
      (id) => this.state === 'empty' || (id !== 'thread' && id !== 'wrap'),
    );
    this.latches.clear();
    this.sequence.begin(steps);
    for (const id of steps) {
      const { share, shows } = STEPS[id];
      const ms = share * this.configuration.loadSeconds * 1000;
      const turns = (name: string) =>
        !name.endsWith('Reel Turning') ||
        reelTorque(h, name.startsWith('Left') ? 'left' : 'right') > 0;
      for (const name of shows.filter(turns)) this.latches.add(name);
      const work =
        id === 'wrap'
          ? this.tape.move(24, ms)
          : id === 'marker' && this.#seesBot
            ? this.tape.move(0, Math.max(ms, this.tape.inches * 2))
            : ms;
      if (!(yield* this.sequence.step(id, work, () => this.#answers(id)))) {
        const isAirLow = id === 'columns' && (pressure(h) < 0.7 || !h.airBearingSwitchWorks);
        this.dump(
          'Load Check',
          'Load Failure',
          ...(light(h) < 0.2 ? ['Lamp Failure'] : []),
          ...(isAirLow ? ['Air Bearing Pressure'] : []),
        );
        this.state = 'empty';
        this.#world.trace.add(`Load check at "${STEPS[id].name}".`, { isFault: true });
        return;
      }
      if (id !== 'window') this.state = id === 'columns' || id === 'marker' ? 'loaded' : 'threaded';
    }
    this.latches.clear();
    Object.assign(this, {
      mode: this.configuration.modes[0],
      isWriteStatus: false,
      isBackward: false,
    });
    this.#job = null;
    if (this.isStarted) this.onReady();
  }

  /** Only RESET works on a unit that is ready. */
  press(key: UnitKey): void {
    if (!isPowered(this.hardware) || hasPowerCheck(this.hardware)) return;
    if (key === 'RESET') {
      if (this.isReady) this.latches.add('Reset Key');
      this.stop();
      this.isStarted = false;
      for (const name of ['Load Check', 'Load Failure']) this.latches.delete(name);
    } else if (
      key === 'START' &&
      !this.isStarted &&
      (this.state === 'loaded' || this.job === 'load')
    ) {
      this.isStarted = true;
      this.latches.delete('Reset Key');
      if (this.isReady) this.onReady();
    } else if (this.isStarted || this.job !== null) return;
    else if (key === 'UNLOAD') this.begin('unload', this.unload());
    else if (key === 'LOAD')
      this.begin(
        this.state === 'loaded' ? 'rewind' : 'load',
        this.state === 'loaded' ? this.rewind() : this.#load(),
      );
  }
}
