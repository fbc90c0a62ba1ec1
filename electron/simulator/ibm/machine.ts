/** An IBM subsystem as a script or the screen sees it. The keys, the reel and the tester are those of the selected unit. */
import { hex } from '#shared/hex.ts';
import { Problem } from '#shared/problem.ts';
import type { ModeId } from '#shared/recording/modes.ts';
import {
  CE_ACTIONS,
  CE_SWITCHES,
  TESTER_SWITCHES,
  UNIT_KEYS,
  type CeAction,
} from '#shared/simulator/ibm-view.ts';
import type { MachineView } from '#shared/simulator/view.ts';
import type { Check } from '../check.ts';
import { HOUR_MS, type Process } from '../clock.ts';
import type { Fields, Machine, Verb, World } from '../machine.ts';
import type { Reel } from '../reel.ts';
import { hexIn, keyOf, numberIn, oneOf, wholeIn } from '../words.ts';
import { captionOf } from './caption.ts';
import { CePanel } from './ce-panel.ts';
import { Channel } from './channel-verbs.ts';
import { checksOf } from './checks/index.ts';
import { configurationOf } from './configuration.ts';
import { FieldTester } from './field-tester.ts';
import { columnVacuum } from './mechanism.ts';
import { makeReady } from './site-job.ts';
import { Subsystem } from './subsystem.ts';
import type { TapeUnit } from './unit.ts';

const isCeAction = (word: string): word is CeAction => CE_ACTIONS.some((action) => action === word);

export class IbmMachine implements Machine {
  readonly name: string;
  readonly model: string;
  readonly features: string[];
  readonly condition: Machine['condition'];
  readonly checks: Record<string, Check>;
  readonly verbs: Record<string, Verb>;
  readonly tapePath = [
    'read-write-head',
    'erase-head',
    'cleaner-block',
    'tape-guide',
    'capstan',
    'air-bearing',
    'bot-eot-window',
  ].map((part) => `3420/${part}`);
  readonly #subsystem: Subsystem;
  readonly #channel: Channel;
  readonly #panels: CePanel[];
  readonly #testers: FieldTester[];

