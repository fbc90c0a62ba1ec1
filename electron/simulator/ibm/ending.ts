/** A command as a control is given it, and the status that it ends with. */
import type { Chain } from './chain.ts';
import type { Interface, TapeControl } from './control.ts';
import type { TapeUnit } from './unit.ts';

export const UnitStatus = {
  statusModifier: 0x40,
  controlUnitEnd: 0x20,
  busy: 0x10,
  channelEnd: 0x08,
  deviceEnd: 0x04,
  unitCheck: 0x02,
  unitException: 0x01,
} as const;
const { channelEnd, deviceEnd, unitCheck, unitException } = UnitStatus;

export interface Order {
  code: number;
  /** What the channel has to send. */
  data: Uint8Array;
  /** How fast the channel is. */
  kilobytesASecond: number;
  /** When Halt I/O was given, if it was. */
  haltedAtMs: () => number | null;
}

export interface Ending {
  initial: number;
  final: number;
  /** What crossed the interface, in either direction. Null for a command that moves no data. */
  data: Uint8Array | null;
}

export interface Call<Unit = TapeUnit> {
  control: TapeControl;
  unit: Unit;
  address: number;
  channel: Interface;
  order: Order;
  chain: Chain;
}

const CHECKS = [
  'Command Reject',
  'Bus Out Check',
  'Equipment Check',
  'Data Check',
  'Overrun',
  'Word Count Zero',
  'Data Converter Check',
  'Not Capable',
  'ID Burst Check',
];
export function checked({ control: { flow }, chain }: Call): number {
  if (chain.blocksDataCheck) flow.latches.delete('Data Check');
  return CHECKS.some((name) => flow.latches.has(name)) ? unitCheck : 0;
}

export const atOnce = (initial: number): Ending => ({ initial, final: 0, data: null });
export const burst = (call: Call, data: Uint8Array, more = 0): Ending => ({
  initial: 0,
  final: channelEnd | deviceEnd | checked(call) | more,
  data,
});
export const motion = (call: Call, more = 0): Ending => ({
  initial: channelEnd,
  final: deviceEnd | checked(call) | more,
  data: null,
});
export const pastEot = ({ unit }: Call): number => (unit.isPastEot ? unitException : 0);

export function commandReject({ control }: Call<unknown>): Ending {
  control.flow.latch('Command Reject');
  return atOnce(unitCheck);
}
