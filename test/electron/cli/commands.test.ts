import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FORMS } from '../../support/captures.ts';
import { scratchFile, scratchFolder } from '../../support/folders.ts';
import { obrRecord } from '../../support/obr.ts';
import { loadpoint, serve } from '../../support/program.ts';
import { DATA_CHECK } from '../../support/sense.ts';

const [LOG] = FORMS.MVS;
const ENTRY = [
  '--serial',
  '004417',
  '--machine',
  '2922',
  '--kind',
  'install',
  '--date',
  '2025-11-01',
];

function inFolder() {
  const env = { LOADPOINT_DATA: join(scratchFolder(), 'new', 'data') };
  return (args, options = {}) => loadpoint(args, { ...options, env: { ...env, ...options.env } });
}

test('decode prints the documented JSON', () => {
  const { status, json, stderr } = loadpoint(['decode', '-', '--json'], {
    input: `${LOG}\nIEA000I garbled`,
  });
  expect([status, stderr]).toEqual([0, '']);
  expect(json).toMatchObject({
    events: [
      {
        ...{
          line: 1,
          address: '481',
          volume: 'ARC112',
          command: '02',
          status: '0E00',
          sense: DATA_CHECK,
          verdict: 'decoded',
          family: 'ibm-3420',
          emulated: false,
        },
        summary: expect.stringMatching(/^Read data check/),
        flags: expect.arrayContaining([
          expect.objectContaining({
            at: '0.4',
            name: 'Data Check',
            kind: 'error',
            origin: 'manual',
          }),
        ]),
        fields: {
          model: 8,
          density: 6250,
          unitSerial: 2214,
          controlSerial: 512,
          tracks: ['3', '7'],
        },
        recovery: { action: 'V' },
        maps: expect.arrayContaining(['3420/read-data-check']),
      },
    ],
    unread: [{ line: 3, reason: expect.any(String) }],
  });
});

