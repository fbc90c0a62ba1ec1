/** A decoded report as plain text, for the terminal and the clipboard. */
import { spacedHex } from '../hex.ts';
import { FAMILIES } from './families.ts';
import type { Explanation, RaisedFlag } from './family.ts';
import { channelFacts } from './ibm/channel-words.ts';
import type { Report } from './report.ts';

export const placeOf = ({
  address,
  volume,
  job,
  time,
}: Pick<Report, 'address' | 'volume' | 'job' | 'time'>): string =>
  [address && `device ${address}`, volume && `volume ${volume}`, job && `job ${job}`, time]
    .filter(Boolean)
    .join(', ');

const flagLine = ({ at, name, kind, role, pages }: RaisedFlag): string =>
  `${at.padEnd(5)} ${name} (${[role ?? kind, ...(kind === 'error' ? pages : [])].join(', ')})`;

export function explanationAsText(report: Report, explanation: Explanation): string {
  const { summary, advice, verdict, family, candidates, flags, facts, recovery } = explanation;
  const row = (label: string, text: string) => `  ${label.padEnd(17)} ${text}`;
  const rows = (label: string, lines: readonly string[]) =>
    lines.map((line, index) => row(index === 0 ? label : '', line));
  const onChannel = family !== null && FAMILIES[family].onChannel;
  const statuses = flags
    .filter(({ kind }) => kind === 'status')
    .map(({ at, name }) => `${at} ${name}`);
  const action =
    recovery &&
    [recovery.action && `Action ${recovery.action}`, recovery.title].filter(Boolean).join(': ');
  return [
    [`Line ${report.line}`, placeOf(report)].filter(Boolean).join(', '),
    `  ${summary}`,
    ...(advice ? [row('Look at', advice)] : []),
    row('Sense', spacedHex(report.sense)),
    ...(verdict === 'ambiguous'
      ? [row('Could be', `${candidates.join(', ')} (choose with --family)`)]
      : []),
    ...[...(onChannel ? channelFacts(report) : []), ...facts].map(({ label, text }) =>
      row(label, text),
    ),
    ...rows('Errors', flags.filter(({ kind }) => kind !== 'status').map(flagLine)),
    ...(statuses.length > 0 ? [row('Also on', statuses.join(', '))] : []),
    ...(recovery && action
      ? rows('Recovery', [action, ...recovery.steps.map((step, index) => `${index + 1}. ${step}`)])
      : []),
    ...rows('Inferred', recovery?.inferred ?? []),
  ].join('\n');
}
