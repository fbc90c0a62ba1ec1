import { join } from 'node:path';
import { launchChromium } from '../support/chromium.ts';
import { serve } from '../support/program.ts';
import { writeConsoleLog } from './logs.ts';
import { report, timed } from './measure.ts';

/** Scrolls by a few screenfuls at every frame, and gives the 95th percentile of the time between frames. */
const scrollFrames = (list) =>
  new Promise((resolve) => {
    const stamps = [];
    const frame = (stamp) => {
      list.scrollTop += 1500;
      if (stamps.push(stamp) < 200) requestAnimationFrame(frame);
      else
        resolve(
          stamps
            .slice(1)
            .map((each, index) => each - stamps[index])
            .sort((one, other) => one - other)[189],
        );
    };
    requestAnimationFrame(frame);
  });

/** From a click to the frame after it, measured in the page. */
export const clickToPaint = (element) =>
  new Promise((resolve) => {
    const start = performance.now();
    element.click();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  });

export default async function bench(folder) {
  const [server, browser] = [await serve(folder), await launchChromium()];
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(server.address);

  const log = join(folder, 'console.log');
  writeConsoleLog(log, { errors: 100_000, chatter: 0 });
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open a file' }).click(),
  ]);
  const opening = await timed(() =>
    chooser.setFiles(log).then(() => page.getByText('100,000 errors').waitFor()),
  );
  report('100,000 events: from choosing the file to the list', opening / 1000, 's');
  report(
    '  frame time while scrolling, 95th percentile',
    await page.getByRole('listbox').evaluate(scrollFrames),
    'ms',
    ['≤', 33.4],
  );
  report(
    '  sorting by volume',
    await page.getByRole('button', { name: 'Volume', exact: true }).evaluate(clickToPaint),
    'ms',
    ['≤', 100],
  );

  await browser.close();
  await server.stop();
}
