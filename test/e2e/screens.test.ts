import { expect, test } from 'vitest';
import { SCREENS } from '#shared/screens.ts';
import { launchChromium } from '../support/chromium.ts';
import { useChromium } from '../support/console.ts';
import { launchDesktop } from '../support/desktop.ts';
import { DATA_CHECK } from '../support/sense.ts';

const openConsole = useChromium();

test.each(['light', 'dark'])(
  'in the %s theme no screen has a serious accessibility fault or scrolls sideways',
  async (colorScheme) => {
    const { page, go, press, see, cli, expectAccessible } = await openConsole({ colorScheme });
    await press('Load a demo fleet');
    await see('Demo Museum');
    const { id, machineId } = cli('log', 'list', '--json', '--serial', 'DEMO-82214').json
      .entries[0];
    const paths = [
      ...SCREENS.map(({ path }) => path),
      ...['new', 'machines', 'changes', 'data', `entry/${id}`, `pm/${machineId}`].map(
        (path) => `/logbook/${path}`,
      ),
      ...['', '?tab=plan', '?tab=changes'].map((tab) => `/logbook/machine/${machineId}${tab}`),
      ...['fault/002', 'register/6061', 'part/3420%2Fcapstan-tach'].map(
        (path) => `/reference/${path}`,
      ),
      ...[
        'tool/planner',
        'tool/switches',
        'tool/manometer',
        'theory/292x%2Fsv-card',
        'chart/292x%2Fstk-input-pins',
      ].map((path) => `/reference/${path}`),
      '/troubleshoot/map/3803/power',
      '/troubleshoot/edit',
    ];
    for (const path of paths) {
      await go(path);
      await page.waitForTimeout(400);
      await expectAccessible();
      expect([
        path,
        await page.getByRole('alert').count(),
        await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth),
      ]).toEqual([path, 0, 0]);
    }
  },
);

test('the renderer runs from the desktop’s own protocol handler and bridge', async () => {
  const desktop = await launchDesktop();
  const {
    url,
    page: { loadpoint },
  } = await desktop.loaded;
  const browser = await launchChromium();
  const page = await browser.newPage();
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  // Chromium has no app: scheme, so a loopback name stands in for it and every request goes to the handler.
  await page.route('**/*', async (route) => {
    const response = await desktop.serve({
      url: route.request().url().replace('http://localhost/', url),
    });
    await route.fulfill({
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    });
  });
  await page.exposeFunction('overIpc', loadpoint.call);
  await page.addInitScript(
    () =>
      (window.loadpoint = {
        call: (name, args) => window.overIpc(name, structuredClone(args)),
        onEvent() {},
      }),
  );
  try {
    await page.goto('http://localhost/');
    await page.getByLabel('Sense data or log').fill(DATA_CHECK);
    await page.getByRole('button', { name: 'Save to history' }).click();
    await page.getByRole('button', { name: 'Save entry' }).click();
    await page.getByText('Service report').waitFor();
  } finally {
    await browser.close();
  }
  expect((await loadpoint.call('app.status', {})).value.entries).toBe(1);
  expect(complaints).toEqual([]);
});
