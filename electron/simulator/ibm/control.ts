/** A tape control: selection, the two-channel and device switches, and the status that it presents. */
import { hex } from '#shared/hex.ts';
import type { ControlCheck } from '#shared/simulator/ibm-view.ts';
import type { Process } from '../clock.ts';
import type { World } from '../machine.ts';
import type { Chain } from './chain.ts';
import { carryOut } from './commands.ts';
import type { Configuration } from './configuration.ts';
import { DataFlow } from './data-flow.ts';
import { UnitStatus, type Ending, type Order } from './ending.ts';
import type { Hardware } from './hardware.ts';
import { isPowered } from './mechanism.ts';
import { MICROPROGRAMS, OWN_PATCH } from './microprograms.ts';
import { Op, isSense } from './opcodes.ts';
import { Processor } from './processor.ts';
import { Reader } from './reader.ts';
import { senseOf } from './sense.ts';
import type { TapeUnit } from './unit.ts';
import { Writer } from './writer.ts';

/** The CE panel stands in for a channel. */
export type Interface = 'A' | 'B' | 'CE';

const SELECTION_MS = 0.03;
const STEPS_A_COMMAND = 24;

const SENSE_OF_CHECK: Record<ControlCheck, string> = {
  'B Bus': 'B Bus / LSR Parity',
  'Lo IC/ROS': 'Low ROS / IC Parity',
  'Hi IC/ROS': 'High ROS / IC Parity',
  'U Pgm': 'Microprogram Detected Error',
  'D Bus': 'D Bus Parity',
  BOC: 'Branch-on-Condition Error',
};

export class TapeControl {
  readonly flow: DataFlow;
  readonly writer: Writer;
  readonly reader: Reader;
  readonly processors: [Processor, Processor];
  readonly disabled = new Set<Interface>();
  /** The units that its toggle switches keep from it. */
  readonly switchedOff = new Set<number>();
  reservedTo: Interface | null = null;
  /** While the ALUs are stopped from the CE panel, nothing is answered. */
  isHalted = false;
  /** The units that owe a device end, and to which channel. */
  readonly owedDeviceEnds = new Map<number, Interface>();
  /** Status that has been presented outside a channel program. */
  readonly interrupts: { channel: Interface; unit: number; status: string }[] = [];
  /** From 1. The lower wins a tie for a unit. */
  readonly number: number;
  readonly configuration: Configuration;
  readonly #world: World;
  readonly #units: readonly TapeUnit[];
  readonly #hardware: () => Hardware;
  #connectedTo: Interface | null = null;
  #contingent: { channel: Interface; unit: number } | null = null;
  readonly #owedControlUnitEnds = new Set<Interface>();
  /** The chains whose Set Diagnose blocks interrupts, and what waits for them to end. */
  readonly #blocking = new Set<Chain>();
  readonly #blocked: (() => void)[] = [];

  constructor(
    number: number,
    configuration: Configuration,
    units: readonly TapeUnit[],
    world: World,
    hardware: () => Hardware,
  ) {
    this.number = number;
    this.configuration = configuration;
    this.#units = units;
    this.#world = world;
    this.#hardware = hardware;
    this.flow = new DataFlow(world, configuration, hardware);
    this.writer = new Writer(this.flow);
    this.reader = new Reader(this.flow);
    const one = new Processor(1, hardware);
    const two = new Processor(2, hardware);
    this.processors = [one, two];
    one.other = two;
    two.other = one;
    this.loadOwnMicroprograms();
  }

  get hardware(): Hardware {
    return this.#hardware();
  }

  loadOwnMicroprograms(): void {
    const [one, two] = this.processors;
    one.load(MICROPROGRAMS[1]);
    two.load(MICROPROGRAMS[2]);
    for (const [address, patch] of OWN_PATCH) one.patches.set(address, patch);
    this.reset();
  }

  /** A general reset. */
  reset(): void {
    for (const processor of this.processors) {
      processor.trap();
      processor.errors.clear();
    }
    this.flow.latches.clear();
    this.reservedTo = null;
    this.#contingent = null;
    this.#connectedTo = null;
  }

  /** Null if there is none, or it cannot be reached. Then neither of its status bits shows. */
  unitAt(address: number): TapeUnit | null {
    const unit = this.#units[address];
    const isReached =
      unit &&
      !unit.isOffline &&
      !this.switchedOff.has(address) &&
      isPowered(unit.hardware) &&
      unit.hardware.switchCableSeated;
    return isReached ? unit : null;
  }

  sense(address: number): number[] {
    return senseOf(this, this.unitAt(address));
  }

  #interrupt(channel: Interface, unit: number, status: number, words: string): void {
    if (channel === 'CE' || this.disabled.has(channel)) return;
    const present = () => {
      this.interrupts.push({ channel, unit, status: hex(status) });
      this.#world.trace.add(`${words}, to channel ${channel} of control ${this.number}.`);
    };
    if (this.#blocking.size > 0) this.#blocked.push(present);
    else present();
  }

  endChain(chain: Chain): void {
    this.#blocking.delete(chain);
    if (this.#blocking.size === 0) for (const present of this.#blocked.splice(0)) present();
  }

  /** Presents the device end that a unit owes, now that it is free or ready. */
  unitIsFree(address: number): void {
    const channel = this.owedDeviceEnds.get(address);
    this.owedDeviceEnds.delete(address);
    if (channel)
      this.#interrupt(
        channel,
        address,
        UnitStatus.deviceEnd,
        `Device end from unit ${hex(address, 1)}`,
      );
  }

