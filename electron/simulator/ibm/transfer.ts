/** What keeps a block from crossing the interface whole: a slow channel, or Halt I/O. */
import { MODES } from '#shared/recording/modes.ts';
import { burst, type Call, type Ending } from './ending.ts';

export const BUFFER_BYTES = { read: 33, write: 36 };

/** The channel may lag by no more than the buffers hold: MLM 50-020 and 50-030. Gives how many bytes got across. */
export function carried(
  { control, unit, order }: Call,
  bytes: number,
  bufferBytes: number,
): number {
  const lag =
    1 - (order.kilobytesASecond * 1000) / (MODES[unit.mode].density * unit.configuration.ips);
  if (bytes * lag <= bufferBytes) return bytes;
  control.flow.latch('Overrun');
  return Math.floor(bufferBytes / lag);
}

/** MLM 40-008: a Halt I/O before the tape moves cancels the command. */
export function cancelled(call: Call): Ending | null {
  if (call.order.haltedAtMs() === null) return null;
  call.control.flow.latch('Data Check');
  return burst(call, new Uint8Array());
}

/** MLM 40-009: after Halt I/O the tape goes on to the gap, but no more of the block crosses. */
export function beforeHalt({ control, unit, order }: Call, bytes: number): number {
  const { nowMs } = control.flow.world.clock;
  const seconds = (nowMs - (order.haltedAtMs() ?? nowMs)) / 1000;
  return Math.max(
    0,
    bytes - Math.ceil(seconds * MODES[unit.mode].density * unit.configuration.ips),
  );
}
