/** The five jobs that Loadpoint is for, each from start to finish. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLE_LOG } from '#renderer/features/decode/example.ts';
import { useChromium } from '../support/console.ts';
import { scratchFolder } from '../support/folders.ts';
import { cards, simhRecord, word } from '../support/images.ts';
import { makeServiceCall } from '../support/service-call.ts';
import { installModel8 } from './fleet.ts';
import { byKeyboard } from './keyboard.ts';

const DATA_TAB = 'Import, export and backups';

const openConsole = useChromium();
const openByKeyboard = async () => byKeyboard(await openConsole());

test('a service call, from a pasted log to a printed report', async () => {
  const app = await openByKeyboard();
  await makeServiceCall(app, EXAMPLE_LOG, {
    serial: '82214',
    sense: '1044000040401D000008040000020008A6000100001A0000',
  });

  await app.press('The capstan assembly was binding');
  await app.press('Correct');
  await app.type(app.field('Site'), 'Łódź Müller');
  await app.type(app.field('Note'), '<b>Réglé</b> =1+1');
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
    'Replaced: Capstan motor',
    '0417-B',
    '10440000 40401D00',
  ])
    expect(printed).toContain(words);
});

test('a 2922 shows a code: it is looked up, rerun on the keypad, and cured by a new motor', async () => {
  const { page, cli, press, type, pick, choose, reach, see, card, field, expectAccessible } =
    await openByKeyboard();
  const { keyboard } = page;
  const display = (text) =>
    page.getByRole('img', { name: new RegExp(`Display: +${text}`) }).waitFor();
  await see('Start a service call');
  await keyboard.press('ControlOrMeta+k');
  await type(page.getByRole('dialog').getByRole('textbox'), '34B');
  await keyboard.press('Enter');
  await see('Open MAP');

  await keyboard.press('ControlOrMeta+4');
  await pick('Flat out');
  await pick('Faults');
  await choose(page.getByRole('combobox', { name: 'Fault' }), 'Worn brushes make the capstan');
  await press('Inject');
  // RESET, ENTER DIAG, routine 10.
  await keyboard.type('re10');
  await keyboard.press('Enter');
  await display('34B');
  await see('Routine 34 stopped with 34B');
  await press('Look up 34B');
  await press('Rerun 34 on the simulator');
  await page.getByText('Routine 34 stopped with 34B').nth(1).waitFor();
  await display('34B');
  await press('Look up 34B');
  await press('Open MAP: 292X capstan');
  await reach(page.getByLabel('Work on the simulator'));
  await keyboard.press('Space');
  await see('Do this step on it');
  const doStep = page.getByRole('button', { name: 'Do this step on it' });
  const finished = page.getByText('The call is finished');
  const titles = [];
  // A step that stays after S is one that the simulator cannot answer.
  while (titles.length < 120 && !(await finished.isVisible())) {
    titles.push(await card('This step').getByRole('heading').innerText());
    if (titles.at(-1) === titles.at(-2)) {
      await see('Answer it yourself');
      if (titles.at(-1).includes('tape developer')) {
        await see('Now in: Check the 292X bit position');
        expect(await card('About this procedure').innerText()).toContain('292X manual 7.6');
      }
      await keyboard.press(titles.at(-1).includes('where does the tape run') ? '1' : 'y');
      continue;
    }
    await keyboard.press('s');
    await finished.or(doStep.and(page.locator(':enabled'))).waitFor();
  }
  await see('Repair verified: The capstan motor or its tach had failed');
  expect(titles.slice(titles.indexOf('Fit the new motor'))).toEqual(
    expect.arrayContaining([
      'Does the tape run near the middle of the capstan?',
      'Measure dynamic skew',
      'Measure from the edge of the tape to the edge of track 1',
      'Do the diagnostics now pass?',
    ]),
  );
  await keyboard.press('l');
  await type(field('Serial'), '004417');
  expect(await field('Type and model').inputValue()).toBe('2922');
  await expectAccessible();
  await keyboard.press('ControlOrMeta+Enter');
  await see('Service report');
  expect(cli('log', 'list', '--json').json.entries).toMatchObject([
    {
      kind: 'repair',
      machine: '2922',
      symptom: 'Fault code 34B',
      work: expect.arrayContaining([
        expect.objectContaining({ action: 'replace', part: 'Capstan motor' }),
      ]),
      runs: [{ map: '292x/capstan', outcome: 'repaired' }],
    },
  ]);
  await see(/Bit position: .*, on the simulator/);
  await see('Replaced: Capstan motor, on the simulator');
  expect(cli('pm', 'due', '--json').json.tasks, 'no real part was replaced').toEqual([]);
});

test('a PM visit with a voltage out of limits survives a crash, and is logged with an EC', async () => {
  const { page, cli, press, reach, type, see, card, field, crashAndRestart, expectAccessible } =
    await openByKeyboard();
  installModel8(cli, '2024-01-10');
  await press('Do PM on 3420-8 no. 82214');
  await press('Done', card('General cleaning'));
  await press('Skipped', card('Check the preamps'));
  await type(page.getByLabel(/^\+6 V supply\s*V$/), '6.3');
  await see('Out of limits');
  await expectAccessible();

  await crashAndRestart();
  await press(/^PM on 3420-8/);
  await press('Open its MAP');
  await see('+6 V supply: 6.3 V, OUT OF limits');
  await press('Abandon');
  await press('Yes, abandon');
  await press('Log this PM');
  await see('Say why “Check the preamps” was skipped.');
  await page.keyboard.type('No scope');
  await press('Done', card('Check the DC voltages'));
  await press('Log this PM');
  await see('is marked done, but +6 V supply is out of limits');
  await card('Check the DC voltages').locator('input:focus').waitFor();
  await press('Failed', card('Check the DC voltages'));
  await press('Log this PM');
  await see('Skipped: Check the preamps (No scope)');

  const stillDue = cli('pm', 'due', '--json').json.tasks.map(({ task }) => task);
  expect(stillDue).toEqual(expect.arrayContaining(['Check the preamps', 'Check the DC voltages']));
  expect(stillDue).not.toContain('General cleaning');
  await press('3420-8 no. 82214');
  await card('Readings').getByText('Out of limits').waitFor();

  await page.keyboard.press('ControlOrMeta+5');
  await press(/^(ECs|Changes|Engineering changes)/);
  await reach(card('The fleet').getByTitle('Log 735810 on'));
  await page.keyboard.press('Enter');
  await field('EC number').waitFor();
  expect(await field('Serial').inputValue()).toBe('82214');
  await page.keyboard.press('ControlOrMeta+Enter');
  await see('735810: Installed');
});

/** Ten years of three machines, as a German spreadsheet saves them. No day is past the 12th, so their order is in doubt. */
function yearsOfHistory() {
  const machines = ['München;3420-8;082214', 'München;3803-2;010430', 'Zürich;2922;004417'];
  const rows = machines.flatMap((machine) =>
    Array.from({ length: 30 }, (_, at) => {
      const day = `06/${['02', '06', '10'][at % 3]}/${2016 + Math.floor(at / 3)}`;
      return `${day};${machine};PM;4-month;${at * 120},5`;
    }),
  );
  const text = `Our history\r\nDate;Site;Machine;Plate;Kind;Task;Meter\r\n${rows.join('\r\n')}\r\n06/11/2025;${machines[2]};Note;Moved;3600`;
  return Buffer.from(text, 'latin1');
}

