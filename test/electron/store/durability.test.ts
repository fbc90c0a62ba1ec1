import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { build } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { explained } from '#electron/store/sqlite.ts';
import { laptop } from '../../support/api.ts';
import { scratchFile, scratchFolder } from '../../support/folders.ts';
import { BIN, ROOT, loadpoint } from '../../support/program.ts';

const WRITER = join(ROOT, 'test-results/writer/writer.js');
const ADD = [
  'log',
  'add',
  '--serial',
  '1',
  '--machine',
  '2922',
  '--kind',
  'note',
  '--date',
  '2026-01-10',
];
const onPosix = test.skipIf(process.platform === 'win32');

// Bundled, because it is started 200 times.
beforeAll(() =>
  build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['better-sqlite3'] },
    build: { ssr: 'test/support/programs/writer.ts', outDir: 'test-results/writer' },
  }),
);

/** Gives the notes that it acknowledged. */
async function writer(folder, name, { count = 'Infinity', killAfterMs } = {}) {
  const child = spawn(process.execPath, [WRITER, folder, name, count], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  if (killAfterMs !== undefined)
    child.stdout.once('data', () => setTimeout(() => child.kill('SIGKILL'), killAfterMs));
  expect(await once(child, 'close')).toEqual(
    killAfterMs === undefined ? [0, null] : [null, 'SIGKILL'],
  );
  return output.split('\n').slice(1, -1);
}

test('a writer killed at 200 random moments loses no acknowledged entry', async () => {
  const folder = scratchFolder();
  const acknowledged = [];
  for (const [round, killAfterMs] of fc.sample(fc.noBias(fc.nat(120)), 200).entries())
    acknowledged.push(...(await writer(folder, `w${round}`, { killAfterMs })));
  const kept = new Set((await laptop({ folder }).list()).map(({ note }) => note));
  expect(acknowledged.length).toBeGreaterThan(200);
  expect(acknowledged.filter((note) => !kept.has(note))).toEqual([]);
  const database = new Database(join(folder, 'logbook.sqlite'));
  expect([
    database.pragma('integrity_check', { simple: true }),
    database.pragma('foreign_key_check'),
  ]).toEqual(['ok', []]);
  database.close();
}, 300_000);

test('several programs can make the logbook and write to it at once, and the window hears of it', async () => {
  const window = laptop();
  const others = Promise.all(
    ['a', 'b', 'c'].map((name) => writer(window.folder, name, { count: '30' })),
  );
  for (let number = 0; number < 30; number++) await window.add({ note: `window-${number}` });
  await others;
  expect(await window.list()).toHaveLength(120);

  await window.context.watchLogbook();
  const heard = new Promise((resolve) => window.context.listeners.add(resolve));
  await writer(window.folder, 'd', { count: '1' });
  expect(await heard).toEqual({ type: 'logbook-changed' });
});

onPosix('a disk that fills up gets a clear message, and loses nothing', () => {
  const data = ['--data', scratchFolder()];
  loadpoint([...ADD, ...data]);
  const rows = Array.from({ length: 5000 }, (_, index) => `2025-01-01,2922,1,${index}`);
  const file = scratchFile('big.csv', `date,machine,serial,note\n${rows.join('\n')}`);
  const { status, stderr } = spawnSync(
    'sh',
    ['-c', 'ulimit -f 800; exec "$@"', 'sh', process.execPath, BIN, 'log', 'import', file, ...data],
    { encoding: 'utf8' },
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^Cannot use the logbook .*the disk is full.*nothing was changed\.\n$/),
  ]);
  expect(loadpoint(['log', 'list', '--json', ...data]).json.entries).toHaveLength(1);
  expect(explained(new Database.SqliteError('full', 'SQLITE_FULL'), 'x').message).toContain(
    'the disk is full, so nothing was changed',
  );
});

onPosix('a read-only folder gets a clear message, and is left as it was', () => {
  const [folder, home] = [scratchFolder(), scratchFolder()];
  loadpoint([...ADD, '--data', folder]);
  const contents = () => readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  const before = contents();
  chmodSync(join(folder, 'logbook.sqlite'), 0o444);
  chmodSync(folder, 0o555);
  onTestFinished(() => chmodSync(folder, 0o755));
  // Permissions do not bind root, so a copy of the program runs as another user.
  for (const part of ['dist/main', 'package.json', 'node_modules/better-sqlite3'])
    cpSync(join(ROOT, part), join(home, part), { recursive: true });
  cpSync(process.execPath, join(home, 'node'));
  chmodSync(home, 0o755);
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const { status, stderr } = spawnSync(
    join(home, 'node'),
    ['dist/main/loadpoint.cjs', ...ADD, '--data', folder],
    { cwd: home, encoding: 'utf8', ...user },
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^Cannot use the logbook .*read-only.*\n$/),
  ]);
  const listing = spawnSync(
    join(home, 'node'),
    ['dist/main/loadpoint.cjs', 'log', 'list', '--data', folder],
    { cwd: home, encoding: 'utf8', ...user },
  );
  expect(listing.stdout).toContain('2026-01-10');
  expect(contents()).toEqual(before);
});
