import ExcelJS from 'exceljs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { laptop } from '../../support/api.ts';

const HEADER = 'date,site,machine,serial,kind,task,meter,engineer,note';
const CSV = `${HEADER}\n2025-12-31,München,3420-8,082214,install,,1200,CE1,"Cabled, tested"\n2026-04-03,München,3420-8,082214,pm,4-month,1388.5,CE1,\n`;
const EXPECTED = [
  {
    date: '2025-12-31',
    site: 'München',
    machine: '3420-8',
    serial: '082214',
    kind: 'install',
    meter: 1200,
    note: 'Cabled, tested',
  },
  { date: '2026-04-03', task: '4-month', meter: 1388.5, note: '' },
];
const dated = (first, second) => CSV.replace('2025-12-31', first).replace('2026-04-03', second);
const separated = (separator) => CSV.replace(/,(?! tested)/g, separator);
const withDates = (...dates) =>
  `date,machine,serial\n${dates.map((date, index) => `${date},2922,${index}`).join('\n')}`;

describe('an import', () => {
  test.each([
    ['UTF-8', CSV],
    ['a byte-order mark', `\ufeff${CSV}`],
    ['UTF-16', Buffer.from(`\ufeff${CSV}`, 'utf16le')],
    ['UTF-16 with no mark, big end first', Buffer.from(CSV, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(CSV, 'latin1')],
    ['decomposed accents', CSV.normalize('NFD')],
    ['CR LF', CSV.replaceAll('\n', '\r\n')],
    ['CR', CSV.replaceAll('\n', '\r')],
    ['semicolons and decimal commas', separated(';').replace('1388.5', '1.388,5')],
    ['tabs', separated('\t')],
    ['Excel’s sep= line', `sep=|\n${separated('|')}`],
    ['spaces after the commas', separated(', ')],
    ['a title and empty rows', `Service history, 2026\n\n${CSV.replaceAll('\n', '\n,,,\n')}`],
    [
      'other headings and letter case',
      CSV.replace(HEADER, 'Date,Location,Model,Serial No.,KIND,Task,Meter (h),Technician,Notes')
        .replace('pm', 'PM')
        .replaceAll('3420-8', 'IBM 3420 Model 8'),
    ],
    ['day first', dated('31/12/2025', '03/04/2026')],
    ['month first, short years', dated('12/31/25', '4/3/26')],
    ['dots', dated('31.12.2025', '03.04.2026')],
    ['month names', dated('31-Dec-25', '"April 3rd, 2026"')],
    ['times', dated('2025-12-31T23:30:00-08:00', '2026/04/03 00:00')],
    ['dates as bare digits', dated('31122025', '3042026')],
    ['times with dots', dated('31.12.2025 0.00', '3.4.2026 14.30.00')],
    ['a blank after a quoted value', dated('"2025-12-31" ', '"2026-04-03"  ')],
    ['spreadsheet day numbers', dated('46022', '46115')],
    ['thousands marks', CSV.replace('1200', '"1,200"').replace('1388.5', '"1,388.50"')],
    [
      'a serial guarded from a spreadsheet',
      CSV.replace('082214', "'082214").replace(',082214', ',="082214"'),
    ],
  ])('reads %s', async (_, content) => {
    const { importText, list } = laptop();
    expect(await importText(content)).toMatchObject({ added: 2, errors: [] });
    expect(await list()).toMatchObject(EXPECTED);
  });

  test('reads a workbook with real dates and a serial formatted with zeros', async () => {
    const workbook = new ExcelJS.Workbook();
    workbook.addWorksheet('Cover').addRow(['Our drives']);
    const sheet = workbook.addWorksheet('Log');
    sheet.addRows([
      ['Service history'],
      [],
      HEADER.split(','),
      [
        new Date('2025-12-31'),
        'München',
        '3420-8',
        82214,
        'install',
        null,
        1200,
        'CE1',
        { richText: [{ text: 'Cabled, ' }, { text: 'tested' }] },
      ],
    ]);
    sheet.getCell('D4').numFmt = '000000';
    const { importText, list } = laptop();
    await importText(Buffer.from(await workbook.xlsx.writeBuffer()));
    expect(await list()).toMatchObject([EXPECTED[0]]);
  });

  // 1 March 2024 is day 45352 from 1900, and 1462 days fewer from 1904.
  test.each([
    [45352, false],
    [43890, true],
    ['43890', true],
  ])('counts the bare day number %j by its workbook’s system (1904: %s)', async (day, date1904) => {
    const workbook = new ExcelJS.Workbook();
    workbook.properties.date1904 = date1904;
    workbook.addWorksheet('Log').addRows([
      ['date', 'machine', 'serial'],
      [day, '3420-8', '1'],
    ]);
    const { importText, list } = laptop();
    await importText(Buffer.from(await workbook.xlsx.writeBuffer()));
    expect(await list()).toMatchObject([{ date: '2024-03-01' }]);
  });

  test.each([
    ['in capitals', (text) => text.toUpperCase()],
    ['with its serials as decimals', (text) => text.replaceAll('82214', '82214.0')],
    ['with thousands marks in its serials', (text) => text.replaceAll('82214', '"82,214"')],
  ])('of the same file %s adds nothing', async (_, resaved) => {
    const { importText } = laptop();
    const text = CSV.replaceAll('082214', '82214');
    await importText(text);
    expect(await importText(resaved(text))).toMatchObject({ added: 0, skipped: 2, errors: [] });
  });

  test('of an export from before a correction adds nothing', async () => {
    const { add, call, bytesOf, importText } = laptop();
    const { id } = await add({ note: 'As first typed' });
    const exported = bytesOf(await call('exchange.export', { format: 'csv' }));
    await add({ note: 'As corrected' }, id);
    expect(await importText(exported)).toMatchObject({ added: 0, skipped: 1 });
  });

  test('says when a file seems cut off, and only then', async () => {
    const notesOn = async (text) => (await laptop().importText(text)).notes.join();
    expect(await notesOn(CSV.slice(0, CSV.indexOf(',4-month')))).toContain(
      'ends part way through line 3',
    );
    expect(await notesOn(CSV.trimEnd())).not.toContain('cut off');
  });

  test('does not take Łódź in Windows-1250 for £ódŸ', async () => {
    const bytes = Buffer.from(CSV.replaceAll('München', '\xa3\xf3d\x9f'), 'latin1');
    const { importText, list } = laptop();
    await expect(importText(bytes)).rejects.toThrow('is ambiguous');
    await importText(bytes, { encoding: 'windows-1250' });
    expect((await list())[0].site).toBe('Łódź');
  });

  test('in Windows-1252 makes no second site', async () => {
    const { add, importText, call } = laptop();
    await add({ site: 'MÜNCHEN' });
    await importText(Buffer.from(CSV, 'latin1'));
    expect((await call('fleet.list', {})).sites).toHaveLength(1);
  });

  test('takes one date order for the file, names the bad row, and adds nothing', async () => {
    const { importText, list } = laptop();
    const result = await importText(withDates('31/12/2023', '03/04/2024', 'N/A', '', '2062-12-20'));
    expect(result.sample.map(({ date }) => date)).toEqual(['2023-12-31', '2024-04-03']);
    expect(result.errors).toEqual([
      { line: 4, reason: 'The date "N/A" is not a real day.' },
      { line: 5, reason: 'The date is blank.' },
      { line: 6, reason: expect.stringContaining('future') },
    ]);
    expect([result.added, await list()]).toEqual([0, []]);
  });

  test('asks about what no row settles', async () => {
    const { importText, list } = laptop();
    const file = 'machine;serial;date;meter\n2922;1;06/02/2025;4,95';
    await expect(importText(file)).rejects.toThrow(
      /"06\/02\/2025" on line 2 is ambiguous.*--date-order dmy or mdy/,
    );
    await expect(importText('date;machine;serial;meter\n2025-01-01;2922;1;1.200')).rejects.toThrow(
      /"1.200" on line 2 is ambiguous/,
    );
    await expect(importText(Buffer.from(CSV.replaceAll('ü', '\x9f'), 'latin1'))).rejects.toThrow(
      /encoding .* is ambiguous/,
    );
    await importText(file, { dateOrder: 'dmy' });
    expect(await list()).toMatchObject([{ date: '2025-02-06', meter: 4.95 }]);
  });

  test('counts lines through a note of several, and refuses a row that overflows', async () => {
    const { errors } = await laptop().importText(
      'date,machine,serial,note\n2025-01-01,2922,1,"one\ntwo"\n2025-01-02,2922,1,three,four\n2025-01-03,3420-9,1,',
    );
    expect(errors).toEqual([
      { line: 4, reason: expect.stringContaining('5 values for 4 columns') },
      { line: 5, reason: expect.stringContaining('no model 9') },
    ]);
  });

  test.each([
    [
      'date,machine,serial,note\n2025-01-01,2922,1,"\n2025-01-02,2922,1,"',
      /quote in this row runs on/,
    ],
    ['date,machine,serial,minutes\n2025-01-01,2922,1,2 h', /"2 h" is not a number/],
  ])('refuses %j rather than misread it', async (content, reason) => {
    expect((await laptop().importText(content)).errors).toEqual([
      { line: 2, reason: expect.stringMatching(reason) },
    ]);
  });

  test('tells rows apart by their symptom, and does not count what a row says was not done', async () => {
    const { importText, due, call } = laptop();
    const header = 'date,machine,serial,kind,task,symptom\n';
    await importText(
      `${header}2025-01-01,3420-8,1,install,,Old\n2026-01-01,3420-8,1,pm,4-month (12-month deferred),\n2026-01-01,3420-8,1,ec,734801 removed,`,
    );
    expect(await importText(`${header}2025-01-01,3420-8,1,install,,New`)).toMatchObject({
      added: 1,
    });
    expect((await due()).find(({ interval }) => interval === '12-month').due).toBe('2026-01-01');
    expect((await call('changes.matrix', { type: '3420' })).rows[0].standings[1]).toBe('pending');
  });

  test('takes columns matched by hand, and says what it leaves out', async () => {
    const { importText } = laptop();
    const file = 'When,machine,serial,cost\n2025-01-01,2922,1,40';
    expect((await importText(file)).errors[0].reason).toContain('no date column');
    expect(await importText(file, { columns: { date: 'when' } })).toMatchObject({
      added: 1,
      notes: expect.arrayContaining([expect.stringContaining('"cost"')]),
    });
  });

  test('skips what is there, keeps a row that the file has twice, and changes nothing on a dry run', async () => {
    const { importText, list, add } = laptop();
    const twice = CSV + CSV.split('\n')[2];
    expect(await importText(twice, { dryRun: true })).toMatchObject({ added: 3 });
    expect(await list()).toEqual([]);
    await importText(CSV);
    expect(await importText(twice)).toMatchObject({ added: 1, skipped: 2 });
    const [first] = await list();
    await add({ ...first, note: 'Corrected' }, first.id);
    expect(await importText(twice)).toMatchObject({ added: 0, skipped: 3 });
  });

  test.each([
    ['parsing', (fraction) => fraction < 0.1],
    ['writing', (fraction) => fraction > 0.2],
  ])('can be cancelled while %s, and then leaves nothing', async (_, isThen) => {
    const { importText, list, context, call } = laptop();
    context.listeners.add(
      (event) =>
        event.type === 'progress' && isThen(event.fraction) && call('app.cancel', { job: 'big' }),
    );
    const rows = Array.from({ length: 60_000 }, (_row, index) => `2025-01-01,2922,1,${index}`);
    await expect(
      importText(`date,machine,serial,note\n${rows.join('\n')}`, { job: 'big' }),
    ).rejects.toThrow('Cancelled');
    expect(await list()).toEqual([]);
  });

  test('loses no row above a second, fuller header', async () => {
    const joined =
      'date,machine,serial\n2025-01-01,2922,1\ndate,machine,serial,note\n2025-01-02,2922,1,x';
    const { added, errors } = await laptop().importText(joined);
    expect([added, errors.map(({ line }) => line)]).toEqual([0, [4]]);
  });

  test('finds its header by the headings that the user names', async () => {
    const columns = { date: 'Jour', machine: 'Modèle', serial: 'Numéro' };
    const text = 'Jour;Modèle;Numéro;Genre\n2025-01-01;2922;1;note';
    expect(await laptop().importText(text, { columns })).toMatchObject({ added: 1 });
  });

  test('reads durations in each column’s own unit, and a short year first when told to', async () => {
    const { importText, list } = laptop();
    await importText('date,machine,serial,meter,minutes\n24-Mar-05,2922,1,1200:30,1:30:00', {
      dateOrder: 'ymd',
    });
    expect(await list()).toMatchObject([{ date: '2024-03-05', meter: 1200.5, minutes: 90 }]);
  });

  test('tells entries apart by their work, unless the file has no details', async () => {
    const [one, other] = [laptop(), laptop()];
    const replaced = (part) => ({
      work: [{ action: 'replace', part, partId: null, removed: '', fitted: '' }],
    });
    await one.add(replaced('Head'));
    await other.add(replaced('Capstan'));
    const exported = one.bytesOf(await one.call('exchange.export', { format: 'json' }));
    expect(await other.importText(exported)).toMatchObject({ added: 1 });
    expect(await one.importText('date,machine,serial\n2026-01-10,3420-8,82214')).toMatchObject({
      added: 0,
    });
  });

  test('refuses a workbook that unpacks past the limit', async () => {
    await expect(
      laptop().importText(
        zipSync({ 'xl/workbook.xml': new Uint8Array(210 * 2 ** 20) }, { level: 1 }),
      ),
    ).rejects.toThrow('200 MB limit');
  });
});

describe('an export', () => {
  const AWKWARD = [
    '=1+1',
    "'=1+1",
    '-4 V low',
    '@home',
    "'quoted'",
    'a, "b"; c\nd\te',
    '<b>&amp;</b>',
    "x'); DROP TABLE records;--",
    'Łódź 磁带 🙂',
    '007',
    '_x000D_',
    '_x000d_',
    'bell\u0007',
    'end\uffff',
  ];
  const content = (entries) => entries.map(({ id, machineId, ...rest }) => rest);

  test.each(['csv', 'xlsx', 'json'])('as %s imports back unchanged', async (format) => {
    const [one, other] = [laptop(), laptop()];
    for (const text of AWKWARD)
      await one.add({ serial: '004417', site: '=Site', task: text, note: text, meter: 502.125 });
    await one.add({
      kind: 'ec',
      symptom: 'Slow',
      minutes: 45,
      change: { number: '734801', state: 'pending' },
      work: [{ action: 'clean', part: 'Head', partId: null, removed: '', fitted: '' }],
    });
    const exported = one.bytesOf(await one.call('exchange.export', { format }));
    await other.importText(exported);
    expect(content(await other.list())).toEqual(content(await one.list()));
    expect(await one.importText(exported)).toMatchObject({ added: 0, skipped: AWKWARD.length + 1 });
  });

  test('keeps text as text for a spreadsheet', async () => {
    const { add, call, bytesOf } = laptop();
    await add({ serial: '004417', note: '=1+1' });
    expect(bytesOf(await call('exchange.export', { format: 'csv' })).toString()).toBe(
      `\ufeff${HEADER}\r\n2026-01-10,,3420-8,004417,note,,,,'=1+1\r\n`,
    );
    const workbook = await new ExcelJS.Workbook().xlsx.load(
      bytesOf(await call('exchange.export', { format: 'xlsx' })),
    );
    expect(['D2', 'I2'].map((cell) => workbook.worksheets[0].getCell(cell).value)).toEqual([
      '004417',
      '=1+1',
    ]);
  });
});
