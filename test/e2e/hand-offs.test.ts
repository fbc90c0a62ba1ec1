/** What one screen knows goes with the engineer to the next, and comes back. */
import { expect, test } from 'vitest';
import { EXAMPLE_LOG } from '#renderer/features/decode/example.ts';
import { answer, useChromium } from '../support/console.ts';
import { cards, simhRecord } from '../support/images.ts';
import { installModel8 } from './fleet.ts';

const openConsole = useChromium();

test('a PM’s readings and meter go to its MAP, and the new readings come back to the task', async () => {
  const app = await openConsole();
  const { page, cli, press, see, card, field } = app;
  const voltages = card('Check the DC voltages');
  const rail = (name) => page.getByLabel(new RegExp(`^${name} supply\\s*V$`));
  const record = async (title, typed = '') => {
    await card('This step').getByRole('heading', { name: title }).waitFor();
    await page.keyboard.type(typed);
    await page.keyboard.press('Enter');
  };
  installModel8(cli, '2024-01-10');
  await press('Do PM on 3420-8 no. 82214');
  await field('Meter (hours)').fill('360');
  await page.getByLabel(/^-4 V ripple/).fill('90');
  await rail('\\+6 V').fill('6.02');
  await rail('-4 V').fill('-4.4');
  await press('Open its MAP');
  await answer(app, 'Is a rail at or near zero', 'n');
  await see('This is your reading from the PM checklist');

  await press('Log it as it stands');
  await field('Serial').waitFor();
  await page.goBack();
  await card('This step').waitFor();
  await page.goBack();
  await expect.poll(async () => (await voltages.boundingBox())?.y).toBeLessThan(700);
  await field('Meter (hours)').fill('3,600.5');
  await press('Open its MAP');
  await record('Measure the +6 V supply');
  await record('Measure the -4 V supply');
  await answer(app, 'Adjust the rail', 'y');
  await card('This step').getByRole('heading', { name: '+6 V after' }).waitFor();
  expect(await rail('\\+6 V').inputValue(), 'work was done since').toBe('');
  await rail('\\+6 V').fill('6.01');
  await press('Digital voltmeter');
  await card('This step').waitFor({ state: 'detached' });
  await page.goBack();
  await record('+6 V after');
  await record('-4 V after', '-4.05');
  await answer(app, 'Does the drive work properly', 'y');
  await page.keyboard.press('l');
  await press('Save entry');

  await voltages.locator('input:focus').waitFor();
  await see('Within limits');
  await page.getByLabel(/^-4 V ripple/).fill('9');
  await press('Done', voltages);
  await press('Log this PM');
  await see('Done: Check the DC voltages');
  const [, repair, pm] = cli('log', 'list', '--json').json.entries;
  const valuesIn = ({ meter, readings }) => [meter, ...readings.map(({ value }) => value)];
  expect([valuesIn(repair), valuesIn(pm)]).toEqual([
    [3600.5, 90, 6.02, -4.4, 6.01, -4.05],
    [3600.5, 9, 6.01, -4.05],
  ]);
});

test('a site’s log, its chosen error and its run outlast a reload and the simulator’s sense', async () => {
  const app = await openConsole();
  const { page, go, press, pick, see, card, field } = app;
  await press('Try an example');
  await pick('Tach Start Failure');
  await press('Open MAP: Tach start');
  await answer(app, 'Do all the drives', 'n');
  await go('/decode');
  await page.waitForTimeout(500);
  await page.reload();
  await press('Open MAP: Tach start');
  await card('The path so far').getByText('Do all the drives').waitFor();
  await see('This is the run that you began earlier');
  await press('This is another call');
  await card('This step').getByText('Do all the drives').waitFor();
  await go('/today');
  await expect.poll(() => card('Unfinished').getByRole('link').count()).toBe(2);

  await go('/simulator');
  await field('Machine').selectOption('3420-8');
  await pick('Flat out');
  await press('Write 100 blocks');
  await press(/^Decode the sense of/);
  await see('From the simulator');
  await press('Save to history');
  expect(await field('Serial').inputValue(), 'its serial is no real machine’s').toBe('');
  await field('Serial').fill('1');
  await press('Save entry');
  await see(/^Simulated$/);
  await press('Open the sense data in Decode');
  await see(/^From the simulator$/);
  await press('Bring back what was here');
  expect(await field('Sense data or log').inputValue()).toBe(EXAMPLE_LOG);
});

test('a damaged image outlasts a reload, and is salvaged where it is mounted', async () => {
  const { page, go, press, see, upload } = await openConsole();
  const block = simhRecord(cards(80));
  await go('/tapes');
  await upload(
    'Open an image',
    'torn.tap',
    Buffer.concat([block, block, Buffer.alloc(6, 0x11), block, block]),
  );
  await see('Damaged at byte 176');
  await page.reload();
  await press('Mount in the simulator');
  await see('Salvage it to use what can still be read');
  await press('Salvage and mount it');
  await see('torn.tap, no ring');
});

test('columns matched by hand outlast a reload, and serve the corrected file', async () => {
  const { page, go, press, see, upload } = await openConsole();
  const file = (date) => Buffer.from(`date,machine,plate\n${date},2922,4417\n`);
  await go('/logbook/data');
  await upload('Choose a spreadsheet', 'first.csv', file('2025-02-30'));
  await page.getByLabel('Serial (needed)').selectOption({ label: 'plate' });
  await see('2025-02-30');
  await page.reload();
  await see('2025-02-30');
  await upload('Choose another file', 'second.csv', file('2025-02-28'));
  await press('Import 1 entry');
  await see('Imported 1 entry from second.csv');
});
