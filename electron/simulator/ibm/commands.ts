/** One handler for each command of MLM 40-005 to 40-008. */
import { PARITY_BIT, countOnes } from '#shared/recording/character.ts';
import { MODES, type ModeId } from '#shared/recording/modes.ts';
import { COMMANDS } from '#shared/sense/ibm/commands.ts';
import { until, type Process } from '../clock.ts';
import { BACKWARD, FORWARD, type Direction } from '../reel.ts';
import { diagnoseFlags } from './chain.ts';
import {
  UnitStatus,
  atOnce,
  burst,
  checked,
  commandReject,
  motion,
  pastEot,
  type Call,
  type Ending,
} from './ending.ts';
import { NO_TRACK } from './latches.ts';
import { Op, isSense } from './opcodes.ts';
import { BUFFER_BYTES, beforeHalt, cancelled, carried } from './transfer.ts';
import type { TapeUnit } from './unit.ts';

const { channelEnd, deviceEnd, unitCheck, unitException, controlUnitEnd } = UnitStatus;

type Handler = (call: Call) => Process<Ending>;

const read = (direction: Direction): Handler =>
  function* (call) {
    const { control, unit, chain } = call;
    if (chain.changesDirection) {
      unit.isWriteStatus = false;
      unit.isBackward = direction === BACKWARD;
      return burst(call, new Uint8Array());
    }
    const early = cancelled(call);
    if (early) return early;
    if (chain.dmr) {
      yield* control.reader.timeMotion(unit, direction, chain);
      return burst(call, new Uint8Array());
    }
    const { data, isMark, reachedLoadPoint } = yield* control.reader.read(unit, direction, chain);
    chain.trackInError = 0;
    const count = carried(call, beforeHalt(call, data.length), BUFFER_BYTES.read);
    return burst(
      call,
      direction === FORWARD ? data.subarray(0, count) : data.subarray(data.length - count),
      (isMark ? unitException : 0) | (reachedLoadPoint ? unitCheck : 0),
    );
  };

const loop: Handler = function* (call) {
  yield* call.control.writer.loop(call.unit, call.order.data, call.chain);
  return burst(call, call.order.data);
};

const write: Handler = function* (call) {
  const { control, unit, order, chain } = call;
  if (chain.loops) return yield* loop(call);
  if (chain.changesDirection) {
    unit.isWriteStatus = true;
    unit.isBackward = false;
  } else if (order.data.length === 0) control.flow.latch('Word Count Zero');
  if (chain.changesDirection || order.data.length === 0) return burst(call, new Uint8Array());
  const early = cancelled(call);
  if (early) return early;
  const data = order.data.subarray(0, carried(call, order.data.length, BUFFER_BYTES.write));
  const sent = yield* control.writer.write(unit, data, chain, () => order.haltedAtMs() !== null);
  return burst(call, sent ?? data, pastEot(call));
};

const space = (direction: Direction, toMark: boolean): Handler =>
  function* (call) {
    for (;;) {
      const { isMark, reachedLoadPoint } = yield* call.control.reader.read(
        call.unit,
        direction,
        null,
      );
      if (!toMark || isMark || reachedLoadPoint || checked(call))
        return motion(
          call,
          (isMark && !toMark ? unitException : 0) | (reachedLoadPoint ? unitCheck : 0),
        );
    }
  };

/** The unit carries on by itself, and the control is free for others until the device end. */
function* alone(call: Call, name: string, process: Process<unknown>): Process<Ending> {
  const { control, unit, channel } = call;
  const task = unit.begin(name, process);
  unit.isSelected = false;
  control.disconnect(channel);
  yield* until(() => task.isDone);
  return motion(call, unit.isReady ? 0 : unitCheck);
}

/** MLM 40-007: accepted only when chained directly from Erase Gap. */
const dataSecurityErase: Handler = function* (call) {
  const { unit, chain } = call;
  if (chain.previous !== Op.eraseGap) return commandReject(call);
  const ending = yield* alone(call, 'erase', unit.move(Math.max(unit.eotInches, unit.tape.inches)));
  if (!unit.isReady) unit.latches.add('Data Security Erase');
  return ending;
};

const immediate = (effect: (call: Call) => void): Handler =>
  function* (call) {
    effect(call);
    yield 0;
    return atOnce(channelEnd | deviceEnd);
  };

const taking = (bytes: number, effect: (data: Uint8Array, call: Call) => void): Handler =>
  function* (call) {
    const data = call.order.data.subarray(0, bytes);
    effect(data, call);
    yield 0;
    return burst(call, data);
  };

