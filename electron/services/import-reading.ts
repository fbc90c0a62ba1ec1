/** Reads a table's rows as log entries. */
import type { ImportResult } from '#shared/api/areas/exchange.ts';
import {
  LOG_COLUMNS,
  REQUIRED_COLUMNS,
  entryReader,
  type LogColumn,
  type RowOptions,
} from '#shared/logbook/rows.ts';
import type { NamedEntry } from '#shared/logbook/views.ts';
import { Problem } from '#shared/problem.ts';
import {
  rowsUnder,
  findHeader,
  matchColumns,
  plainHeading,
  textOf,
  type Aliases,
  type Columns,
  type Row,
  type Table,
} from '#shared/tables/table.ts';
import { excerpt, listOf } from '#shared/words.ts';

const SAMPLE_ENTRIES = 8;

type Overrides = Record<string, number | string | null>;

/** The headings that the user has named help to find the header, the separator and the sheet. */
export function aliasesWith(overrides: Overrides): Aliases<string> {
  return Object.fromEntries(
    Object.entries(LOG_COLUMNS).map(([name, known]) => {
      const chosen = overrides[name];
      return [name, typeof chosen === 'string' ? [plainHeading(chosen), ...known] : known];
    }),
  );
}

function columnsOf(header: Row, overrides: Overrides): Columns<LogColumn> {
  const columns = matchColumns(header, LOG_COLUMNS);
  for (const [name, choice] of Object.entries(overrides)) {
    if (!Object.hasOwn(columns, name))
      throw new Problem(
        'invalid',
        `"${excerpt(name)}" is not a column of the logbook: use ${listOf(Object.keys(columns), 'or')}.`,
      );
    const place =
      typeof choice === 'string'
        ? header.cells.map(plainHeading).indexOf(plainHeading(choice))
        : choice;
    if (place === -1)
      throw new Problem('invalid', `The file has no column headed "${excerpt(String(choice))}".`);
    for (const other of Object.keys(columns) as LogColumn[]) {
      if (other === name) columns[other] = place;
      else if (columns[other] === place && !(other in overrides)) columns[other] = null;
    }
  }
  return columns;
}

export type Reading = Omit<ImportResult, 'added' | 'skipped'> & { entries: NamedEntry[] };

/** Yields its progress, as the second tenth of the whole import. */
export function* readEntries(
  table: Table,
  overrides: Overrides,
  options: Omit<RowOptions, 'columns'>,
): Generator<number, Reading> {
  const header = findHeader(table.rows, aliasesWith(overrides)) ?? { line: 1, cells: [] };
  const [headings, columns, rows] = [
    header.cells.map(textOf),
    columnsOf(header, overrides),
    rowsUnder(table.rows, header),
  ];
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const unused = Array.from({ length: width }, (_, place) => place)
    .filter(
      (place) =>
        !Object.values(columns).includes(place) && rows.some(({ cells }) => textOf(cells[place])),
    )
    .map((place) => headings[place] || `number ${place + 1}`);
  const notes = [
    ...table.notes,
    ...unused.map(
      (heading) =>
        `The column "${excerpt(heading)}" matches nothing in the logbook, and is left out.`,
    ),
  ];
  const reading: Reading = {
    entries: [],
    errors: [],
    notes,
    headings,
    columns,
    sheets: table.sheets ?? [],
    sample: [],
  };

  const missing = REQUIRED_COLUMNS.filter((name) => columns[name] === null);
  if (missing.length > 0) {
    const reason = `The header has no ${listOf(missing, 'or')} column; its columns are ${excerpt(headings.join(', '), 200)}.`;
    return { ...reading, notes: table.notes, errors: [{ line: header.line, reason }] };
  }
  const read = entryReader(table, header, rows, { ...options, columns });
  for (const [index, row] of rows.entries()) {
    const result = read(row);
    if ('reason' in result) reading.errors.push(result);
    else reading.entries.push(result);
    yield (1 + index / rows.length) / 10;
  }
  return { ...reading, sample: reading.entries.slice(0, SAMPLE_ENTRIES) };
}
