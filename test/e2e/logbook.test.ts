import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { localDay } from '#shared/schedule/days.ts';
import { useChromium } from '../support/console.ts';
import { scratchFolder } from '../support/folders.ts';
import { loadpoint } from '../support/program.ts';
import { installModel8 } from './fleet.ts';

const openConsole = useChromium();

test('an EC is added to the catalogue and installed from the fleet matrix', async () => {
  const { cli, go, press, see, card, field } = await openConsole();
  installModel8(cli, '2025-01-10');
  await go('/logbook/changes');
  await press('Add a change');
  await field('Number').fill('900001');
  await field('Title').fill('Quieter blower');
  await field('Needs these first').fill('735810');
  await press('Save');
  await card('The fleet').getByTitle('Log 900001 on').click();
  await see('This change needs 735810 first');
  await field('EC number').fill('735810');
  await press('Save entry');
  await see('735810: Installed');
  await go('/logbook/changes');
  await card('The fleet').getByText('Installed').waitFor();
  expect(await card('The fleet').getByRole('button').allInnerTexts()).toEqual([
    'Superseded',
    'Superseded',
    'Installed',
    'Not recorded',
    'Not recorded',
  ]);
});

test('a refused entry keeps what was typed, and an attachment comes back the same', async () => {
  const { go, press, see, field, upload, download, page } = await openConsole();
  await go('/logbook/new');
  await field('Serial').fill('7');
  await field('Type and model').fill('3420-9');
  await field('Note').fill('A long story');
  await upload('Attach', 'trace.png', Buffer.of(0, 1, 2, 255));
  await see('trace.png');
  await press('Save entry');
  await see('The 3420 has no model 9');
  await press('Today');
  await page.goBack();
  expect(await field('Note').inputValue()).toBe('A long story');
  await field('Type and model').fill('3420-8');
  await page.keyboard.press('ControlOrMeta+Enter');
  await see('Service report');
  expect([...(await download('trace.png'))]).toEqual([0, 1, 2, 255]);
});

test('Today gives a page of visits at a time, or those of one site or day', async () => {
  const { page, cli, press, see } = await openConsole();
  const file = join(scratchFolder(), 'fleet.csv');
  const today = localDay(new Date());
  const rows = Array.from({ length: 13 }, (_, at) =>
    [at < 12 ? '2020-01-01' : today, `Site ${at}`, '3803-2', 100 + at, 'install'].join(),
  );
  writeFileSync(file, ['date,site,machine,serial,kind', ...rows].join('\n'));
  cli('log', 'import', file);
  const shown = () => expect.poll(() => page.getByRole('link', { name: 'Do PM' }).count());
  await see('13 visits in the next 90 days');
  await shown().toBe(10);
  await press('Show later visits');
  await shown().toBe(13);
  const last = page.getByRole('link', { name: 'Do PM' }).last();
  await last.click();
  await see('This visit');
  await page.goBack();
  await shown().toBe(13);
  expect((await last.boundingBox()).y, 'it is scrolled as it was').toBeLessThan(700);
  await page.getByRole('combobox', { name: 'Site' }).selectOption('Site 3');
  await shown().toBe(1);
  await page.getByRole('combobox', { name: 'Site' }).selectOption('');
  await press('Month after');
  await press('Month after');
  await press(/: Site 12$/);
  await see('1 visit on');
  await shown().toBe(1);
});

test('the demo fleet is loaded and removed', async () => {
  const data = scratchFolder();
  const { press, see, download } = await openConsole({ data });
  await press('Load a demo fleet');
  await see('Demo Museum');
  expect(String(await download('Export to a calendar'))).toContain('BEGIN:VEVENT');
  await press('Remove the demo');
  await press('Yes, remove');
  await see('Maintenance that is due will show here');
  expect(loadpoint(['log', 'list', '--json', '--data', data]).json.entries).toEqual([]);
});
