/** Log entries as rows of a table, both ways. */
import { machineName } from '../machines.ts';
import { Problem } from '../problem.ts';
import type { Day } from '../schedule/days.ts';
import { readDate, settleDateOrder, type DateOrder } from '../tables/dates.ts';
import {
  readDuration,
  readNumber,
  settleDecimalMark,
  type DecimalMark,
} from '../tables/numbers.ts';
import {
  overflowOf,
  textOf,
  type Cell,
  type Columns,
  type Row,
  type RowError,
  type Table,
} from '../tables/table.ts';
import { validated } from '../validation.ts';
import { excerpt } from '../words.ts';
import { entryDetailsSchema, entryFieldsSchema, filled, line } from './records.ts';
import { refuseUnlikelyDate, type NamedEntry } from './views.ts';
import { entryKind } from './vocabulary.ts';

export const LOG_COLUMNS = {
  date: ['date', 'servicedate', 'datedone', 'datecompleted', 'completed', 'day', 'datum'],
  site: ['site', 'sitename', 'location', 'customer', 'standort'],
  machine: [
    'machine',
    'machinetype',
    'model',
    'typemodel',
    'device',
    'unit',
    'equipment',
    'maschine',
  ],
  serial: ['serial', 'serialnumber', 'serialno', 'serialnr', 'sn', 'seriennummer'],
  kind: ['kind', 'entrytype', 'worktype', 'category', 'type'],
  task: ['task', 'work', 'job', 'title', 'activity'],
  meter: ['meter', 'meterhours', 'meterreading', 'hourmeter', 'usagemeter', 'reading'],
  engineer: ['engineer', 'ce', 'technician', 'tech', 'by', 'doneby'],
  note: ['note', 'notes', 'comment', 'comments', 'remarks', 'description'],
  symptom: ['symptom', 'symptoms', 'complaint'],
  minutes: ['minutes'],
  details: ['loadpointdetails'],
} as const;
export type LogColumn = keyof typeof LOG_COLUMNS;

export const REQUIRED_COLUMNS: readonly LogColumn[] = ['date', 'machine', 'serial'];

export const namedEntrySchema = entryFieldsSchema.extend({
  machine: filled,
  serial: filled,
  site: line.default(''),
});

/** Undoes a spreadsheet's number formats, and the two ways in which people keep it from dropping leading zeros. */
function serialOf(text: string): string {
  if (/^\d[.,]\d+E\+\d+$/i.test(text)) {
    throw new Problem(
      'invalid',
      `A spreadsheet has turned the serial into "${text}": format that column as text.`,
    );
  }
  if (/^(?:\d{1,3}(?:,\d{3})+(?:\.00?)?|\d{3,}[.,]00?)$/.test(text))
    return text.replace(/[.,]00?$|,/g, '');
  return /^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=0)/, '');
}

function detailsOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Problem('invalid', 'The Loadpoint details are not as they were exported.');
  }
}

const HOURS = /\s?(?:h|hrs?|hours?)\.?\s*$/i;
const MINUTES = /\s?min(?:ute)?s?\.?\s*$/i;

/** A stray quote, such as a ditto or inch mark, makes one value of all the rows up to the next. */
function swallowedRows(
  { cells }: Row,
  { separator }: Table,
  machineColumn: number | null,
): string | null {
  const isRow = (inner: string) =>
    /^\W?\d{4}\b/.test(inner.split(separator ?? '')[machineColumn ?? 0] ?? '') &&
    inner.split(separator ?? '').length >= cells.length;
  const hasRows =
    separator !== null && cells.some((cell) => String(cell).split('\n').slice(1).some(isRow));
  return hasRows
    ? 'A quote in this row runs on over the rows after it: double the quote, or remove it.'
    : null;
}

export interface RowOptions {
  columns: Columns<LogColumn>;
  dateOrder: DateOrder | null;
  decimal: DecimalMark | null;
  today: Day;
}

