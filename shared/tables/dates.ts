/** Dates as people and spreadsheets spell them. One order of day and month serves a whole file. */
import { Problem } from '../problem.ts';
import { MONTH_NAMES, addDays, dayOf, isDay, type Day } from '../schedule/days.ts';
import { excerpt } from '../words.ts';
import { textOf, type Cell } from './table.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const TIME =
  /(?:(?:T|,?\s+)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?|(?<=\.\d{4})\s+\d{1,2}(?:\.\d\d){1,2})\s*(?:[AP]M)?\s*(?:Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const NUMERIC = /^(\d{1,4})\s*([-/.\s年])\s*(\d{1,2})\s*[-/.\s月]\s*(\d{1,4})[.日]?$/;
/** Eight digits with the year last, or seven where a spreadsheet has dropped a zero. No month is 19 or 20. */
const PACKED = /^(\d\d?)(\d\d)((?:19|20)\d\d)$/;
/** What a spreadsheet's day numbers count from, in its two date systems. Five digits cover 1931 to 2173. */
export const DAY_ZERO = { 1900: '1899-12-30', 1904: '1904-01-01' };

/** German and French names that do not begin like the English ones. */
const OTHER_MONTHS: Readonly<Record<string, number>> = {
  fév: 2,
  mär: 3,
  mrz: 3,
  avr: 4,
  mai: 5,
  juin: 6,
  juil: 7,
  aoû: 8,
  okt: 10,
  dez: 12,
  déc: 12,
};

function monthOf(word: string): number {
  const english =
    MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(word.slice(0, 3))) + 1;
  return (
    english || (Object.entries(OTHER_MONTHS).find(([start]) => word.startsWith(start))?.[1] ?? 0)
  );
}

/** Two digits mean the latest such year that is not in the future. */
function yearOf(digits: string, today: Day): number {
  if (digits.length !== 2) return Number(digits);
  const year = 2000 + Number(digits);
  return year > parseInt(today) ? year - 100 : year;
}

function withMonthName(text: string, order: DateOrder, today: Day): Day | null {
  const words =
    text
      .toLowerCase()
      .replace(/(?<=\d)(?:st|nd|rd|th)\b|\bof\b/g, '')
      .match(/\p{L}{3,}|\d+/gu) ?? [];
  const name = words.find((word) => !/\d/.test(word));
  const [first, second, ...more] = words.filter((word) => word !== name);
  if (!name || !first || !second || more.length > 0) return null;
  const isYearFirst = first.length === 4 || (order === 'ymd' && second.length < 4);
  const [year, date] = isYearFirst ? [first, second] : [second, first];
  return dayOf(yearOf(year, today), monthOf(name), Number(date));
}

const bare = (cell: Cell): string =>
  textOf(cell).replace(TIME, '').replace(WEEKDAY, '').replace(PACKED, '$1/$2/$3');

/** Null if it is no date in that order. */
export function readDate(
  cell: Cell,
  order: DateOrder,
  today: Day,
  dayZero = DAY_ZERO[1900],
): Day | null {
  if (typeof cell === 'string' && isDay(cell)) return cell;
  const text = bare(cell);
  if (/^\d{5}(?:[.,]\d+)?$/.test(text)) return addDays(dayZero, parseInt(text));
  if (/^\d{8}$/.test(text)) return dayOf(+text.slice(0, 4), +text.slice(4, 6), +text.slice(6));
  const [, first, , second = '', third = ''] = NUMERIC.exec(text) ?? [];
  if (!first) return withMonthName(text, order, today);
  if (first.length === 4 || order === 'ymd')
    return third.length > 2 ? null : dayOf(yearOf(first, today), +second, +third);
  const [date, month] = order === 'dmy' ? [first, second] : [second, first];
  return dayOf(yearOf(third, today), +month, +date);
}

/** The order under which most dates make sense. It asks when two orders do equally well and disagree. */
export function settleDateOrder(
  dates: readonly { line: number; cell: Cell }[],
  today: Day,
): DateOrder {
  const open = dates.filter(({ cell }) => (NUMERIC.exec(bare(cell))?.[1]?.length ?? 4) < 4);
  const spelledWith = (mark: string) =>
    open.every(({ cell }) => NUMERIC.exec(bare(cell))?.[2] === mark);
  const sensible = (order: DateOrder) =>
    open.filter(({ cell }) => (readDate(cell, order, today) ?? '') > '1950').length;
  // A short year comes first with hyphens, or where nothing else makes sense.
  const scores = DATE_ORDERS.map((order) => ({
    order,
    score: sensible(order) - (order === 'ymd' && !spelledWith('-') ? 0.5 : 0),
  }));
  const [best = 'dmy', ...rivals] = scores
    .filter(({ score }) => scores.every((other) => other.score <= score))
    .map(({ order }) => order);
  // Nobody writes the month first with dots.
  if (best === 'dmy' && spelledWith('.')) return best;
  const disputed = open.find(({ cell }) =>
    rivals.some((rival) => readDate(cell, rival, today) !== readDate(cell, best, today)),
  );
  if (!disputed) return best;
  throw new Problem(
    'ambiguous',
    `The date "${excerpt(textOf(disputed.cell))}" on line ${disputed.line} is ambiguous, and no other row settles the order of day and month: choose the date order (--date-order ${[best, ...rivals].join(' or ')}).`,
  );
}
