/** The command, status, CCW and CSW that come with sense data, put into words. */
import { listOf } from '../../words.ts';
import type { Fact } from '../family.ts';
import type { Report } from '../report.ts';
import { commandOf } from './commands.ts';
import { EREP, SENSE_CHART, mlm } from './sources.ts';
import { statusFlags } from './status.ts';

const CCW_FLAGS = [
  'chain data',
  'chain command',
  'suppress incorrect length',
  'skip',
  'program-controlled interruption',
  'indirect addressing',
];

export function commandFact(code: string): Fact {
  const command = commandOf(code);
  const text = command
    ? `${code} ${command.name}. ${command.meaning}`
    : `${code} is not a command of these tape subsystems.`;
  return { label: 'Command', text, ...mlm('40-005 to 40-008') };
}

export function statusFact(status: string): Fact {
  const names = statusFlags(status).map(({ name }) => name);
  return { label: 'Status', text: `${status} ${listOf(names) || 'No bit is on'}`, ...SENSE_CHART };
}

/** Format 0, the only one that a System/360 or System/370 channel has. */
export function ccwFacts(ccw: string): Fact[] {
  const flags = parseInt(ccw.slice(8, 10), 16);
  const on = CCW_FLAGS.filter((_, bit) => flags & (0x80 >> bit));
  const count = parseInt(ccw.slice(12), 16);
  const text = `Count ${count} at address ${ccw.slice(2, 8)}, with ${listOf(on) || 'no flags'}`;
  return [commandFact(ccw.slice(0, 2)), { label: 'CCW', text, ...EREP }];
}

export function cswFacts(csw: string): Fact[] {
  const residual = parseInt(csw.slice(12), 16);
  const text = `Key ${csw.charAt(0)}, residual count ${residual}; the last CCW lies 8 bytes before ${csw.slice(2, 8)}`;
  return [statusFact(csw.slice(8, 12)), { label: 'CSW', text, ...EREP }];
}

/** All that a report holds of the channel's side of the operation. */
export function channelFacts(report: Pick<Report, 'command' | 'status' | 'ccw' | 'csw'>): Fact[] {
  const { command, status, ccw, csw } = report;
  return [
    ...(command ? [commandFact(command)] : []),
    ...(ccw ? ccwFacts(ccw).slice(1) : []),
    ...(status ? [statusFact(status)] : []),
    ...(csw ? cswFacts(csw).slice(1) : []),
  ];
}
