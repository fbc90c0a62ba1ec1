/** The controls and units of one subsystem, and the channels that run programs on them. */
import { hex } from '#shared/hex.ts';
import { Status } from '#shared/sense/ibm/status.ts';
import type { Process } from '../clock.ts';
import { Condition } from '../condition.ts';
import type { World } from '../machine.ts';
import { reportOf } from '../sense-report.ts';
import { account, groupAt, isValid, joined, type Ccw } from './ccw.ts';
import { newChain, type Chain } from './chain.ts';
import type { Configuration } from './configuration.ts';
import { TapeControl, type Interface } from './control.ts';
import { UnitStatus } from './ending.ts';
import { FAULTS } from './faults.ts';
import { HEALTHY, type Hardware } from './hardware.ts';
import { traceResult, type Result } from './result.ts';
import { TapeUnit } from './unit.ts';

export interface Path {
  control: TapeControl;
  channel: Interface;
  unit: number;
}

const { busy, unitCheck, unitException } = UnitStatus;
const endsChain = ({ channelStatus, unitStatus }: Result): boolean =>
  channelStatus !== 0 || (unitStatus & (busy | unitCheck | unitException)) !== 0;

export class Subsystem {
  readonly world: World;
  readonly configuration: Configuration;
  readonly condition: Condition<Hardware>;
  readonly units: TapeUnit[];
  readonly controls: TapeControl[];
  kilobytesASecond = 1500;
  /** When Halt I/O was given. It is cleared when the program ends. */
  haltedAtMs: number | null = null;

  constructor(configuration: Configuration, world: World) {
    this.world = world;
    this.configuration = configuration;
    this.condition = new Condition(HEALTHY, FAULTS, configuration.name);
    const hardwareOf = (index: number) => () => (index === 0 ? this.condition.now : HEALTHY);
    this.units = configuration.units.map(
      (unit, address) => new TapeUnit(unit, world, hardwareOf(address)),
    );
    this.controls = Array.from(
      { length: configuration.controls },
      (_, at) => new TapeControl(at + 1, configuration, this.units, world, hardwareOf(at)),
    );
    for (const [address, unit] of this.units.entries())
      unit.onReady = () => {
        this.#announce(address);
      };
  }

  #announce(address: number): void {
    for (const control of this.controls) control.unitIsFree(address);
  }

  #release({ control, channel, unit: address }: Path, wasBusy: boolean): void {
    const unit = this.units[address];
    if (!wasBusy) control.disconnect(channel);
    if (!unit || wasBusy || unit.committedTo !== control.number) return;
    unit.committedTo = null;
    if (unit.isReady && !unit.job) this.#announce(address);
  }

  #answers({ control, channel }: Path): boolean {
    return !control.disabled.has(channel) && !control.isHalted;
  }

  *testIo(path: Path): Process<number | null> {
    if (!this.#answers(path)) return null;
    const status = yield* path.control.testIo(path.channel, path.unit);
    this.#release(path, (status & UnitStatus.statusModifier) !== 0);
    return status;
  }

  *#chain(
    path: Path,
    program: readonly Ccw[],
    chain: Chain,
    result: Result,
    stored: Uint8Array[],
  ): Process {
    const { control, channel, unit } = path;
    let at = 0;
    while (at < program.length && !endsChain(result)) {
      const group = groupAt(program, at);
      const [first] = group;
      result.endedAt = at;
      if (!isValid(group)) result.channelStatus = Status.programCheck;
      else if (channel !== 'CE' && this.world.random.chance(control.hardware.tagErrorChance))
        result.channelStatus = Status.interfaceControlCheck;
      if (result.channelStatus) return;

      const order = {
        code: first.code,
        data: joined(group.map(({ data }) => data)),
        kilobytesASecond: channel === 'CE' ? Infinity : this.kilobytesASecond,
        haltedAtMs: () => this.haltedAtMs,
      };
      const { initial, final, data: moved } = yield* control.execute(channel, unit, order, chain);
      result.initialStatus = initial;
      result.endingStatus = final;
      result.unitStatus |= initial | final;
      if (at === 0 && initial & (busy | unitCheck)) result.conditionCode = 1;
      if (initial & busy) result.residual = first.count;
      else {
        const shares = account(group, moved);
        stored.push(...shares.stored);
        result.residual = shares.residual;
        if (shares.isIncorrectLength) result.channelStatus |= Status.incorrectLength;
      }
      chain.previous = first.code;
      at = this.haltedAtMs === null ? at + group.length : program.length;
    }
  }

  /** Start I/O, and all that follows from it. */
  *run(path: Path, program: readonly Ccw[], isTraced = true): Process<Result> {
    const { control, unit } = path;
    const stored: Uint8Array[] = [];
    const chain = newChain();
    const family = this.configuration.is2400 ? 'ibm-2400' : 'ibm-3420';
    const result: Result = {
      conditionCode: 0,
      initialStatus: 0,
      endingStatus: 0,
      unitStatus: 0,
      channelStatus: 0,
      residual: 0,
      data: new Uint8Array(),
      endedAt: 0,
      measured: chain.measured,
      report: reportOf(family, []),
    };
    if (this.#answers(path)) {
      try {
        yield* this.#chain(path, program, chain, result, stored);
      } finally {
        this.haltedAtMs = null;
        const wasShortBusy = (result.unitStatus & UnitStatus.statusModifier) !== 0;
        control.endChain(chain);
        this.#release(path, wasShortBusy && !chain.forcesBusy);
      }
    } else {
      result.conditionCode = 3;
      result.residual = program[0]?.count ?? 0;
    }

    const command = hex(program[result.endedAt]?.code ?? 0);
    result.data = joined(stored);
    result.report = reportOf(family, control.sense(unit), {
      command,
      status: hex(result.unitStatus) + hex(result.channelStatus),
    });
    if (isTraced) traceResult(this.world.trace, result, program);
    return result;
  }
}
