/** Leaving a screen, going back or pressing a stray key loses nothing. */
import { expect, test } from 'vitest';
import { answer, useChromium } from '../support/console.ts';
import { scratchFile } from '../support/folders.ts';
import { DATA_CHECK } from '../support/sense.ts';
import { installModel8 } from './fleet.ts';

const openConsole = useChromium();

test('typing goes on from Today into Decode, and what is looked up or flipped is there on return', async () => {
  const { page, go, press, see, field, card } = await openConsole();
  const valueOf = (label) => expect.poll(() => field(label).inputValue());
  await field('Sense data or log').pressSequentially('0');
  await see('Kind of sense');
  await page.keyboard.type(DATA_CHECK.slice(1));
  await valueOf('Sense data or log').toBe(DATA_CHECK);
  await card('Diagnosis').getByText('Read data check').waitFor();
  await page
    .getByRole('checkbox', { name: /Overrun/ })
    .or(page.getByRole('button', { name: /Overrun/ }))
    .first()
    .click();
  await see('You have flipped bits');

  await go('/reference/fault');
  await field('Code on the panel').fill('331');
  await field('Microcode level (at 1FFA)').fill('A119');
  await press('Open MAP');
  await card('This step').waitFor();
  await page.goBack();
  await valueOf('Code on the panel').toBe('331');
  await valueOf('Microcode level (at 1FFA)').toBe('A119');

  await go('/troubleshoot/edit');
  await see('It passes every check');
  await field('The MAP, in YAML').fill('format: 1');
  await go('/decode');
  await see('You have flipped bits');
  await go('/today');
  await press('A MAP of your own');
  await valueOf('The MAP, in YAML').toBe('format: 1');
  await go('/today');
  const unfinished = () => expect.poll(() => card('Unfinished').getByRole('link').count());
  await unfinished().toBe(2);
  const shown = await card('Unfinished').elementHandle();
  await press('Discard', card('Unfinished'));
  await press('Yes, discard');
  await unfinished().toBe(1);
  expect(await shown.isVisible(), 'the card is not taken down and built again').toBe(true);
  await press('Discard', card('Unfinished'));
  await press('Yes, discard');
  await card('Unfinished').waitFor({ state: 'detached' });
});

test('what is typed in a dialog outlasts Esc, Back and a crash, until it is saved or cancelled', async () => {
  const { page, go, press, see, card, field, cli, crashAndRestart } = await openConsole();
  const dialog = page.getByRole('dialog');
  const closed = () => dialog.waitFor({ state: 'detached' });
  installModel8(cli, '2024-01-10');
  await go('/logbook/machines');
  await press('Add a machine');
  await field('Serial').fill('77');
  await page.keyboard.press('Escape');
  await see('kept under Unfinished');
  await press('3420-8 no. 82214');
  await press('PM plan');
  await press('Add a task');
  await field('Task').fill('Oil the door');
  await page.goBack();
  await closed();
  await press('Edit');
  await field('Note').fill('By the window');
  await go('/logbook/changes');
  await press('Add a change');
  await field('Number').fill('900001');

  await crashAndRestart();
  await press('A new 3420-8', card('Unfinished'));
  await see('as you left it');
  await press('Save', dialog);
  await page.getByRole('heading', { name: '3420-8 no. 77' }).waitFor();
  await page.goBack();
  await page.getByLabel('Model, serial or site').waitFor();
  await closed();
  for (const [title, label, typed] of [
    ['Oil the door, for 3420-8 no. 82214', 'Task', 'Oil the door'],
    ['Engineering change 900001', 'Number', '900001'],
  ]) {
    await go('/today');
    await press(title, card('Unfinished'));
    await expect.poll(() => field(label).inputValue()).toBe(typed);
    await press('Cancel', dialog);
    await closed();
  }

  // The draft holds the note alone, so it does not move the machine back.
  cli(
    'log',
    'add',
    ...'--serial 82214 --machine 3420-8 --kind note --site Leeds --date 2025-01-01'.split(' '),
  );
  await go('/today');
  await press('Details of 3420-8 no. 82214', card('Unfinished'));
  await expect.poll(() => field('Note').inputValue()).toBe('By the window');
  expect(await field('Site').inputValue()).toBe('Leeds');
  await press('Save', dialog);
  await closed();
  await go('/today');
  await see('Do PM');
  expect(await card('Unfinished').count()).toBe(0);
});

