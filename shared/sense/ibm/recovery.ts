/** Which recovery action applies. Each order is a table: the first condition that holds wins. */
import type { Reading, Recovery } from '../family.ts';
import { ACTIONS } from './actions.ts';
import { Opcode } from './commands.ts';
import { Status } from './status.ts';

type Condition = (reading: Reading) => boolean;
type Order = readonly [Condition, Recovery][];

export const hasStatus = (reading: Reading, mask: number): boolean =>
  ((reading.status ?? 0) & mask) !== 0;

/** Without the status, the bits that always set unit check stand in for it. */
export const hasUnitCheck: Condition = (reading) =>
  reading.status === null
    ? reading.words[0] !== 0 || reading.on('1.7') || reading.on('5.3')
    : hasStatus(reading, Status.unitCheck);

/** Without the command, the Write Status bit stands in for it. */
export const isWriting: Condition = ({ command, on }) =>
  command && command.code !== Opcode.sense ? command.operation === 'write' : on('1.5');

const status =
  (mask: number): Condition =>
  (reading) =>
    hasStatus(reading, mask);

const sense =
  (at: string, also: Condition = () => true): Condition =>
  (reading) =>
    hasUnitCheck(reading) && reading.on(at) && also(reading);

const mayHaveEnded: Condition = (reading) =>
  reading.status === null || hasStatus(reading, Status.deviceEnd);

/** MVS sets Intervention Required aside when it comes with device end, unless after an unload. */
const awaitsOperator: Condition = (reading) =>
  !hasStatus(reading, Status.deviceEnd) || reading.command?.code === Opcode.rewindUnload;

const isErasingGap: Condition = ({ command }) => command?.code === Opcode.eraseGap;
const hasIdBurstBit: Condition = ({ layout }) => layout.flags.some(({ at }) => at === '5.3');

const MVS_ORDER: Order = [
  [status(Status.channelControlCheck | Status.interfaceControlCheck), ACTIONS.channelFailure],
  [sense('0.3', mayHaveEnded), ACTIONS.X],
  [sense('0.2'), ACTIONS.IV],
  [sense('0.1', awaitsOperator), ACTIONS.III],
  [sense('0.0'), ACTIONS.XIII],
  [sense('0.5'), ACTIONS.VII],
  [sense('1.4'), ACTIONS.XII],
  [sense('0.4', isErasingGap), ACTIONS.VIII],
  [sense('0.4', isWriting), ACTIONS.VI],
  [sense('0.4'), ACTIONS.V],
  [status(Status.channelDataCheck), ACTIONS.VII],
  [sense('5.3', hasIdBurstBit), ACTIONS.XIV],
  [sense('0.7'), ACTIONS.XIII],
  [sense('1.7'), ACTIONS.IX],
  [sense('0.3'), ACTIONS.X],
  [sense('0.1'), ACTIONS.III],
  [hasUnitCheck, ACTIONS.XI],
  [status(Status.chainingCheck), ACTIONS.VII],
  [status(Status.programCheck | Status.protectionCheck), ACTIONS.XII],
];

const FIGURE_41: Order = [
  [status(Status.interfaceControlCheck | Status.programCheck), ACTIONS.Ib],
  [status(Status.channelDataCheck), ACTIONS.Ia],
  [sense('0.3'), ACTIONS.X],
  [sense('0.2'), ACTIONS.IV],
  [sense('0.0'), ACTIONS.Ib],
  [sense('0.5'), ACTIONS.VII],
  [sense('1.4'), ACTIONS.Ib],
  [sense('0.6'), ACTIONS.Ib],
  [sense('0.1'), ACTIONS.III],
  [sense('1.7'), ACTIONS.IX],
  [sense('0.4', isWriting), ACTIONS.VIa],
  [sense('0.4'), ACTIONS.Va],
  [hasUnitCheck, ACTIONS.Ib],
  [status(Status.incorrectLength), ACTIONS.Ib],
];

function follow(order: Order, reading: Reading, ...inferred: string[]): Recovery | null {
  const action = order.find(([holds]) => holds(reading))?.[1];
  if (!action) return null;
  if (reading.on('0.4') && !reading.command) {
    inferred.push('The capture has no command, so the Write Status bit told a read from a write.');
  }
  return { ...action, inferred: [...inferred, ...action.inferred] };
}

export const recoverAsMvs = (reading: Reading): Recovery | null =>
  follow(
    MVS_ORDER,
    reading,
    'IBM’s chart of priorities is not available: the order is that of MVS, paired with IBM’s numerals by their subjects.',
  );

export const recoverAsModel20 = (reading: Reading): Recovery | null => follow(FIGURE_41, reading);