  constructor(words: string[], world: World) {
    const configuration = configurationOf(words);
    const subsystem = new Subsystem(configuration, world);
    this.#subsystem = subsystem;
    const [control] = subsystem.controls;
    const [unit] = subsystem.units;
    if (!control || !unit) throw new Error('A subsystem has a control and a unit.');
    this.#channel = new Channel(subsystem, { control, channel: 'A', unit: 0 });
    this.#panels = subsystem.controls.map((each) => new CePanel(subsystem, each));
    this.#testers = subsystem.units.map((each) => {
      const tester = new FieldTester(each, world);
      const announce = each.onReady;
      each.onReady = () => {
        announce();
        if (each.isOffline) tester.follow();
      };
      return tester;
    });
    const { modes, id } = unit.configuration;
    const has = {
      'seven-track': modes.includes('seven-800'),
      'dual-density': modes.length === 2,
      'nine-track-nrzi': configuration.hasNrzi,
      'two-channel-switch': configuration.channels.length > 1,
      'device-switch': configuration.controls > 1,
    };
    this.name = configuration.name;
    this.model = id;
    this.condition = subsystem.condition;
    this.features = Object.entries(has).flatMap(([feature, isThere]) => (isThere ? feature : []));
    this.checks = checksOf(subsystem, this.#channel.path, unit);
    this.verbs = { ...this.#channel.verbs, ...this.#ownVerbs() };
  }

  /** An address with no unit on it can be selected, but has no keys to press and takes no reel. */
  #ofUnit<Part>(parts: readonly Part[], address = this.#channel.path.unit): Part {
    const part = parts[address];
    if (!part) throw new Problem('invalid', `There is no unit at address ${hex(address, 1)}.`);
    return part;
  }

  get #unit(): TapeUnit {
    return this.#ofUnit(this.#subsystem.units);
  }

  get #unitIfAny(): TapeUnit | undefined {
    return this.#subsystem.units[this.#channel.path.unit];
  }

  #only3803<Part>(part: Part | undefined): Part {
    if (!part || this.#subsystem.configuration.is2400)
      throw new Problem('invalid', 'Only a 3803 and its 3420s have that.');
    return part;
  }

  get #panel(): CePanel | undefined {
    return this.#panels[this.#channel.path.control.number - 1];
  }

  get nativeMode(): ModeId {
    return this.#unit.configuration.modes[0];
  }

  get reel(): Reel | null {
    return this.#unit.reel;
  }

  get isIdle(): boolean {
    return (
      !this.#channel.isBusy &&
      this.#subsystem.units.every(({ job }) => !job) &&
      !this.#panels.some(({ isRunning }) => isRunning)
    );
  }

  mount(reel: Reel | null): void {
    this.#unit.mount(reel);
  }

  afterWork(): void {
    this.#subsystem.controls[0]?.reset();
  }

  *#load(): Process {
    yield* makeReady(this.#unit);
  }

  #ce(word: string): void {
    const panel = this.#only3803(this.#panel);
    const [name = '', position] = word.toLowerCase().split('=');
    if (isCeAction(name)) panel.operate(name);
    else if (name === 'dials') panel.dials = hexIn(position, 3, 'The dials');
    else {
      const known = keyOf(
        name,
        CE_SWITCHES,
        `Besides dials and ${CE_ACTIONS.join(', ')}, a switch`,
      );
      panel.set(known, oneOf(position, CE_SWITCHES[known], `The ${known} switch`));
    }
  }

  #tester(word: string): void {
    const tester = this.#only3803(this.#ofUnit(this.#testers));
    const [name = '', position] = word.toLowerCase().split('=');
    if (name === 'up' || name === 'down') tester.knobs[name] = numberIn(position, 0, 1, 'The knob');
    else {
      const known = keyOf(name, TESTER_SWITCHES, 'Besides up and down, a switch');
      tester.set(known, oneOf(position, TESTER_SWITCHES[known], `The ${known} switch`));
    }
  }

  /** `ros 1 000=0055 001=A001` loads words into an ALU. `ros own` brings back the project's programs. */
  #ros([alu, ...words]: string[]): void {
    const control = this.#only3803(this.#channel.path.control);
    if (alu === 'own') {
      control.loadOwnMicroprograms();
      return;
    }
    const source = words
      .map((word) => word.split('='))
      .map(
        ([address, value]) =>
          ` ORG ${hexIn(address, 3, 'The address')}\n DC ${hexIn(value, 4, 'The word')}`,
      );
    control.processors[wholeIn(alu, 1, 2, 'The ALU') - 1]?.load(source.join('\n'));
    control.reset();
  }

  #ownVerbs(): Record<string, Verb> {
    return {
      load: () => this.#load(),
      keys: (words) => {
        for (const key of words.map((word) => oneOf(word, UNIT_KEYS, 'A key')))
          this.#ofUnit(this.#testers).press(key);
      },
      ce: (words) => {
        for (const word of words) this.#ce(word);
        const view = this.#only3803(this.#panel).view();
        const {
          controlChecks,
          dataFlowChecks,
          isPanelEnabled,
          areInterfacesDisabled,
          isCompareEqual,
        } = view;
        return {
          indicators: hex(view.indicators, 3),
          controlChecks,
          dataFlowChecks,
          isPanelEnabled,
          areInterfacesDisabled,
          isCompareEqual,
        };
      },
      tester: (words) => {
        for (const word of words) this.#tester(word);
        return { signal: this.#only3803(this.#ofUnit(this.#testers)).signal };
      },
      ros: (words) => {
        this.#ros(words);
      },
      patch: ([alu, address, word, control]) => {
        const processor = this.#only3803(
          this.#channel.path.control.processors[wholeIn(alu, 1, 2, 'The ALU') - 1],
        );
        processor.patches.set(hexIn(address, 3, 'The address'), {
          word: hexIn(word, 4, 'The word'),
          control: control ? oneOf(control, ['enter', 'return'] as const, 'The control') : null,
        });
      },
      switch: ([control, unit, position]) => {
        const { controls } = this.#subsystem;
        const { switchedOff } = this.#only3803(
          controls[wholeIn(control, 1, controls.length, 'The control') - 1],
        );
        if (oneOf(position, ['on', 'off'], 'The switch') === 'off')
          switchedOff.add(hexIn(unit, 1, 'The unit'));
        else switchedOff.delete(hexIn(unit, 1, 'The unit'));
      },
    };
  }

  status(): Fields {
    const interrupts = this.#subsystem.controls.flatMap(({ number, interrupts: own }) =>
      own.splice(0).map((each) => ({ control: number, ...each })),
    );
    return { lamps: this.#unitIfAny?.lamps ?? [], ...(interrupts.length > 0 && { interrupts }) };
  }

  view(): MachineView {
    const { configuration, controls, units, world, kilobytesASecond } = this.#subsystem;
    const { path, recovery } = this.#channel;
    // While an empty address is selected, the screen draws the first unit.
    const shown = this.#unitIfAny ? path.unit : 0;
    const [unit, tester] = [this.#ofUnit(units, shown), this.#ofUnit(this.#testers, shown)];
    const lean = 0.22 * Math.sign(unit.tape.ips);
    return {
      family: 'ibm',
      lamps: unit.lamps,
      caption: captionOf(unit),
      columns: unit.state === 'loaded' ? [0.55 + lean, 0.55 - lean] : null,
      isWindowOpen: unit.state === 'empty' && unit.job !== 'load',
      vacuum: unit.state === 'loaded' || unit.job === 'load' ? columnVacuum(unit.hardware) : 0,
      meterHours: { unit: unit.updateMeter(), control: world.clock.nowMs / HOUR_MS },
      ce: configuration.is2400 ? null : (this.#panel?.view() ?? null),
      tester: configuration.is2400 ? null : tester.view(),
      path: {
        unit: path.unit,
        control: path.control.number,
        channel: path.channel,
        recovery,
        rate: kilobytesASecond,
      },
      subsystem: {
        units: units.map((each) => each.configuration.name),
        controls: controls.length,
        channels: configuration.channels,
        switchedOff: controls.flatMap(({ number, switchedOff }) =>
          [...switchedOff].map((address) => `${number}:${address}`),
        ),
      },
      reel: unit.tape.view(unit.reel, unit.state !== 'empty'),
      load: unit.loader.sequence.view(),
    };
  }
}
