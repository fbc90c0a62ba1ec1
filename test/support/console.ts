/** The real console in Chromium, on the real backend and a real database. */
import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.ts';
import { scratchFolder } from './folders.ts';
import { loadpoint, serve } from './program.ts';
import { transfers } from './transfers.ts';

/** Ample time for the last change to a draft to reach the disk. */
const DRAFT_SAVE_MS = 1000;

/** With LOOK=1440x900-dark, the tests run at that size and theme, and leave a picture of each thing that they see. */
const LOOK = /(?<width>\d+)x(?<height>\d+)-(?<colorScheme>\w+)/.exec(
  process.env.LOOK ?? '1024x700-light',
).groups;
let pictures = 0;

async function picture(page) {
  const name = String(++pictures).padStart(3, '0');
  if (process.env.LOOK)
    await page.screenshot({ path: `test-results/${process.env.LOOK}/${name}.png` });
}

/** Call once in a test file. Gives the function that opens a console. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async function openConsole({
    data = scratchFolder(),
    width = Number(LOOK.width),
    height = Number(LOOK.height),
    colorScheme = LOOK.colorScheme,
  } = {}) {
    let server = await serve(data);
    const context = await browser.newContext({
      viewport: { width, height },
      colorScheme,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const page = await context.newPage();
    const complaints = [];
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) &&
        complaints.push(`Asked for ${request.url()}`),
    );
    onTestFinished(async () => {
      await context.close();
      await server.stop();
      expect(complaints).toEqual([]);
    });
    await page.goto(server.address);

    const press = (name, within = page) =>
      within.getByRole('button', { name }).or(within.getByRole('link', { name })).first().click();
    return {
      page,
      press,
      pick: (name) => page.getByRole('radiogroup').getByText(name).click(),
      type: (control, text) => control.fill(text),
      /** Returns once the old screen has gone, so that none of its controls can take a click. */
      async go(path) {
        await page.locator('main').waitFor();
        await page.evaluate(async (to) => {
          const { $router } =
            globalThis.document.querySelector('#app').__vue_app__.config.globalProperties;
          await $router.push(to);
        }, path);
      },
      async see(text) {
        await page.getByText(text).first().waitFor();
        await picture(page);
      },
      card: (name) => page.getByRole('region', { name }),
      field: (label) => page.getByLabel(label, { exact: true }),
      cli: (...args) => loadpoint([...args, '--data', data]),
      async paste(text) {
        await page.getByLabel('Sense data or log').waitFor();
        await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
        await page.keyboard.press('ControlOrMeta+v');
      },
      ...transfers(page, press),
      /** Kills the program outright and starts it again. */
      async crashAndRestart() {
        await page.waitForTimeout(DRAFT_SAVE_MS);
        await page.goto('about:blank');
        await server.stop('SIGKILL');
        server = await serve(data);
        await page.goto(server.address);
      },
      async expectAccessible() {
        await picture(page);
        // There are no frames, and what passes is not wanted, so axe is spared the work for both.
        const axe = new AxeBuilder({ page })
          .setLegacyMode()
          .options({ resultTypes: ['violations'] });
        const { violations } = await axe.analyze();
        const serious = violations.filter(
          ({ impact }) => impact === 'serious' || impact === 'critical',
        );
        expect(
          serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`),
        ).toEqual([]);
      },
    };
  };
}

/** Answers the step whose title is given, by its key. */
export async function answer({ page, card }, title, key) {
  await card('This step').getByRole('heading', { name: title }).waitFor();
  await page.keyboard.press(key);
}
