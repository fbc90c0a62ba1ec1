import { expect, test } from 'vitest';
import { EXAMPLE_LOG } from '#renderer/features/decode/example.ts';
import { useChromium } from '../support/console.ts';
import { DATA_CHECK } from '../support/sense.ts';

const openConsole = useChromium();

test('it decodes as you type, asks when it cannot tell, and keeps what was typed', async () => {
  const { page, go, field, see, press, crashAndRestart } = await openConsole();
  await go('/decode');
  await page.getByRole('heading', { name: 'Decode' }).waitFor();
  await field('Sense data or log').pressSequentially('08 C0 1O');
  await see('column 8: "1O" has the letter O');
  await field('Sense data or log').fill('08 C0 10 90 00 00');
  await see('which was it?');
  await press('IBM 2400 series');
  await see('Read data check at 800 bpi on track 3');
  await crashAndRestart();
  await press('Decode');
  await see('Read data check at 800 bpi on track 3');
});

test('a bit can be flipped, two captures compared, and the result copied', async () => {
  const { page, paste, press, see, card, expectAccessible } = await openConsole();
  await paste(DATA_CHECK);
  await press('Compare');
  await press('3.2 Skew Error');
  await card('Diagnosis').getByText('too far apart in time').waitFor();
  expect(await card('Compared with').locator('tbody td').allInnerTexts()).toEqual([
    '3.2',
    'Skew Error',
    'off',
    'on',
  ]);
  await expectAccessible();
  await press('Copy');
  await see('Copied as text');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/08C211E0[^]*Action V/);
});

test('a dropped log becomes a sortable list with counts and a verdict, and an event is saved to its machine', async () => {
  const { page, press, see, card, cli, expectAccessible } = await openConsole();
  cli(
    'log',
    'add',
    '--machine',
    '3420-4',
    '--serial',
    '30731',
    '--site',
    'North',
    '--kind',
    'ec',
    '--task',
    '734776',
    '--date',
    '2025-01-01',
  );
  await see('Start a service call');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'site.log'));
    return transfer;
  }, EXAMPLE_LOG.repeat(400));
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await see('1,200 errors');
  await see('Errors stay with drive 481 across volumes ARC112 and WRK003');
  expect(await card('The whole log').getByRole('table', { name: 'By drive' }).innerText()).toMatch(
    /481\s+800\s+482\s+400/,
  );
  expect(await page.getByRole('listbox').getByRole('option').count()).toBeLessThan(60);
  await expectAccessible();

  await page.getByRole('button', { name: 'Error', exact: true }).click();
  await page.getByRole('listbox').getByRole('option').first().getByText('Load Failure').click();
  await see('This is 3420-4 no. 30731 at North');
  await see('give level 734801, but the logbook has 734776');
  await press('Save to history');
  await press('Save entry');
  await see('Service report');
  expect(cli('log', 'list', '--json').json.entries[1]).toMatchObject({
    serial: '30731',
    task: 'Load Failure',
    captures: [{ address: '482' }],
  });
});

test('Ctrl+K finds a code, and the user’s own table gives it a meaning', async () => {
  const { page, see, field, upload, go, expectAccessible } = await openConsole();
  await see('Start a service call');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('331');
  await page.getByRole('option', { name: /Fault code 331/ }).waitFor();
  await expectAccessible();
  await page.keyboard.press('Enter');
  await see('32 Unload/Load');
  await upload(
    'Import a table',
    'codes.csv',
    'code,meaning,frus,edition\n331,<i>Tach phase</i> wrong,SV,49576',
  );
  await see('<i>Tach phase</i> wrong');
  await field('Microcode level (at 1FFA)').fill('B107');
  await see('does not fit microcode level B107');

  await go('/reference/register/6061');
  await field('Byte on the display').fill('04');
  expect(await page.getByRole('row', { name: /Arms extended/ }).innerText()).toContain('On');
});
