/** The CE panel of a 3803: MLM 75-001 to 75-004. */
import { hex } from '#shared/hex.ts';
import { isOdd } from '#shared/recording/character.ts';
import {
  CE_SWITCHES,
  CONTROL_CHECKS,
  DATA_FLOW_CHECKS,
  type CeAction,
  type CeSwitch,
  type CeView,
} from '#shared/simulator/ibm-view.ts';
import { bytesWritten, goDownMs } from '#shared/workbench/ce-dials.ts';
import { disassemble } from '#shared/workbench/disassembler.ts';
import { until, type Process, type Task } from '../clock.ts';
import { LARGEST_COUNT, ccw, type Ccw } from './ccw.ts';
import type { TapeControl } from './control.ts';
import { UnitStatus } from './ending.ts';
import { Op } from './opcodes.ts';
import type { Processor } from './processor.ts';
import type { Subsystem } from './subsystem.ts';

/** The ALUs run this far at a time. The idle loops are a few words long. */
const STEPS_A_RUN = 4096;
/** The ROS modes in which the ALUs wait for the panel. */
const HALTING_MODES = ['set-ic', 'step', 'cycle'];
const DATA_FLOW_LAMPS: Record<(typeof DATA_FLOW_CHECKS)[number], string[]> = {
  'P Comp': ['P Compare / C Compare', 'Overrun'],
  'MTE/LRC': ['Multiple Track Error / LRC'],
  'Env/ECC': ['Envelope Check / VRC'],
  Skew: ['Skew Error'],
  'Read VRC': ['Read/Write VRC'],
  CRC: ['End Data Check / CRC', 'CRC III'],
  'Wr Tgr': ['Write Trigger VRC'],
  'U Pgm': [
    'SAGC Check',
    'Slow Begin Read-Back Check',
    'Velocity Change During Write',
    'Command Status Reject',
    'No Block Detected',
    'Tach Start Failure',
    'Velocity Check',
  ],
};

export class CePanel {
  readonly switches = Object.fromEntries(
    Object.entries(CE_SWITCHES).map(([name, [first]]) => [name, first]),
  ) as Record<CeSwitch, string>;
  dials = 0;
  readonly #subsystem: Subsystem;
  readonly #control: TapeControl;
  /** By the positions of Data Entry Select. */
  readonly #registers = new Map<string, number>([1, 2, 3, 4].map((at) => [`cmnd-${at}`, 0x030]));
  /** As it was when Set ROS Mode was last raised. */
  #rosMode = 'norm';
  #isEnabled = false;
  #isCompareEqual = false;
  #next = 0;
  #isStopping = false;
  #note = '';
  #commands: Task | null = null;

  constructor(subsystem: Subsystem, control: TapeControl) {
    this.#subsystem = subsystem;
    this.#control = control;
  }

  get isRunning(): boolean {
    return this.#commands?.isDone === false;
  }

