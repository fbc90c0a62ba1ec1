import ExcelJS from 'exceljs';
import { Problem } from '#shared/problem.ts';
import { DAY_ZERO } from '#shared/tables/dates.ts';
import {
  HEADER_REACH,
  knownHeadings,
  textOf,
  type Aliases,
  type Cell,
  type Row,
  type Table,
} from '#shared/tables/table.ts';
import { readableArchive } from './xlsx-archive.ts';

const LONGEST_CELL = 32_767;
const MOST_COLUMNS = 500;
const MOST_ROWS = 1_048_576;

const MS_PER_DAY = 86_400_000;

const twoDigits = (count: number) => String(Math.floor(count)).padStart(2, '0');
const durationOf = (seconds: number) =>
  `${Math.floor(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;

/** A cell holds a number, and only its format says whether that is a day, a duration or just itself. */
function formatted(value: number, format: string, epoch: number): Cell {
  const codes = format.replace(/"[^"]*"|[_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  // ExcelJS drops a format's backslashes, so the h of "1200 h" looks like the code for hours.
  const isNumber = /[0#]/.test(codes) && !codes.includes(':');
  if (!isNumber && /[dy]|mmm/i.test(codes)) {
    const date = new Date(epoch + Math.round(value * MS_PER_DAY));
    return Number.isNaN(date.getTime()) ? 'an invalid date' : date.toISOString().slice(0, 10);
  }
  if (!isNumber && /[hms]/i.test(codes) && value >= 0)
    return durationOf(Math.round(value * 86_400));
  // What was typed as 1E2 may not have been meant as a number, and its reader must be able to tell.
  if (/E[+-]/i.test(codes)) return value.toExponential();
  // A serial kept as a number shows its leading zeros only through its format.
  return Number.isInteger(value) && /^00+$/.test(format)
    ? String(value).padStart(format.length, '0')
    : value;
}

function cellOf(value: ExcelJS.CellValue, format: string, epoch: number): Cell {
  if (value === null || value === undefined) return '';
  // ExcelJS takes too many formats for dates, so its guess is undone.
  if (value instanceof Date)
    return formatted((value.getTime() - epoch) / MS_PER_DAY, format, epoch);
  if (typeof value === 'number') return formatted(value, format, epoch);
  if (typeof value !== 'object') return String(value);
  if ('richText' in value) return value.richText.map(({ text }) => text).join('');
  if ('error' in value) return value.error;
  return cellOf('hyperlink' in value ? value.text : value.result, format, epoch);
}

/** A formula that was never worked out stays a formula, which is no number and no date. */
function valueOf(cell: ExcelJS.Cell): ExcelJS.CellValue {
  // The library's type leaves out that a result may be missing.
  const { result } = cell as { result?: ExcelJS.CellValue };
  return cell.type === ExcelJS.ValueType.Formula ? (result ?? `=${cell.formula}`) : cell.value;
}

function rowsOf(sheet: ExcelJS.Worksheet, epoch: number): Row[] {
  const rows: Row[] = [];
  sheet.eachRow((row, line) => {
    const cells: Cell[] = [];
    row.eachCell((cell, column) => {
      if (column > MOST_COLUMNS)
        throw new Problem(
          'limit',
          `Row ${line} of "${sheet.name}" has a value beyond the ${MOST_COLUMNS} columns that are read.`,
        );
      while (cells.length < column - 1) cells.push('');
      cells.push(cellOf(valueOf(cell), cell.numFmt || '', epoch));
    });
    // A row that is only the lower half of merged cells repeats the one above.
    const isOwn = (cell: Cell, place: number) =>
      textOf(cell) !== '' && Number(row.getCell(place + 1).master.row) === line;
    if (cells.some(isOwn)) rows.push({ line, cells });
  });
  return rows;
}

/** Reads the sheet that is asked for, or else the one that has the most known headings. */
export async function readXlsx(
  bytes: Buffer,
  name: string,
  aliases: Aliases<string>,
  wanted: string | null,
): Promise<Table> {
  const workbook = new ExcelJS.Workbook();
  try {
    await workbook.xlsx.load(new Uint8Array(readableArchive(bytes, name)).buffer);
  } catch (error) {
    throw error instanceof Problem
      ? error
      : new Problem('invalid', `${name} is damaged, or is not an xlsx workbook.`);
  }
  const dayZero = DAY_ZERO[workbook.properties.date1904 ? 1904 : 1900];
  const [best, ...others] = workbook.worksheets
    .map((sheet) => ({ title: sheet.name, rows: rowsOf(sheet, Date.parse(dayZero)) }))
    .filter(({ rows }) => rows.length > 0)
    .map((sheet) => ({
      ...sheet,
      score: Math.max(
        ...sheet.rows.slice(0, HEADER_REACH).map((row) => knownHeadings(row, aliases)),
      ),
    }))
    .sort(
      (one, other) =>
        Number(other.title === wanted) - Number(one.title === wanted) || other.score - one.score,
    );
  if (wanted !== null && best?.title !== wanted)
    throw new Problem('invalid', `${name} has no sheet "${wanted}" with anything on it.`);
  if (!best)
    throw new Problem(
      'invalid',
      `${name} has no sheet with anything on it, or is not an xlsx workbook.`,
    );
  return {
    rows: best.rows,
    separator: null,
    dayZero,
    sheets: [best, ...others].map(({ title }) => title),
    notes: others.map(
      ({ title }) =>
        `Only the sheet "${best.title}" was read, not "${title}"; import that one separately (--sheet).`,
    ),
  };
}

/** The format's own escape, for characters that XML cannot hold and for text that looks like the escape. */
const escaped = (text: string): string =>
  text.replace(
    /_(?=x[0-9A-Fa-f]{4}_)|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

/** The first row is the header and the first column holds days. Text is stored as text, so no formula runs. */
export async function writeXlsx(
  path: string,
  title: string,
  [header = [], ...rows]: Cell[][],
): Promise<void> {
  if (
    rows.length >= MOST_ROWS ||
    rows.some((row) => row.some((cell) => String(cell).length > LONGEST_CELL))
  ) {
    throw new Problem(
      'limit',
      'These entries are more than a worksheet can hold: export them as CSV or JSON.',
    );
  }
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet(title, { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = header.map((heading, place) => {
    const holdsText = rows.some((row) => typeof row[place] === 'string' && row[place] !== '');
    const longest = rows
      .slice(0, 200)
      .reduce((length, row) => Math.max(length, String(row[place]).length), 10);
    return {
      header: String(heading),
      width: Math.min(60, longest + 2),
      style: { numFmt: place === 0 ? 'yyyy-mm-dd' : holdsText ? '@' : 'General' },
    };
  });
  sheet.getRow(1).font = { bold: true };
  for (const [day, ...cells] of rows) {
    sheet.addRow([
      new Date(String(day)),
      ...cells.map((cell) => (typeof cell === 'number' ? cell : escaped(cell) || null)),
    ]);
  }
  await workbook.xlsx.writeFile(path);
}
