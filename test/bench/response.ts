/** How soon the console answers, and what it costs while it waits. */
import { readFileSync } from 'node:fs';
import { launchChromium } from '../support/chromium.ts';
import { serve } from '../support/program.ts';
import { median, report, timed } from './measure.ts';

const WATCHED_MS = 5000;
const TICKS_A_SECOND = 100;

/** From a click to the frame after the watched element has changed, measured in the page. */
const clickToChange = (element, watched) =>
  new Promise((resolve) => {
    const start = performance.now();
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(document.querySelector(watched), {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    element.click();
  });

const longTasks = (ms) =>
  new Promise((resolve) => {
    const durations = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries())).observe({
      type: 'longtask',
    });
    setTimeout(() => resolve(durations.length), ms);
  });

/** Linux only: user and system time. */
function cpuSeconds(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13);
  return (Number(user) + Number(system)) / TICKS_A_SECOND;
}

export default async function bench(folder) {
  const [server, browser] = [await serve(folder), await launchChromium()];
  const open = () => browser.newPage({ viewport: { width: 1440, height: 900 } });

  const loads = [];
  for (let round = 0; round < 5; round++) {
    const fresh = await open();
    loads.push(
      await timed(() =>
        fresh.goto(server.address).then(() => fresh.getByText('Load a demo fleet').waitFor()),
      ),
    );
    await fresh.close();
  }
  report('First screen, with an empty browser cache', median(loads) / 1000, 's', ['≤', 1]);

  const page = await open();
  const button = (name) => page.getByRole('button', { name, exact: true }).first();
  await page.goto(`${server.address}#/troubleshoot/map/3420/load-failure`);
  await button('Walk this MAP').click();
  const answers = [];
  for (let round = 0; round < 3; round++)
    answers.push(
      await page.getByRole('button', { name: /^No\b/ }).first().evaluate(clickToChange, 'main'),
    );
  report('An answer in a MAP to paint', median(answers), 'ms', ['≤', 100]);

  await page.goto(`${server.address}#/simulator`);
  const keys = [];
  for (let round = 0; round < 9; round++) {
    keys.push(await button('Density').evaluate(clickToChange, '.lamps'));
    await page.waitForTimeout(200);
  }
  report('A key on the 292X panel to its lamp', median(keys), 'ms', ['≤', 100]);

  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  const used = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value + cpuSeconds(server.child.pid);
  const before = await used();
  await page.waitForTimeout(WATCHED_MS);
  report(
    'Idle on the Simulator screen: page and backend, of one CPU',
    (((await used()) - before) / WATCHED_MS) * 100_000,
    '%',
    ['≤', 1],
  );

  for (const pace of ['Real time', 'Flat out']) {
    await page.getByText(pace).click();
    for (const name of ['Reset', 'ENTER DIAG, key E', 'key 1', 'key 0', 'Enter'])
      await button(name).click();
    report(
      `Page tasks over 50 ms during package 10, ${pace.toLowerCase()}`,
      await page.evaluate(longTasks, WATCHED_MS),
      '',
      ['≤', 0],
    );
  }

  await browser.close();
  await server.stop();
}
