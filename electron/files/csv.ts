import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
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

const SLICE_BYTES = 65_536;

/** Called between slices, with the share that has been read. It may throw, to stop the reading. */
export type OnSlice = (fraction: number) => Promise<void>;

async function* slicesOf(text: string, onSlice?: OnSlice): AsyncGenerator<Buffer> {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    await onSlice?.(at / bytes.length);
    yield bytes.subarray(at, at + SLICE_BYTES);
  }
}

/** The parser leaves the quotes on a value that has blanks between them and the separator. */
const valueOf = (cell: string): string =>
  unguarded(cell.endsWith(' ') ? cell.replace(/^"(.*)" +$/s, '$1') : cell);

const linesIn = (cells: string[]): number =>
  cells.reduce((lines, cell) => lines + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);

async function rowsOf(
  text: string,
  delimiter: string,
  { onSlice, skipsErrors = false }: { onSlice?: OnSlice | undefined; skipsErrors?: boolean },
): Promise<Row[]> {
  const parser = parse({
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    // Lets a quoted value follow ", ". The parser counts tabs as blanks too.
    ltrim: delimiter !== '\t',
    skip_records_with_error: skipsErrors,
  });
  const rows: Row[] = [];
  let line = 1;
  const collector = new Writable({
    objectMode: true,
    write(cells: string[], _, done) {
      if (cells.some(textOf)) rows.push({ line, cells: cells.map(valueOf) });
      line += linesIn(cells);
      done();
    },
  });
  await pipeline(slicesOf(text, onSlice), parser, collector);
  return rows;
}

/** The separator that uncovers the most known headings, or failing that the widest row. */
async function separatorOf(text: string, aliases: Aliases<string>): Promise<string> {
  let best = { separator: ',', score: 0 };
  for (const separator of SEPARATORS) {
    const head = await rowsOf(text.slice(0, SLICE_BYTES), separator, { skipsErrors: true });
    const scores = head
      .slice(0, HEADER_REACH)
      .map((row) => knownHeadings(row, aliases) * 1000 + row.cells.length);
    const score = Math.max(0, ...scores);
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

function seemsCutOff(text: string, rows: readonly Row[]): boolean {
  const [last = 0, ...before] = rows
    .slice(-10)
    .map(({ cells }) => cells.length)
    .reverse();
  return !text.endsWith('\n') && before.length > 1 && before.every((width) => width > last);
}

export async function readCsv(
  raw: string,
  name: string,
  aliases: Aliases<string>,
  onSlice?: OnSlice,
): Promise<Table> {
  // The last is DOS's end-of-file mark.
  const lines = raw.replace(/\r*\n|\r/g, '\n').replace(/\cZ\s*$/, '');
  const text = lines.replace(DECLARATION, '\n');
  try {
    const separator = DECLARATION.exec(lines)?.[1] ?? (await separatorOf(text, aliases));
    const rows = await rowsOf(text, separator, { onSlice });
    const notes = seemsCutOff(text, rows)
      ? [
          `${name} may be cut off: it ends part way through line ${rows.at(-1)?.line}, which has fewer values than the lines before it.`,
        ]
      : [];
    return { rows, separator, notes };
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
