import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { useChromium } from '../support/console.ts';
import { scratchFile } from '../support/folders.ts';
import { MARK, cards, imageOf } from '../support/images.ts';
import { loadpoint } from '../support/program.ts';

const openConsole = useChromium();
const ITEMS = [cards(80), cards(81), MARK, cards(32_001), cards(9000), cards(17), MARK, MARK];

function converted(format) {
  const from = scratchFile('in', imageOf('tpc', ITEMS));
  expect(loadpoint(['tape', 'convert', from, `${from}.out`, '--to', format]).status).toBe(0);
  return `${from}.out`;
}

test.each(['aws', 'het'])('hetmap reads the %s that Loadpoint writes', (format) => {
  const summary = execFileSync('hetmap', [converted(format)], {
    encoding: 'utf8',
    stdio: 'pipe',
  }).split('Summary')[1];
  expect(summary).toMatch(/Files\s+: 3\s+Blocks\s+: 5\s+Uncompressed bytes\s+: 41179\b/);
});

test.each([
  ['simh', '-s'],
  ['e11', '-e'],
  ['tpc', '-c'],
])('mtdump reads the %s that Loadpoint writes', (format, flag) => {
  const listing = execFileSync('mtdump', [flag, converted(format)], { encoding: 'utf8' });
  expect([...listing.matchAll(/length = (\d+)/g)].map(([, length]) => Number(length))).toEqual([
    80, 81, 32_001, 9000, 17,
  ]);
  expect(listing).toContain('end of logical tape');
});

test('a block is read, its tracks are killed one by one, and the tape is converted and extracted', async () => {
  const { page, go, press, see, field, download, expectAccessible } = await openConsole();
  await go('/tapes');
  await press('Try an example');
  await see('000001 EXAMPLE');
  await press('Next bad block');
  await see('Read with an error');
  await press('Track 2 dead');
  await press('Track 5 dead');
  await see('every byte is right despite tracks 2 and 5');
  await expectAccessible();
  await press('Track P dead');
  await see('Multiple-track error');
  await press('Mend it all');
  await page.getByLabel('Recorded as').selectOption('NRZI 800');
  await press('Track 3 dead');
  await see('the CRC names track 3');

  await press('Convert');
  await press('Save');
  await see('AWS has no error flag: 1 bad block');
  const aws = scratchFile('out', await download('Save it anyway'));
  expect(loadpoint(['tape', 'inspect', aws, '--json']).json).toMatchObject({
    format: 'aws',
    blocks: 29,
  });

  await press('Extract file 2');
  await page.getByLabel('Save as').selectOption('Lines of text, from EBCDIC');
  await field('Record length').waitFor();
  await press('Save');
  expect(String(await download('Save it anyway')).split('\n')).toHaveLength(481);
});

test('a damaged image shows what came before, and can be salvaged', async () => {
  const { go, press, see, upload } = await openConsole();
  await go('/tapes');
  await upload('Open an image', 'reel.aws', imageOf('simh', ITEMS).fill(0x11, 182, 186));
  await see('Damaged at byte 182');
  await see('2 blocks, 1 tape mark');
  await press('Salvage what follows');
  await see('4 blocks, 3 tape marks');
});
