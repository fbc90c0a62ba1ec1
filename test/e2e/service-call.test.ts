import { expect, test } from 'vitest';
import { answer, useChromium } from '../support/console.ts';

const openConsole = useChromium();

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