/** Settles the file's date order and decimal mark, and gives a function that reads one row. */
export function entryReader(
  table: Table,
  header: Row,
  rows: readonly Row[],
  options: RowOptions,
): (row: Row) => NamedEntry | RowError {
  const { columns, today } = options;
  const cellOf = (row: Row, name: LogColumn): Cell => row.cells[columns[name] ?? -1] ?? '';
  const column = (name: LogColumn) =>
    rows.map((row) => ({ line: row.line, cell: cellOf(row, name) }));
  const dateOrder = options.dateOrder ?? settleDateOrder(column('date'), today);
  const decimal =
    options.decimal ??
    settleDecimalMark(
      [...column('meter'), ...column('minutes')].map(({ line: at, cell }) => ({
        line: at,
        cell: typeof cell === 'string' ? cell.replace(HOURS, '') : cell,
      })),
      table.separator,
    );

  function entryOf(row: Row): NamedEntry {
    const text = (name: LogColumn) => textOf(cellOf(row, name));
    const number = (name: 'meter' | 'minutes') => {
      const cell = cellOf(row, name);
      const seconds = readDuration(text(name), { needsSeconds: name === 'minutes' });
      if (seconds !== null) return Math.round(seconds / (name === 'meter' ? 3.6 : 0.06)) / 1000;
      const value = readNumber(
        typeof cell === 'string' ? cell.replace(name === 'meter' ? HOURS : MINUTES, '') : cell,
        decimal,
      );
      if (value !== null || /^(?:-|n\/?a)?$/i.test(text(name))) return value;
      throw new Problem('invalid', `The ${name} "${excerpt(text(name))}" is not a number.`);
    };
    const flaw =
      swallowedRows(row, table, columns.machine) ??
      overflowOf(row, header, table) ??
      REQUIRED_COLUMNS.filter((name) => text(name) === '').map(
        (name) => `The ${name} is blank.`,
      )[0];
    if (flaw) throw new Problem('invalid', flaw);
    const date = readDate(cellOf(row, 'date'), dateOrder, today, table.dayZero);
    if (!date)
      throw new Problem('invalid', `The date "${excerpt(text('date'))}" is not a real day.`);
    refuseUnlikelyDate(date, today);
    return validated(namedEntrySchema, {
      ...(text('details') && validated(entryDetailsSchema, detailsOf(text('details')))),
      date,
      site: text('site'),
      machine: machineName(text('machine')),
      serial: serialOf(text('serial')),
      kind: entryKind(text('kind')),
      task: text('task'),
      meter: number('meter'),
      engineer: text('engineer'),
      note: text('note'),
      symptom: text('symptom'),
      minutes: number('minutes'),
    });
  }

  return (row) => {
    try {
      return entryOf(row);
    } catch (error) {
      if (error instanceof Problem) return { line: row.line, reason: error.message };
      throw error;
    }
  };
}

/** An entry's structured parts as one cell of JSON, or nothing if it has none. */
export function detailsText(entry: object): string {
  const given = Object.entries(entry).filter(
    ([name, value]: [string, unknown]) =>
      name in entryDetailsSchema.shape &&
      (Array.isArray(value) ? value.length > 0 : value !== null),
  );
  return given.length > 0 ? JSON.stringify(Object.fromEntries(given)) : '';
}

const ALWAYS_EXPORTED = 9;

/** A header, then a row for each entry. The last three columns appear only if some entry fills them. */
export function rowsOf(entries: readonly NamedEntry[]): Cell[][] {
  const names = Object.keys(LOG_COLUMNS) as LogColumn[];
  const rows = entries.map((entry) =>
    names.map((name) => (name === 'details' ? detailsText(entry) : (entry[name] ?? ''))),
  );
  const isUsed = names.map(
    (_, place) => place < ALWAYS_EXPORTED || rows.some((row) => row[place] !== ''),
  );
  const header = names.map((name) => (name === 'details' ? 'loadpoint details' : name));
  return [header, ...rows].map((row) => row.filter((_, place) => isUsed[place]));
}
