/** How a channel program ended, and how the trace tells it. */
import { hex } from '#shared/hex.ts';
import { commandOf } from '#shared/sense/ibm/commands.ts';
import { Status } from '#shared/sense/ibm/status.ts';
import type { SenseReport } from '#shared/simulator/view.ts';
import { countOf } from '#shared/words.ts';
import { dataShown, type Trace } from '../trace.ts';
import type { Ccw } from './ccw.ts';
import { measuredInWords, type Measured } from './chain.ts';
import { UnitStatus } from './ending.ts';
import { isSense } from './opcodes.ts';

export interface Result {
  /** 0 if it started, 1 if status was stored at once, 3 if nothing answered. */
  conditionCode: 0 | 1 | 3;
  /** Of the last command. */
  initialStatus: number;
  endingStatus: number;
  /** All the status bytes of the program, ORed. */
  unitStatus: number;
  channelStatus: number;
  residual: number;
  /** In storage order. */
  data: Uint8Array;
  /** The place in the program of the command that it ended on. */
  endedAt: number;
  measured: Measured;
  report: SenseReport;
}

const { busy, unitCheck, unitException } = UnitStatus;

export const senseByte = ({ report }: Pick<Result, 'report'>, byte: number): number =>
  parseInt(report.sense.slice(byte * 2, byte * 2 + 2), 16);

export function traceResult(
  trace: Trace,
  { conditionCode, unitStatus, channelStatus, data, report, endedAt, measured }: Result,
  program: readonly Ccw[],
): void {
  const names = program
    .slice(0, endedAt + 1)
    .map(({ code }) => commandOf(hex(code))?.name ?? hex(code));
  const signs = { busy, 'unit check': unitCheck, 'unit exception': unitException };
  const words = [
    conditionCode === 3 ? 'not operational' : `status ${report.status ?? ''}`,
    ...Object.entries(signs).flatMap(([name, bit]) => (unitStatus & bit ? name : [])),
    ...(data.length > 0 ? [countOf(data.length, 'byte')] : []),
    ...measuredInWords(measured),
  ];
  const isFault = (unitStatus & unitCheck) !== 0 || (channelStatus & ~Status.incorrectLength) !== 0;
  const isWorthDecoding =
    isFault || senseByte({ report }, 2) !== 0 || program.some(({ code }) => isSense(code));
  trace.add(`${[...new Set(names)].join(', ')}: ${words.join(', ')}`, {
    isFault,
    ...(isWorthDecoding && { report }),
    ...dataShown(data),
  });
}
