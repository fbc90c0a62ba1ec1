/** The logbook as the screens and the command line see it: with names where the records have ids. */
import { Problem } from '../problem.ts';
import { dayInWords, type Day } from '../schedule/days.ts';
import type { EntryFields, Machine } from './records.ts';

/** How a person names a machine. */
export interface MachineNaming {
  machine: string;
  serial: string;
  site: string;
}

export type NamedEntry = EntryFields & MachineNaming;

export interface EntryView extends NamedEntry {
  id: string;
  machineId: string;
  demo: boolean;
  deleted: boolean;
  corrected: boolean;
  /** Two laptops changed it differently, and nobody has chosen yet. */
  conflicted: boolean;
}

export interface EntryVersion {
  record: string;
  /** By the clock of the laptop that wrote it. */
  writtenAt: string;
  deleted: boolean;
  current: boolean;
  entry: NamedEntry;
}

export interface MachineView extends Omit<Machine, 'site'> {
  id: string;
  site: string;
  entries: number;
  lastDate: Day | null;
  meter: number | null;
}

export const machineLabel = ({ name, serial }: { name: string; serial: string }): string =>
  `${name} no. ${serial}`;

/** No half-inch drive is older. */
const FIRST_DAY = '1950-01-01';

/** An entry records what was done, so a day still to come is a slip. */
export function refuseUnlikelyDate(date: Day, today: Day): void {
  if (date > today)
    throw new Problem(
      'invalid',
      `The date ${date} is in the future: today is ${dayInWords(today)}.`,
    );
  if (date < FIRST_DAY)
    throw new Problem('invalid', `The date ${date} is before any of these machines was built.`);
}

export const ONLY_IN_BACKUPS =
  'The logbook is empty, but there are backups of it: if that is a surprise, restore one.';
