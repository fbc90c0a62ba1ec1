/** Calendar days as "YYYY-MM-DD". They have no time and no zone, and sort as text. */
export type Day = string;

const MS_PER_DAY = 86_400_000;

const two = (number: number) => String(number).padStart(2, '0');
const partsOf = (day: Day): [year: number, month: number, date: number] => [
  +day.slice(0, 4),
  +day.slice(5, 7),
  +day.slice(8, 10),
];
const daysInMonth = (year: number, month: number) =>
  (Date.UTC(year, month) - Date.UTC(year, month - 1)) / MS_PER_DAY;

/** Null if the calendar has no such day. */
export function dayOf(year: number, month: number, date: number): Day | null {
  const exists =
    year >= 1000 &&
    year <= 9999 &&
    month >= 1 &&
    month <= 12 &&
    date >= 1 &&
    date <= daysInMonth(year, month);
  return exists ? `${year}-${two(month)}-${two(date)}` : null;
}

export const isDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && dayOf(...partsOf(text)) !== null;

/** The day on the wall calendar at some moment. */
export const localDay = (moment: Date): Day =>
  `${moment.getFullYear()}-${two(moment.getMonth() + 1)}-${two(moment.getDate())}`;

export const addDays = (day: Day, days: number): Day =>
  new Date(Date.parse(day) + days * MS_PER_DAY).toISOString().slice(0, 10);

export const daysBetween = (from: Day, to: Day): number =>
  (Date.parse(to) - Date.parse(from)) / MS_PER_DAY;

/** A day that the month lacks becomes its last. */
export function addMonths(day: Day, months: number): Day {
  const [year, month, date] = partsOf(day);
  const count = year * 12 + month - 1 + months;
  const [newYear, newMonth] = [Math.floor(count / 12), (count % 12) + 1];
  return `${newYear}-${two(newMonth)}-${two(date <= 28 ? date : Math.min(date, daysInMonth(newYear, newMonth)))}`;
}

export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

/** "1 Nov 2025". */
export function dayInWords(day: Day): string {
  const [year, month, date] = partsOf(day);
  return `${date} ${MONTH_NAMES[month - 1]?.slice(0, 3) ?? ''} ${year}`;
}