/** It names the track to correct in nine-track NRZI, and is a No-Operation in PE and GCR. */
const requestTrackInError = taking(1, ([byte = NO_TRACK], { control, unit, chain }) => {
  if (MODES[unit.mode].method === 'seven-track') control.reader.nextClippingLevel();
  else if (byte === 0) chain.trackInError = PARITY_BIT;
  else chain.trackInError = countOnes(byte) === 1 ? byte : 0;
});

/** Bits 0 and 1 give the density, and bits 2 to 4 the rest. */
const modeSet1 = immediate(({ control, order: { code } }) => {
  const how = code & 0x38;
  const mode = (['seven-200', 'seven-556', 'seven-800'] as const)[code >> 6] ?? 'seven-800';
  const translator = how & 0x08 ? 'translator' : null;
  const through = how === 0x10 ? 'converter' : translator;
  if (control.configuration.hasSevenTrack)
    control.flow.sevenTrack = { mode, setting: { parity: how & 0x10 ? 'odd' : 'even', through } };
});
const modeSet2 = (mode: ModeId) =>
  immediate(({ control }) => {
    if (mode !== 'nrzi' || control.configuration.hasNrzi) control.flow.nineTrackMode = mode;
  });

const HANDLERS: Record<number, Handler> = {
  ...Object.fromEntries(
    COMMANDS.filter(({ name }) => name === 'Mode Set 1').map(({ code }) => [code, modeSet1]),
  ),
  [Op.set6250]: modeSet2('gcr'),
  [Op.set1600]: modeSet2('pe'),
  [Op.set800]: modeSet2('nrzi'),
  [Op.write]: write,
  [Op.read]: read(FORWARD),
  [Op.readBackward]: read(BACKWARD),
  [Op.loopWriteToRead]: loop,
  [Op.requestTrackInError]: requestTrackInError,
  [Op.setDiagnose]: taking(4, (flags, { chain }) => Object.assign(chain, diagnoseFlags(flags))),
  [Op.noOperation]: immediate(() => undefined),
  [Op.diagnosticModeSet]: immediate(({ chain }) =>
    Object.assign(chain, { isDiagnosticWrite: true, isDiagnosticRead: true }),
  ),
  [Op.rewind]: (call) => alone(call, 'rewind', call.unit.rewind()),
  *[Op.rewindUnload]({ control, unit, address, channel }) {
    unit.begin('unload', unit.unload());
    control.owedDeviceEnds.set(address, channel);
    yield 0;
    return { initial: channelEnd, final: deviceEnd | controlUnitEnd | unitCheck, data: null };
  },
  *[Op.eraseGap](call) {
    yield* call.control.writer.erase(call.unit);
    return motion(call, pastEot(call));
  },
  *[Op.writeTapeMark](call) {
    yield* call.control.writer.write(call.unit, null, call.chain);
    return motion(call, pastEot(call));
  },
  [Op.backspaceBlock]: space(BACKWARD, false),
  [Op.backspaceFile]: space(BACKWARD, true),
  [Op.forwardSpaceBlock]: space(FORWARD, false),
  [Op.forwardSpaceFile]: space(FORWARD, true),
  [Op.dataSecurityErase]: dataSecurityErase,
};

const NEED_RING: number[] = [Op.write, Op.eraseGap, Op.writeTapeMark, Op.dataSecurityErase];
const ONLY_3803: number[] = [Op.loopWriteToRead, Op.setDiagnose, Op.dataSecurityErase, Op.set6250];

/** It works on a unit that is not ready. Reserve and Release need the two-channel switch, and must come first in a chain. */
function sense(call: Call<unknown>): Ending {
  const { control, address, channel, order, chain } = call;
  if (order.code !== Op.sense) {
    if (control.configuration.channels.length === 1 || chain.previous !== null)
      return commandReject(call);
    control.reservedTo = order.code === Op.senseReserve ? channel : null;
  }
  return {
    initial: 0,
    final: channelEnd | deviceEnd,
    data: Uint8Array.from(control.sense(address)),
  };
}

export function* carryOut(call: Call<TapeUnit | null>): Process<Ending> {
  const { control, unit, address, channel, order, chain } = call;
  if (isSense(order.code)) return sense(call);
  const handler = HANDLERS[order.code];
  if (!handler || (control.configuration.is2400 && ONLY_3803.includes(order.code)))
    return commandReject(call);
  if (!unit?.isReady) {
    if (unit) control.owedDeviceEnds.set(address, channel);
    return atOnce(unitCheck);
  }
  const isLooped = chain.loops && order.code === Op.write;
  if (NEED_RING.includes(order.code) && unit.isFileProtected && !isLooped)
    return commandReject(call);
  if (chain.goDownMs > 0) yield chain.goDownMs;
  return yield* handler({ ...call, unit });
}