async function openLogbook({ page, press }, tab) {
  await page.getByRole('navigation', { name: 'Screens' }).waitFor();
  await page.keyboard.press('ControlOrMeta+5');
  await press(tab);
}

test('years of history are previewed, matched and imported; then another laptop’s log is merged', async () => {
  const mine = await openByKeyboard();
  const { page, cli, press, choose, see, upload, download, expectAccessible } = mine;
  await openLogbook(mine, DATA_TAB);
  await upload('Choose a spreadsheet', 'history.csv', yearsOfHistory());
  await see('no serial column');
  await choose(page.getByLabel('Serial (needed)'), 'Plate');
  await see('"06/02/2016" on line 3 is ambiguous');
  await choose(page.getByLabel('Date order'), 'Day');
  await see('6 Feb 2016');
  await expectAccessible();
  await press('Import 91 entries');
  await see('Imported 91 entries');
  const { entries } = cli('log', 'list', '--serial', '004417', '--json').json;
  expect(entries).toHaveLength(31);
  expect(entries[4]).toMatchObject({ date: '2017-06-06', site: 'Zürich', meter: 480.5 });

  const other = await openByKeyboard();
  await openLogbook(other, DATA_TAB);
  await other.upload('Restore from a file', 'mine.loadpoint', await download('Back up to a file'));
  await other.press(/^Restore$/);
  await other.see('Restored 91 entries');
  for (const [app, note] of [
    [other, 'theirs'],
    [mine, 'mine'],
  ]) {
    await openLogbook(app, /^Moved$/);
    await app.press('Correct');
    await app.type(app.field('Note'), note);
    await app.press('Save entry');
    await app.see('Versions');
  }
  other.cli(
    'log',
    'add',
    ...'--serial 5 --machine 2925 --kind install --date 2025-01-01'.split(' '),
  );
  const path = join(scratchFolder(), 'theirs.loadpoint');
  other.cli('log', 'backup', path);
  await openLogbook(mine, DATA_TAB);
  await upload('Merge a backup', 'theirs.loadpoint', readFileSync(path));
  await see('Merged');
  await press(/^Choose$/);
  await press(/^Moved$/);
  await see('Two versions');
  await press('Keep this one', page.locator('.version', { hasText: 'theirs' }));
  await page.getByText('Two versions').waitFor({ state: 'detached' });
  const merged = cli('log', 'list', '--json').json.entries;
  expect([merged.length, merged.at(-1).note]).toEqual([92, 'theirs']);
});