  /** At the end of a channel program. */
  disconnect(channel: Interface): void {
    if (this.#connectedTo === channel) this.#connectedTo = null;
    for (const waiting of this.#owedControlUnitEnds) {
      const heldBy = this.#connectedTo ?? this.reservedTo ?? this.#contingent?.channel;
      if (heldBy && heldBy !== waiting) continue;
      this.#owedControlUnitEnds.delete(waiting);
      this.#interrupt(waiting, 0, UnitStatus.controlUnitEnd, 'Control unit end');
    }
  }

  /** MLM 58-011 and 58-012. A null code is Test I/O. */
  #isShortBusy(
    channel: Interface,
    address: number,
    code: number | null,
    isChained: boolean,
  ): boolean {
    if (this.#connectedTo !== null) return !(isChained && this.#connectedTo === channel);
    const contingent = this.#contingent;
    const keepsConnection = code === null || code === Op.noOperation;
    return (
      (this.reservedTo ?? contingent?.channel ?? channel) !== channel ||
      (contingent !== null && contingent.unit !== address && keepsConnection)
    );
  }

  #shortBusy(channel: Interface): number {
    this.#owedControlUnitEnds.add(channel);
    return UnitStatus.statusModifier | UnitStatus.busy;
  }

  /** The microprocessors idle on beside the command. What is wrong with them, or with their supplies, ends it. */
  #aluErrors(): string[] {
    const h = this.hardware;
    const isUnsteady =
      Math.abs(h.controlMinus4Volts + 4) > 0.2 ||
      Math.abs(h.controlPlus6Volts - 6) > 0.5 ||
      h.controlRippleMillivolts > 150 ||
      !h.controlHasAir ||
      !h.controlFilterIsClear;
    for (let step = 0; step < STEPS_A_COMMAND; step++)
      for (const processor of this.processors) processor.step();
    if (isUnsteady && this.#world.random.chance(0.3))
      this.processors[this.#world.random.below(2)]?.errors.add(
        this.#world.random.chance(0.5) ? 'D Bus' : 'BOC',
      );
    return this.processors.flatMap(({ errors }, at) =>
      [...errors].map((check) => `${SENSE_OF_CHECK[check]}, ALU${at + 1}`),
    );
  }

  /** Gives the initial status if the command cannot be taken, or null. */
  *#select(
    channel: Interface,
    address: number,
    code: number | null,
    isChained: boolean,
  ): Process<number | null> {
    if (this.#isShortBusy(channel, address, code, isChained)) return this.#shortBusy(channel);
    this.#connectedTo = channel;
    const unit = this.unitAt(address);
    unit?.requests.add(this.number);
    try {
      yield SELECTION_MS;
      if (unit && !unit.job) unit.committedTo ??= Math.min(...unit.requests);
    } finally {
      unit?.requests.delete(this.number);
    }
    if (!unit?.isReady || (unit.committedTo === this.number && !unit.job)) return null;
    this.owedDeviceEnds.set(address, channel);
    return UnitStatus.busy;
  }

  #holdIfChecked(channel: Interface, address: number, status: number): void {
    if (status & UnitStatus.unitCheck && this.configuration.channels.length > 1)
      this.#contingent = { channel, unit: address };
  }

  *testIo(channel: Interface, address: number): Process<number> {
    const refused = yield* this.#select(channel, address, null, false);
    if (refused !== null) return refused;
    if (this.unitAt(address)?.isReady) return 0;
    this.#holdIfChecked(channel, address, UnitStatus.unitCheck);
    return UnitStatus.unitCheck;
  }

  *execute(channel: Interface, address: number, order: Order, chain: Chain): Process<Ending> {
    const { code } = order;
    if (chain.blocksInterrupts) this.#blocking.add(chain);
    if (chain.forcesBusy) return { initial: this.#shortBusy(channel), final: 0, data: null };
    const refused = yield* this.#select(channel, address, code, chain.previous !== null);
    if (refused !== null) return { initial: refused, final: 0, data: null };
    const { flow } = this;
    if (code !== Op.noOperation) this.#contingent = null;
    if (code !== Op.noOperation && !isSense(code)) {
      flow.latches.clear();
      flow.trackByte = 0;
      for (const { errors } of this.processors) errors.clear();
    }
    const [one, two] = this.processors;
    one.registers.set('CBO', code);
    const errors = isSense(code) || this.configuration.is2400 ? [] : this.#aluErrors();
    if (errors.length > 0)
      flow.latch('Equipment Check', 'Microprocessor Hardware Error', ...errors);
    else if (
      !isSense(code) &&
      channel !== 'CE' &&
      this.#world.random.chance(this.hardware.busOutErrorChance)
    )
      flow.latch('Bus Out Check');

    const isStopped =
      !isSense(code) &&
      (errors.length > 0 || (flow.latches.has('Bus Out Check') && code !== Op.noOperation));
    const unit = this.unitAt(address);
    if (unit) unit.isSelected = true;
    try {
      const ending = isStopped
        ? { initial: UnitStatus.unitCheck, final: 0, data: null }
        : yield* carryOut({ control: this, unit, address, channel, order, chain });
      one.registers.set('CBI', ending.final || ending.initial);
      two.registers.set('TUBO', order.data.at(-1) ?? 0).set('TUBI', ending.data?.at(-1) ?? 0);
      this.#holdIfChecked(channel, address, ending.initial | ending.final);
      return ending;
    } finally {
      if (unit) unit.isSelected = false;
    }
  }
}
