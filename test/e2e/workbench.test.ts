import { expect, test } from 'vitest';
import { useChromium } from '../support/console.ts';
import { DATA_CHECK } from '../support/sense.ts';

const openConsole = useChromium();

test('a site plan names its broken rule, outlives a crash, is saved and opens in the simulator', async () => {
  const { page, go, press, see, field, crashAndRestart } = await openConsole();
  await go('/reference/tool/planner');
  await field('Site').fill('Northgate');
  await field('Feet of cable').fill('200');
  await see('90-070');
  await crashAndRestart();
  await go('/reference/tool/planner');
  await see('90-070');
  await field('Feet of cable').fill('40');
  await see('It breaks none of the rules');
  await press('Save with the site');
  await see('Saved with Northgate');
  await press('Open in the simulator');
  await page.getByRole('region', { name: 'CE panel' }).waitFor();
});

test('a calculator is found by searching, and says what it takes', async () => {
  const { page, see, field } = await openConsole();
  await see('Load a demo fleet');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('feature plugging');
  await page
    .getByRole('option', { name: /feature plugging/ })
    .first()
    .click();
  await field('Serial number').fill('81060');
  await see('1024');
  await field('Serial number').fill('8106000');
  expect(await page.getByRole('alert').textContent()).toContain('four digits');
});

test('an assembled program is stepped on the CE panel', async () => {
  const { page, go, press } = await openConsole();
  await go('/reference/tool');
  await page.getByText('Microinstructions').first().click();
  await press('Step it on the CE panel');
  await page.getByRole('img', { name: /^11 lamp off/ }).waitFor();
  await press('Start or step');
  await page.getByRole('img', { name: /^11 lamp on/ }).waitFor();
});

test('a MAP is checked as it is typed, and once saved is offered for the sense data that it names', async () => {
  const { page, go, press, see, field, paste, cli } = await openConsole();
  await go('/troubleshoot/edit');
  const editor = field('The MAP, in YAML');
  await see('It passes every check');
  const template = await editor.inputValue();
  await editor.fill(template.replace('next: retest', 'next: nowhere'));
  await page
    .getByRole('button', { name: /^Line \d+/ })
    .first()
    .waitFor();
  await editor.fill(
    template
      .replace('My MAP', 'Our data check drill')
      .replace('step: look,', 'step: look, when: { all: ["0.4"] },'),
  );
  await see('It passes every check');
  await press('Save');
  await page.getByRole('button', { name: 'Walk this MAP' }).waitFor();
  expect(cli('search', 'drill', '--json').json.results[0].id).toBe('own/my-map');
  await go('/decode');
  await paste(DATA_CHECK);
  await see('Our data check drill');
});
