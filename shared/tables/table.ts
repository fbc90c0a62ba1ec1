/** A table as it was read from a CSV or xlsx file, and the matching of its columns to wanted ones. */

/** A spreadsheet's own numbers stay numbers, so that their decimal mark is never in doubt. */
export type Cell = string | number;

export interface Row {
  line: number;
  cells: Cell[];
}

export interface Table {
  rows: Row[];
  /** Null for a spreadsheet. */
  separator: string | null;
  /** What the reader assumed or passed over. */
  notes: string[];
  /** A workbook's sheets, this one first. */
  sheets?: string[];
  /** The day that a workbook's day numbers count from. */
  dayZero?: string;
}

export interface RowError {
  line: number;
  reason: string;
}

/** Each wanted column's place, or null where the table lacks it. */
export type Columns<Name extends string> = Record<Name, number | null>;

/** The names that each wanted column may go by, best first. */
export type Aliases<Name extends string> = Record<Name, readonly string[]>;

export const textOf = (cell: Cell | undefined): string => String(cell ?? '').trim();

/** "Serial No." and "serial_no" are the same heading. */
export const plainHeading = (cell: Cell | undefined): string =>
  textOf(cell)
    .toLowerCase()
    .replace(/\(.*?\)|\[.*?\]/g, '')
    .replace(/[^\p{L}\d]/gu, '');

export function matchColumns<Name extends string>(
  header: Row,
  aliases: Aliases<Name>,
): Columns<Name> {
  const headings = header.cells.map(plainHeading);
  const taken = new Set<number>();
  const columns = Object.entries<readonly string[]>(aliases).map(([name, names]) => {
    const place = names
      .map((alias) => headings.indexOf(alias))
      .find((found) => found >= 0 && !taken.has(found));
    if (place !== undefined) taken.add(place);
    return [name, place ?? null];
  });
  return Object.fromEntries(columns) as Columns<Name>;
}

/** Titles and notes may stand above the header, but not this many rows of them. */
export const HEADER_REACH = 30;

export const knownHeadings = <Name extends string>(row: Row, aliases: Aliases<Name>): number =>
  Object.values(matchColumns(row, aliases)).filter((place) => place !== null).length;

/**
 * The row that has the most known headings; failing that, the first of the widest. But an earlier row
 * of headings with rows of its own comes first, so that where two tables were joined, neither is lost.
 */
export function findHeader<Name extends string>(
  rows: readonly Row[],
  aliases: Aliases<Name>,
): Row | undefined {
  const score = (row: Row) => knownHeadings(row, aliases) * 1000 + row.cells.filter(textOf).length;
  const fullest = rows
    .slice(0, HEADER_REACH)
    .reduce<Row | undefined>(
      (best, row) => (!best || score(row) > score(best) ? row : best),
      undefined,
    );
  const isHeader = (row: Row) =>
    knownHeadings(row, aliases) > Math.max(1, row.cells.filter(textOf).length / 2);
  const above = rows.slice(0, Math.max(fullest ? rows.indexOf(fullest) - 1 : 0, 0));
  return above.find(isHeader) ?? fullest;
}

/** The rows under the header, less repeats of it. */
export function rowsUnder(rows: readonly Row[], header: Row): Row[] {
  const isRepeat = ({ cells }: Row) =>
    header.cells.every((cell, place) => textOf(cell) === textOf(cells[place]));
  return rows.filter((row) => row.line > header.line && !isRepeat(row));
}

/** A separator inside an unquoted value pushes the rest of its row out of place. */
export function overflowOf(row: Row, header: Row, { separator }: Table): string | null {
  if (separator === null || !row.cells.slice(header.cells.length).some(textOf)) return null;
  return `The row has ${row.cells.length} values for ${header.cells.length} columns; put quotes round any value that holds the separator.`;
}

/** A spreadsheet would run text that starts like this as a formula. */
const FORMULA = /^'*[=+\-@\t\r]/;

export const guarded = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
export const unguarded = (text: string): string =>
  text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
