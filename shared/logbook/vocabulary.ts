/** The logbook's closed lists, each with the words that the screen shows. */
import { Problem } from '../problem.ts';
import { plainHeading } from '../tables/table.ts';
import { excerpt, listOf } from '../words.ts';

export const ENTRY_KINDS = ['pm', 'repair', 'ec', 'install', 'inspection', 'note'] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];
export const ENTRY_KIND_NAMES: Record<EntryKind, string> = {
  pm: 'PM',
  repair: 'Repair',
  ec: 'EC',
  install: 'Installation',
  inspection: 'Inspection',
  note: 'Note',
};

const KIND_WORDS: Record<EntryKind, string[]> = {
  pm: ['preventive', 'preventivemaintenance', 'preventativemaintenance', 'maintenance'],
  repair: ['corrective', 'fix', 'repairs'],
  ec: ['engineeringchange'],
  install: ['installation', 'installed'],
  inspection: ['inspect', 'check'],
  note: ['', 'notes'],
};

export function entryKind(text: string): EntryKind {
  const word = plainHeading(text);
  const kind = ENTRY_KINDS.find((known) => known === word || KIND_WORDS[known].includes(word));
  if (kind) return kind;
  throw new Problem(
    'invalid',
    `"${excerpt(text)}" is not a kind of entry: use ${listOf(ENTRY_KINDS, 'or')}.`,
  );
}

export const WORK_ACTIONS = ['clean', 'adjust', 'reseat', 'swap', 'replace'] as const;
export type WorkAction = (typeof WORK_ACTIONS)[number];
export const WORK_ACTION_NAMES: Record<WorkAction, string> = {
  clean: 'Cleaned',
  adjust: 'Adjusted',
  reseat: 'Reseated',
  swap: 'Swapped for test',
  replace: 'Replaced',
};

export const MACHINE_STATUSES = ['in-service', 'stored', 'retired'] as const;
export type MachineStatus = (typeof MACHINE_STATUSES)[number];
export const MACHINE_STATUS_NAMES: Record<MachineStatus, string> = {
  'in-service': 'In service',
  stored: 'Stored',
  retired: 'Retired',
};

export const TASK_RESULTS = ['done', 'skipped', 'failed'] as const;
export type TaskResult = (typeof TASK_RESULTS)[number];
export const TASK_RESULT_NAMES: Record<TaskResult, string> = {
  done: 'Done',
  skipped: 'Skipped',
  failed: 'Failed',
};

export const CHANGE_STATES = ['installed', 'pending', 'not-applicable'] as const;
export type ChangeState = (typeof CHANGE_STATES)[number];
export const CHANGE_STATE_NAMES: Record<ChangeState, string> = {
  installed: 'Installed',
  pending: 'Pending',
  'not-applicable': 'Not applicable',
};
