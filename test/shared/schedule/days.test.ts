import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { addDays, addMonths, daysBetween, isDay } from '#shared/schedule/days.ts';
import { nextOnSchedule } from '#shared/schedule/due.ts';
import { intervalsNamedIn } from '#shared/schedule/intervals.ts';

const day = fc
  .integer({ min: 0, max: 60_000 })
  .map((days) => Temporal.PlainDate.from('1950-01-01').add({ days }));

test('the arithmetic agrees with Temporal', () => {
  fc.assert(
    fc.property(day, fc.integer({ min: -600, max: 600 }), (date, count) => {
      expect(addMonths(`${date}`, count)).toBe(`${date.add({ months: count })}`);
      expect(addDays(`${date}`, count)).toBe(`${date.add({ days: count })}`);
      expect(daysBetween(`${date}`, `${date.add({ days: count })}`)).toBe(count);
    }),
    { numRuns: 1000 },
  );
});

test('only real days are days', () => {
  expect(['2024-02-29', '2025-02-29', '2026-13-01', '2026-04-31', '2026-4-1'].map(isDay)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('a monthly schedule from 31 January neither sticks at 28 nor spills into March', () => {
  expect(
    ['2027-01-31', '2027-02-28', '2027-03-31'].map((done) => nextOnSchedule('2027-01-31', 1, done)),
  ).toEqual(['2027-02-28', '2027-03-31', '2027-04-30']);
});

test('a fixed schedule done on time, a little early or a little late, gives its next date', () => {
  fc.assert(
    fc.property(
      day,
      fc.integer({ min: 1, max: 60 }),
      fc.nat(40),
      fc.integer({ min: -7, max: 14 }),
      (first, months, count, slip) => {
        const done = first.add({ months: months * count }).add({ days: slip });
        expect(nextOnSchedule(`${first}`, months, `${done}`)).toBe(
          `${first.add({ months: months * (count + 1) })}`,
        );
      },
    ),
    { numRuns: 500 },
  );
});

test.each([
  ['4-month', ['4-month']],
  ['PM (12 months)', ['12-month']],
  ['Four-monthly and annual', ['4-month', '12-month']],
  ['semi-annual', ['6-month']],
  ['5 year', ['60-month']],
  ['Quarterly', ['3-month']],
  ['Shift cleaning', ['8-hour']],
  ['Lamp cleaned', []],
])('the task "%s" names %j', (task, intervals) => {
  expect(intervalsNamedIn(task)).toEqual(intervals);
});
