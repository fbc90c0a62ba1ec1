import { CsvError, parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { Problem } from '#shared/problem.ts';
import {
  HEADER_REACH,
  guarded,
  knownHeadings,
  textOf,
  unguarded,
  type Aliases,
  type Cell,
  type Row,
  type Table,
} from '#shared/tables/table.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** Excel's way of declaring the separator, on a first line of its own. */
const DECLARATION = /^"?sep=(.)"?\n/i;

function rowsOf(text: string, delimiter: string, most?: number): Row[] {
  const records = parse(text, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    // Lets a quoted value follow ", ". The parser counts tabs as blanks too.
    ltrim: delimiter !== '\t',
    ...(most && { to: most, skip_records_with_error: true }),
  });
  let line = 1;
  return records
    .map((cells) => {
      const row = { line, cells: cells.map(unguarded) };
      line += cells.reduce(
        (lines, cell) => lines + (cell.includes('\n') ? cell.split('\n').length - 1 : 0),
        1,
      );
      return row;
    })
    .filter(({ cells }) => cells.some(textOf));
}

/** The separator that uncovers the most known headings, or failing that the widest row. */
function separatorOf(text: string, aliases: Aliases<string>): string {
  const head = text.slice(0, 65_536);
  const score = (separator: string) =>
    Math.max(
      0,
      ...rowsOf(head, separator, HEADER_REACH).map(
        (row) => knownHeadings(row, aliases) * 1000 + row.cells.length,
      ),
    );
  return SEPARATORS.reduce((best, separator) =>
    score(separator) > score(best) ? separator : best,
  );
}

export function readCsv(raw: string, name: string, aliases: Aliases<string>): Table {
  // The last is DOS's end-of-file mark.
  const lines = raw.replace(/\r*\n|\r/g, '\n').replace(/\cZ\s*$/, '');
  const text = lines.replace(DECLARATION, '\n');
  try {
    const separator = DECLARATION.exec(lines)?.[1] ?? separatorOf(text, aliases);
    return { rows: rowsOf(text, separator), separator, notes: [] };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? `a quote opened in row ${Number(error.records) + 1} is never closed`
        : error.message;
    throw new Problem('invalid', `${name} is not valid CSV: ${cause}.`);
  }
}

/** With a byte-order mark, without which Excel takes UTF-8 for Windows-1252. */
export const csvOf = (rows: Cell[][]): string =>
  stringify(rows, {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\n;\t]/,
    cast: { string: guarded },
  });