  get #isOffline(): boolean {
    return this.#subsystem.configuration.channels.every((channel) =>
      this.#control.disabled.has(channel),
    );
  }

  get #processor(): Processor {
    return this.#control.processors[this.switches.alu === '1' ? 0 : 1];
  }

  #isOn(name: CeSwitch): boolean {
    return this.switches[name] === 'on';
  }

  #register(name: string): number {
    return this.#registers.get(name) ?? 0;
  }

  set(name: CeSwitch, position: string): void {
    this.switches[name] = position;
    // Panel Enable takes only while ROS is in normal mode.
    if (name === 'panel') this.#isEnabled = position === 'on' && this.#rosMode === 'norm';
    if (name === 'interface-a' || name === 'interface-b') {
      const channel = name === 'interface-a' ? 'A' : 'B';
      if (position === 'disable') this.#control.disabled.add(channel);
      else this.#control.disabled.delete(channel);
    }
    if (!this.#isOffline) this.#commands?.cancel();
  }

  /** Runs both ALUs under the ROS mode, until it stops them. */
  #runAlus(): void {
    const control = this.#control;
    const chosen = this.#processor;
    const mode = this.#isEnabled ? this.#rosMode : 'norm';
    control.isHalted = mode === 'step' || mode === 'cycle';
    if (mode === 'step' || mode === 'cycle') {
      const address = chosen.ic;
      chosen.step();
      if (mode === 'cycle') chosen.ic = address;
      for (let step = 0; mode === 'step' && step < 64; step++) chosen.other.step();
      return;
    }
    for (let step = 0; step < STEPS_A_RUN && !control.isHalted; step++) {
      for (const processor of control.processors) processor.step();
      const isEqual = chosen.ic === this.#register('cmpr-reg') && this.switches.display === 'ic';
      const hasFailed =
        mode === 'rst-err'
          ? control.processors.some(({ errors }) => errors.size > 0)
          : chosen.errors.size > 0;
      this.#isCompareEqual ||= isEqual;
      if (mode === 'stop') control.isHalted = this.#isOn('stop-control') ? hasFailed : isEqual;
      if ((mode === 'rst-cmpr' && isEqual) || (mode === 'rst-err' && hasFailed))
        for (const processor of control.processors) processor.trap();
    }
  }

  #program(code: number): { isContinuous: boolean; program: Ccw[] } {
    const isLoop = code === Op.loopWriteToRead;
    const isWrite = isLoop || code === Op.write;
    const isJumpered = isLoop ? !this.#isOn('jumper-lwr-gaps') : this.#isOn('jumper-continuous');
    const isCounted = (code & 1) !== 0 && !isJumpered;
    const length = isCounted ? bytesWritten(this.#register('byte-cnt')) : LARGEST_COUNT;
    const byte = this.#register('wr-data') >> 4;
    const data = Uint8Array.from({ length: isWrite ? length : 4 }, (_, at) =>
      this.switches.pattern === 'ripple' ? at : byte,
    );
    return { isContinuous: isJumpered && isWrite, program: [ccw(code, length, { data })] };
  }

  *#cycle(): Process {
    const control = this.#control;
    this.#note = '';
    for (;;) {
      const entry = this.#register(`cmnd-${this.#next + 1}`);
      const { isContinuous, program } = this.#program(entry >> 4);
      const { unitStatus, initialStatus, conditionCode } = yield* this.#subsystem.run(
        { control, channel: 'CE', unit: entry & 0xf },
        program,
      );
      const isContingent = (initialStatus & UnitStatus.statusModifier) !== 0;
      if (isContingent && this.#rosMode === 'rst-cmpr' && this.#register('cmpr-reg') === 0x302) {
        control.reset();
        if (!this.#isOn('jumper-restart')) return;
      } else if (conditionCode !== 0) {
        this.#note = `Command ${this.#next + 1} was not taken (status ${hex(initialStatus)}), so the panel cannot step on.`;
        return;
      } else if (!isContinuous) this.#next = (this.#next + 1) % 4;

      if (unitStatus & UnitStatus.unitException && !this.#isOn('jumper-exception'))
        this.#note = 'Stopped on unit exception.';
      if (unitStatus & UnitStatus.unitCheck && this.#isOn('stop-data'))
        this.#note = 'Stopped on a data flow check.';
      if (this.#note || (!isContinuous && (this.switches.cycling === 'single' || this.#isStopping)))
        return;
      yield isContinuous ? 0.1 : goDownMs(this.#register('wr-data'));
      yield* until(() => !control.isHalted);
    }
  }

  readonly #actions: Record<CeAction, () => void> = {
    set: () => this.#registers.set(this.switches.entry, this.dials),
    'set-mode': () => {
      if (!this.#isEnabled && this.switches.ros !== 'norm') return;
      this.#rosMode = this.switches.ros;
      this.#isEnabled = this.#isOn('panel');
      if (this.#rosMode === 'set-ic') this.#processor.ic = this.#register('cmpr-reg') & 0x7ff;
      if (HALTING_MODES.includes(this.#rosMode)) this.#control.isHalted = true;
      else this.#runAlus();
    },
    reset: () => {
      if (!this.#isEnabled) return;
      this.#commands?.cancel();
      this.#control.reset();
      this.#next = 0;
      this.#note = '';
      if (!HALTING_MODES.includes(this.#rosMode)) this.#runAlus();
    },
    step: () => {
      this.#isCompareEqual = false;
      if (this.#isEnabled) this.#runAlus();
    },
    start: () => {
      this.#isStopping = false;
      if (this.#isEnabled && this.#isOffline && !this.isRunning)
        this.#commands = this.#subsystem.world.clock.start(this.#cycle());
    },
    stop: () => {
      this.#isStopping = true;
    },
  };

  operate(action: CeAction): void {
    this.#actions[action]();
  }

  get #indicators(): number {
    const processor = this.#processor;
    const isFirst = this.switches.alu === '1';
    const bus = (data: string, tags: number) => (processor.register(data) << 4) | (tags & 0xf);
    const withParity = (byte: number) => (byte << 4) | (isOdd(byte) ? 0 : 8);
    const shown: Record<string, number> = {
      'ce-reg': this.#register(this.switches.entry),
      'cmpr-reg': this.#register('cmpr-reg'),
      ic: processor.ic,
      'bus-in': isFirst
        ? bus('CBI', processor.register('CTI'))
        : bus('TUBI', processor.other.register('TUADR')),
      'bus-out': isFirst ? bus('CBO', 0) : bus('TUBO', processor.register('TUTAG')),
      'hi-ros': withParity(processor.word >> 8),
      'low-ros': withParity(processor.word & 0xff),
    };
    return shown[this.switches.display] ?? 0;
  }

  get #caption(): string {
    const { ic, word, a, d } = this.#processor;
    if (this.#control.isHalted) {
      const { text, meaning } = disassemble(word, this.switches.alu === '1' ? 1 : 2);
      return `ALU${this.switches.alu} is stopped at ${hex(ic, 3)}, before ${hex(word, 4)} ${text}. ${meaning} A is ${hex(a)} and D is ${hex(d)}.`;
    }
    if (!this.#isEnabled)
      return this.#isOn('panel')
        ? 'Set ROS Mode to Norm, and raise Set ROS Mode, to enable the panel.'
        : 'Turn Panel Enable on. Registers can be set without it.';
    if (!this.#isOffline) return 'Disable the interfaces before giving commands from the panel.';
    const commands = [1, 2, 3, 4].map((at) => hex(this.#register(`cmnd-${at}`), 3)).join(' ');
    return `${this.#note} Commands ${commands}. ${this.isRunning ? `Running command ${this.#next + 1}.` : `Start gives command ${this.#next + 1}.`}`.trim();
  }

  view(): CeView {
    const isTest = this.#isOn('lamp-test');
    const { flow } = this.#control;
    return {
      switches: { ...this.switches },
      dials: hex(this.dials, 3),
      indicators: isTest ? 0xfff : this.#indicators,
      isPanelEnabled: isTest || this.#isEnabled,
      areInterfacesDisabled: isTest || this.#isOffline,
      isCompareEqual: isTest || this.#isCompareEqual,
      controlChecks: CONTROL_CHECKS.filter((check) => isTest || this.#processor.errors.has(check)),
      dataFlowChecks: DATA_FLOW_CHECKS.filter(
        (lamp) => isTest || DATA_FLOW_LAMPS[lamp].some((name) => flow.latches.has(name)),
      ),
      caption: this.#caption,
    };
  }
}