test('a damaged image is salvaged and mounted on a 3420, and recovery gives up its bad block', async () => {
  const { page, press, pick, choose, upload, see, field, expectAccessible } =
    await openByKeyboard();
  const { keyboard } = page;
  const BAD = 8;
  const image = Buffer.concat([
    simhRecord(cards(80)),
    simhRecord(cards(800), BAD),
    simhRecord(cards(80)),
    Buffer.alloc(6, 0x11),
    simhRecord(cards(160)),
    simhRecord(cards(160)),
    word(0),
    word(0),
  ]);
  await see('Start a service call');
  await keyboard.press('ControlOrMeta+7');
  await upload('Open an image', 'payroll.tap', image);
  await see('Damaged at byte 984');
  await press('Salvage what follows');
  await see('5 blocks, 2 tape marks');
  await press('Next bad block');
  await see('Read with an error');
  await press('Mount in the simulator');
  await see('payroll.tap, no ring');
  await choose(field('Machine'), '3420-8');
  await expect.poll(() => field('Machine').inputValue()).toBe('3420-8');
  await see('Load and start');
  await see('payroll.tap, no ring');
  await pick('Flat out');
  await press('Load and start');
  await page.getByRole('img', { name: 'Ready lamp on' }).waitFor();
  await choose(page.getByRole('combobox', { name: 'Error recovery' }), 'As');
  await press('Read a file');
  await see('Past the cleaner blade');
  await see('Reading in the opposite direction');
  await see('Permanent error after 81 retries');
  await expectAccessible();
  await press('Read a file');
  await see('status 0D00, unit exception');
  await press(/^Decode the sense of/);
  await see('Open MAP: Data check on read');
});