test('a dialog follows other writers, closes for good, and leaves no draft of what is gone', async () => {
  const { page, go, press, see, card, field, cli } = await openConsole();
  const dialog = page.getByRole('dialog');
  const closed = () => dialog.waitFor({ state: 'detached' });
  installModel8(cli, '2024-01-10');
  await go('/logbook/machines');
  await press('3420-8 no. 82214');
  await see('PM plan');
  await press('Edit');
  await field('Note').fill('By the window');
  cli('log', 'add', ...'--serial 82214 --machine 3420-6 --kind note --date 2025-01-01'.split(' '));
  await expect
    .poll(() => dialog.getByLabel('Type and model').inputValue(), { timeout: 10_000 })
    .toBe('3420-6');
  await press('Save', dialog);
  await closed();
  await see('By the window');
  expect(cli('log', 'list', '--json').json.entries).toHaveLength(2);
  await press('New entry');
  await field('Serial').waitFor();

  await go('/logbook/changes');
  await press('Add a change');
  await field('Number').fill('900001');
  await field('Title').fill('Ours');
  await press('Save', dialog);
  await press('Edit 900001');
  await page.getByLabel('Applies to').fill('3803');
  await press('Save', dialog);
  await expect.poll(() => page.url()).not.toContain('form=');
  await expect.poll(() => page.locator(':focus').count()).toBe(1);

  await go('/logbook/machines?form=machine');
  await field('Serial').fill('77');
  await press('Save', dialog);
  await press('PM plan');
  await press('Add a task');
  await field('Task').fill('Oil the door');
  await page.keyboard.press('Escape');
  await press('Edit');
  await press('Delete this machine');
  await press('Yes, delete');
  await page.getByLabel('Model, serial or site').waitFor();
  await go('/today');
  await see('Do PM');
  expect(await card('Unfinished').count()).toBe(0);
});

test('an entry outlasts a second look at its MAP', async () => {
  const app = await openConsole();
  const { page, go, press, field, cli } = app;
  installModel8(cli, '2024-01-10');
  await go('/troubleshoot/map/3420/tach-start-failure');
  await press('Walk this MAP');
  await answer(app, 'Do all the drives', 'n');
  await answer(app, 'Is Lamp Failure on', 'y');
  await answer(app, 'Try a new fibre-optic lamp', 'y');
  await answer(app, 'Put the machine back in order', 'l');
  await field('Number or serial put in').fill('L-1');
  // The known serial 82214 is passed on the way to a new one.
  await field('Serial').pressSequentially('822145');
  expect(await field('Site').inputValue()).toBe('');
  await page.goBack();
  await answer(app, 'Put the machine back in order', 'y');
  await answer(app, 'Hand the machine over', 'l');
  expect(await field('Number or serial put in').inputValue()).toBe('L-1');
});

test('Back returns to the same place in a long list', async () => {
  const { page, go, press, cli, see } = await openConsole();
  const rows = Array.from({ length: 80 }, (_, at) => `2025-01-01,2922,1,Call ${at}`);
  cli('log', 'import', scratchFile('calls.csv', ['date,machine,serial,task', ...rows].join('\n')));
  async function leaveBy(link, arrival) {
    await link.click();
    await see(arrival);
    await page.goBack();
    await expect.poll(async () => (await link.boundingBox())?.y).toBeLessThan(700);
  }
  await go('/logbook');
  await press('Show older entries');
  await leaveBy(page.getByRole('link', { name: /^Call / }).nth(75), 'Service report');
  await go('/reference/procedure');
  await leaveBy(
    page.getByRole('navigation', { name: 'Procedures' }).getByRole('link').nth(40),
    'About this procedure',
  );
});
