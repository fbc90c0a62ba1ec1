/** Where a machine stands with each engineering change. */
import { isAmong, modelsOf } from '../machines.ts';
import type { EngineeringChange } from '../reference/schema.ts';
import type { Day } from '../schedule/days.ts';
import { keyOf, type History } from '../schedule/history.ts';
import { CHANGE_STATE_NAMES, type ChangeState } from './vocabulary.ts';

export type Standing = ChangeState | 'superseded' | 'unknown';

export const STANDING_NAMES: Record<Standing, string> = {
  ...CHANGE_STATE_NAMES,
  superseded: 'Superseded',
  unknown: 'Not recorded',
};

export interface ChangeStanding {
  number: string;
  standing: Standing;
  date: Day | null;
  /** Prerequisites that the log does not show as installed. */
  missing: string[];
}

export const appliesTo = ({ machines }: EngineeringChange, machine: string): boolean =>
  modelsOf(machine).some((model) => isAmong(model, machines));

const isInstalled = (history: History, number: string) =>
  history.changes[keyOf.change(number)]?.state === 'installed';

/** The keys of the changes that installed ones supersede, directly or through others. */
function supersededBy(catalogue: readonly EngineeringChange[], history: History): Set<string> {
  const olderThan = ({ supersedes = [] }: EngineeringChange) => supersedes.map(keyOf.change);
  const keys = new Set(
    catalogue.filter(({ number }) => isInstalled(history, number)).flatMap(olderThan),
  );
  for (const key of keys) {
    const change = catalogue.find(({ number }) => keyOf.change(number) === key);
    for (const older of change ? olderThan(change) : []) keys.add(older);
  }
  return keys;
}

/** `catalogue` holds the changes that apply to the machine. */
export function standingsOf(
  catalogue: readonly EngineeringChange[],
  history: History,
): ChangeStanding[] {
  const superseded = supersededBy(catalogue, history);
  const isMet = (number: string) =>
    isInstalled(history, number) || superseded.has(keyOf.change(number));
  return catalogue.map(({ number, requires = [] }) => {
    const logged = history.changes[keyOf.change(number)];
    const standing = superseded.has(keyOf.change(number))
      ? 'superseded'
      : (logged?.state ?? 'unknown');
    return {
      number,
      standing,
      date: logged?.date ?? null,
      missing: requires.filter((required) => !isMet(required)),
    };
  });
}

/** The installed EC or microcode level that nothing has superseded; of several, the latest logged. */
export function levelOf(catalogue: readonly EngineeringChange[], history: History): string | null {
  const levels = catalogue.filter(({ kind }) => kind === 'level' || kind === 'microcode');
  const installed = standingsOf(levels, history).filter(({ standing }) => standing === 'installed');
  return (
    installed.sort((one, other) => (one.date ?? '').localeCompare(other.date ?? '')).at(-1)
      ?.number ?? null
  );
}
