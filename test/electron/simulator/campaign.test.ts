import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folders.ts';
import { loadpoint } from '../../support/program.ts';

test('the MAPs find and cure the faults, and leave a healthy machine alone', () => {
  const { status, json } = loadpoint(['sim', 'campaign', '--json', '--data', scratchFolder()]);
  const { faults, detected, isolatedFirst, isolatedTop3, rows, healthy } = json;
  const curedWithin = (actions) => rows.filter(({ curedBy }) => curedBy && curedBy <= actions);
  const missed = rows.filter((row) => !curedWithin(3).includes(row)).map(({ fault }) => fault);

  expect(status).toBe(0);
  expect(rows.map(({ fault }) => fault).sort()).toEqual(
    loadpoint(['sim', 'faults', '--json'])
      .json.faults.map(({ id }) => id)
      .sort(),
  );
  expect([faults, detected, isolatedFirst, isolatedTop3]).toEqual([
    rows.length,
    rows.filter((row) => row.detected).length,
    curedWithin(1).length,
    curedWithin(3).length,
  ]);
  expect(faults).toBeGreaterThanOrEqual(110);
  expect(detected / faults).toBeGreaterThanOrEqual(0.98);
  expect(isolatedTop3 / faults, `Missed: ${missed.join(', ')}`).toBeGreaterThanOrEqual(0.95);

  expect(healthy.map(({ machine }) => machine)).toEqual(
    expect.arrayContaining([...new Set(rows.map(({ machine }) => machine))]),
  );
  expect(healthy.filter((call) => call.partsChanged > 0 || call.detected)).toEqual([]);
}, 600_000);