test('decode takes hex arguments with a family, a command and status', () => {
  const decode = (...args) =>
    loadpoint(['decode', '--json', '08', 'c4', '10', ...args]).json.events[0];
  expect(decode()).toMatchObject({
    verdict: 'ambiguous',
    address: null,
    flags: [],
    maps: [],
    candidates: expect.arrayContaining(['ibm-2400']),
  });
  expect(decode('--family', 'ibm-2400', '--command', '17', '--status', '0e00')).toMatchObject({
    command: '17',
    status: '0E00',
    recovery: { action: 'VIII' },
  });
});

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeffGrüße\n${LOG}`)],
  ['UTF-16', Buffer.from(`\ufeff${LOG}`, 'utf16le')],
  ['UTF-16, big end first, with no mark', Buffer.from(LOG, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(`Grüße\n${LOG.replaceAll(' ', '\xa0')}`, 'latin1')],
  ['binary LOGREC', obrRecord(DATA_CHECK)],
])('decode reads a file in %s', (_, bytes) => {
  expect(loadpoint(['decode', scratchFile('capture', bytes), '--json']).json.events).toMatchObject([
    { sense: DATA_CHECK, volume: 'ARC112' },
  ]);
});

test('the logbook’s commands print the documented JSON, and a day is the same in every zone', () => {
  const run = inFolder();
  for (const TZ of ['Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati'])
    run(['log', 'add', ...ENTRY, '--site', 'Lab', '--meter', '12.5'], { env: { TZ } });
  const entry = {
    id: expect.any(String),
    date: '2025-11-01',
    site: 'Lab',
    machine: '2922',
    serial: '004417',
    kind: 'install',
    task: '',
    meter: 12.5,
    engineer: '',
    note: '',
  };
  expect(run(['log', 'list', '--json'], { env: { TZ: 'America/Los_Angeles' } }).json).toMatchObject(
    { entries: [entry, entry, entry] },
  );
  expect(run(['pm', 'due', '--on', '2026-02-02', '--json']).json).toMatchObject({
    tasks: [
      {
        serial: '004417',
        task: expect.any(String),
        interval: '3-month',
        due: '2026-02-01',
        overdue: true,
      },
    ],
  });

  const [csv, backup] = ['log.csv', 'log.loadpoint'].map((name) => join(scratchFolder(), name));
  expect([run(['log', 'export', csv]).status, run(['log', 'backup', backup]).status]).toEqual([
    0, 0,
  ]);
  const other = inFolder();
  expect(other(['log', 'import', csv, '--dry-run', '--json']).json).toEqual({
    added: 3,
    skipped: 0,
    errors: [],
  });
  expect(other(['log', 'restore', backup, '--json']).json.entries).toBe(3);
  expect(other(['log', 'restore', '--undo', '--json']).json.entries).toBe(0);
  expect(other(['log', 'merge', backup, '--json']).json.entries).toBe(3);
});

test('fault, search and map print the documented JSON', () => {
  const run = inFolder();
  expect(run(['fault', '331', '--json']).json).toMatchObject({
    code: '331',
    meaning: null,
    origin: 'derived',
    frus: expect.any(Array),
    maps: expect.any(Array),
    candidates: expect.arrayContaining([
      expect.objectContaining({ routine: '32', returnCode: '11', name: 'Unload/Load' }),
    ]),
  });
  run(['fault', 'import', '-'], { input: 'code,meaning,frus\n331,Mine,SV' });
  expect(run(['fault', '331', '--json']).json).toMatchObject({
    meaning: 'Mine',
    origin: 'imported',
    frus: ['SV'],
  });
  expect(run(['search', 'tach', 'start', '--json']).json.results[0]).toMatchObject({
    kind: expect.any(String),
    id: expect.any(String),
    title: expect.stringMatching(/tach start/i),
  });
  expect(run(['map', 'list', '--json']).json.maps).toContainEqual(
    expect.objectContaining({
      id: '3420/read-data-check',
      title: expect.any(String),
      family: 'ibm-3420',
      steps: expect.any(Number),
      origin: 'derived',
    }),
  );
  expect(run(['map', 'show', '3420/load-failure']).stdout).toMatch(/^001 .*/m);
});

test('bad input gets one sentence and status 1', async () => {
  const run = inFolder();
  const busy = createServer().listen(0, '127.0.0.1');
  await once(busy, 'listening');
  onTestFinished(() => busy.close());
  const underFile = join(scratchFile('file', ''), 'data');
  const cases = [
    [['decode', scratchFile('note.txt', 'Nothing to see.')], /holds no sense data/],
    [['decode', '08', 'C2', '1O'], /letter O/],
    [['decode', 'missing.log'], /Cannot read missing.log: there is no such file/],
    [['decode', scratchFolder()], /it is a folder/],
    [['log', 'add', ...ENTRY, '--data', underFile], /as the data folder/],
    [['serve', '--no-open', '--data', underFile], /as the data folder/],
    [['serve', '--no-open', '--port', String(busy.address().port)], /already in use/],
    [['log', 'add', ...ENTRY, '--meter', 'lots'], /not a number/],
    [['log', 'backup', join(underFile, 'x')], /Cannot write/],
    [['map', 'show', 'none'], /no MAP "none"/],
  ];
  for (const [args, message] of cases) {
    const { status, stdout, stderr } = run(args);
    expect({ status, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
      status: 1,
      stdout: '',
      lines: [expect.stringMatching(message)],
    });
  }
});

test.each([
  [[]],
  [['frobnicate']],
  [['decode', '08', '--family', 'none']],
  [['log', 'add']],
  [['log', 'export', 'x.doc']],
  [['serve', '--port', 'x']],
])('%j is wrong usage', (args) => {
  expect(inFolder()(args).status).toBe(2);
});

test('a note cannot drive the terminal', () => {
  const run = inFolder();
  run(['log', 'add', ...ENTRY, '--note', 'a\u001b[2Jb']);
  expect(run(['log', 'list']).stdout).toContain('a�[2Jb');
});

test('serve prints its address and stops cleanly at Ctrl+C, with a page still listening', async () => {
  const { address, stop } = await serve(scratchFolder());
  expect((await fetch(address.replace('/?', '/api/events?'))).status).toBe(200);
  expect(await stop()).toBe(0);
});
