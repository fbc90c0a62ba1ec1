import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { EXAMPLE_LOG } from '#renderer/features/decode/example.ts';
import { answer, useChromium } from '../support/console.ts';
import { makeServiceCall } from '../support/service-call.ts';

const openConsole = useChromium();

test('a service call, from a pasted log to a printed report', async () => {
  const app = await openConsole();
  await makeServiceCall(app, EXAMPLE_LOG, {
    serial: '82214',
    sense: '1044000040401D000008040000020008A6000100001A0000',
  });

  await app.press('The capstan was rubbing');
  await app.press('Correct');
  await app.field('Site').fill('Łódź Müller');
  await app.field('Note').fill('<b>Réglé</b> =1+1');
  await app.press('Save entry');
  await app.card('Versions').waitFor();
  await app.card('The entry').getByText('<b>Réglé</b> =1+1').waitFor();
  const printed = execFileSync('pdftotext', ['-', '-'], {
    input: await app.download('Service report'),
    encoding: 'utf8',
  });
  for (const words of [
    'Service report',
    'Łódź Müller',
    '<b>Réglé</b> =1+1',
    'Adjusted: Stubby bar',
    '10440000 40401D00',
  ])
    expect(printed).toContain(words);
});

test('a MAP starts from a symptom at tablet width, and an earlier answer can be changed', async () => {
  const app = await openConsole({ width: 768, height: 1024 });
  await app.press('Start from a symptom');
  await app.field('What is it doing?').fill('tach start');
  await app.press('Tach Start Failure is on');
  await answer(app, 'Do all the drives', 'n');
  await answer(app, 'Is Lamp Failure on', 'y');
  await answer(app, 'Try a new fibre-optic lamp', 'Backspace');
  await answer(app, 'Is Lamp Failure on', 'n');
  await app.see('How does the capstan turn by hand?');
  expect(await app.card('The path so far').locator('strong').allInnerTexts()).toEqual(['No', 'No']);
  expect(
    await app.page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth),
  ).toBe(0);
});
