import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useChromium } from '../support/console.ts';
import { scratchFolder } from '../support/folders.ts';
import { loadpoint } from '../support/program.ts';

const openConsole = useChromium();
const INSTALL = [
  'log',
  'add',
  '--machine',
  '3420-8',
  '--serial',
  '82214',
  '--site',
  'North',
  '--kind',
  'install',
  '--meter',
  '100',
  '--date',
];

test('a PM visit with a voltage out of limits survives a crash, and is logged', async () => {
  const { page, cli, press, see, card, field, crashAndRestart, expectAccessible } =
    await openConsole();
  cli(...INSTALL, '2024-01-10');
  await press('Do PM on 3420-8 no. 82214');
  await press('Done', card('General cleaning'));
  await press('Skipped', card('Check the preamps'));
  await page.getByLabel(/^\+6 V supply\s*V$/).fill('6.3');
  await see('Out of limits');
  await expectAccessible();

  await crashAndRestart();
  await press(/^PM on 3420-8/);
  await press('Open its MAP');
  await see('+6 V supply: 6.3 V, OUT OF limits');
  await press('Abandon');
  await press('Yes, abandon');
  await press('Log this PM');
  await see('Say why “Check the preamps” was skipped.');
  await field('Why it was skipped').fill('No scope');
  await press('Done', card('Check the DC voltages'));
  await press('Log this PM');
  await see('is marked done, but +6 V supply is out of limits');
  await press('Failed', card('Check the DC voltages'));
  await press('Log this PM');
  await see('Skipped: Check the preamps (No scope)');

  const stillDue = cli('pm', 'due', '--json').json.tasks.map(({ task }) => task);
  expect(stillDue).toEqual(expect.arrayContaining(['Check the preamps', 'Check the DC voltages']));
  expect(stillDue).not.toContain('General cleaning');
  await press('3420-8 no. 82214');
  await card('Readings').getByText('Out of limits').waitFor();
});

test('an EC is added to the catalogue and installed from the fleet matrix', async () => {
  const { cli, go, press, see, card, field } = await openConsole();
  cli(...INSTALL, '2025-01-10');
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

test('a spreadsheet is previewed, matched and imported; then another laptop’s log is merged', async () => {
  const { page, cli, go, press, see, field, upload, download, expectAccessible } =
    await openConsole();
  await go('/logbook/data');
  await upload(
    'Choose a spreadsheet',
    'history.csv',
    Buffer.from(
      'Our history\nDate;Site;Machine;Plate;Meter\n06/02/2025;München;2922;004417;4,95',
      'latin1',
    ),
  );
  await see('no serial column');
  await page.getByLabel('Serial (needed)').selectOption('Plate');
  await see('"06/02/2025" on line 3 is ambiguous');
  await page.getByLabel('Date order').selectOption('Day, month, year');
  await see('6 Feb 2025');
  await expectAccessible();
  await press('Import 1 entry');
  await see('Imported 1 entry');
  expect(cli('log', 'list', '--json').json.entries).toMatchObject([
    { date: '2025-02-06', site: 'München', serial: '004417', meter: 4.95 },
  ]);

  const other = await openConsole();
  await other.go('/logbook/data');
  await other.upload('Restore from a file', 'mine.loadpoint', await download('Back up to a file'));
  await other.press(/^Restore$/);
  await other.see('Restored 1 entry');
  for (const [app, note] of [
    [other, 'theirs'],
    [{ go, press, field, see }, 'mine'],
  ]) {
    await app.go('/logbook');
    await app.press(/^Note$/);
    await app.press('Correct');
    await app.field('Note').fill(note);
    await app.press('Save entry');
    await app.see('Versions');
  }
  const path = join(scratchFolder(), 'theirs.loadpoint');
  other.cli('log', 'backup', path);
  await go('/logbook/data');
  await upload('Merge a backup', 'theirs.loadpoint', readFileSync(path));
  await press(/^Choose$/);
  await press(/^(mine|theirs)$/);
  await page
    .locator('.version', { hasText: 'theirs' })
    .getByRole('button', { name: 'Keep this one' })
    .click();
  await page.getByText('Two versions').waitFor({ state: 'detached' });
  expect(cli('log', 'list', '--json').json.entries).toMatchObject([{ note: 'theirs' }]);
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
