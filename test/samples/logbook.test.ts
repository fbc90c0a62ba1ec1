import { expect, test } from 'vitest';
import { laptop } from '../support/api.ts';
import { sampleText } from '../support/samples.ts';

test('the service history imports, exports as it came, and gives what is due', async () => {
  const { importText, call, bytesOf, due } = laptop();
  const history = sampleText('logbook/service-history.csv');
  expect(await importText(history)).toMatchObject({ added: 9, errors: [] });
  expect(
    bytesOf(await call('exchange.export', { format: 'csv' }))
      .toString()
      .slice(1)
      .replaceAll('\r', ''),
  ).toBe(history.replaceAll('\r', ''));
  const dates = (await due()).map(
    ({ serial, interval, due: day }) => `${serial} ${interval} ${day}`,
  );
  expect(dates).toEqual(
    expect.arrayContaining([
      '81060 4-month 2026-10-30',
      '81060 12-month 2026-10-31',
      '10430 2-month 2025-12-31',
      '10430 6-month 2027-02-28',
      '004417 3-month 2026-12-16',
    ]),
  );
});
