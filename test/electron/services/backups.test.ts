import { copyFileSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { laptop } from '../../support/api.ts';
import { scratchFile, scratchFolder } from '../../support/folders.ts';

/** In the header of any SQLite file. */
const APPLICATION_ID_AT = 68;

const notesOf = async ({ list }) => (await list()).map(({ note }) => note);
const restore = ({ call, file }, bytes) => call('backups.restore', { from: { file: file(bytes) } });

describe('a backup', () => {
  test('holds every committed row and attachment, while the logbook is open', async () => {
    const [one, other] = [laptop(), laptop()];
    const photo = Buffer.from(Array.from({ length: 70_000 }, (_, index) => index % 251));
    const attachment = await one.call('entries.attach', { file: one.file(photo, 'head.jpg') });
    const entry = await one.add({ attachments: [attachment] });
    expect(statSync(join(one.folder, 'logbook.sqlite-wal')).size).toBeGreaterThan(0);
    await restore(other, await one.backup());
    expect(await other.list()).toEqual([entry]);
    expect(other.bytesOf(await other.call('entries.attachment', attachment)).equals(photo)).toBe(
      true,
    );
  });

  test('that is not usable is refused before anything changes', async () => {
    const mine = laptop();
    await mine.add({ note: 'mine' });
    const good = await mine.backup();
    const edited = (sql) => {
      const path = scratchFile('edited', good);
      new Database(path).exec(sql).close();
      return readFileSync(path);
    };
    const unusable = [
      Buffer.of(),
      zipSync({ 'readme.txt': Buffer.from('none') }),
      good.subarray(0, 9000),
      edited('PRAGMA application_id = 7'),
      edited('PRAGMA user_version = 999'),
      edited("DROP TRIGGER records_never_change; UPDATE records SET body = '{}'"),
    ];
    for (const bytes of unusable)
      await expect(restore(mine, bytes)).rejects.toMatchObject({ code: 'invalid' });
    expect(await notesOf(mine)).toEqual(['mine']);
    expect(
      (await mine.call('backups.list', {})).backups.filter(
        ({ reason }) => reason === 'before-restore',
      ),
    ).toEqual([]);
  });

  test('is restored in place of what is there, and that can be undone', async () => {
    const [mine, other] = [laptop(), laptop()];
    await mine.add({ note: 'mine' });
    await other.add({ note: 'theirs' });
    const { undo } = await restore(mine, await other.backup());
    expect([await notesOf(mine), await mine.list({ text: 'mine' })]).toEqual([['theirs'], []]);
    await mine.call('backups.restore', { from: { kept: undo } });
    expect(await notesOf(mine)).toEqual(['mine']);
    await expect(
      mine.call('backups.restore', { from: { kept: '../logbook.sqlite' } }),
    ).rejects.toThrow('no longer kept');
  });

  test('is restored whole over the write-ahead log of an unclean exit', async () => {
    const [crashing, other, folder] = [laptop(), laptop(), scratchFolder()];
    await crashing.add({ note: 'stale' });
    for (const name of ['logbook.sqlite', 'logbook.sqlite-wal'])
      copyFileSync(join(crashing.folder, name), join(folder, name));
    await other.add({ note: 'restored' });
    const mine = laptop({ folder });
    await restore(mine, await other.backup());
    await mine.context.closeLogbook();
    expect(await notesOf(mine)).toEqual(['restored']);
    expect((await mine.context.logbook()).isSound()).toBe(true);
  });

  test('is restored over a damaged logbook, which is kept', async () => {
    const [other, folder] = [laptop(), scratchFolder()];
    await other.add({ note: 'restored' });
    writeFileSync(join(folder, 'logbook.sqlite'), 'damage '.repeat(999));
    const mine = laptop({ folder });
    await expect(mine.list()).rejects.toThrow('is damaged, and nothing was changed');
    await restore(mine, await other.backup());
    expect(await notesOf(mine)).toEqual(['restored']);
    expect(
      readFileSync(
        join(
          folder,
          readdirSync(folder).find((name) => name.includes('damaged')),
        ),
        'utf8',
      ),
    ).toBe('damage '.repeat(999));
  });

  test.each([
    ['records', (page) => page.fill(0xff)],
    ['records', (page) => page.write('!', page.indexOf(':"restored"'))],
    ['records_by_subject', (page) => (page[page.indexOf('entry') + 9] ^= 1)],
    ['sqlite_schema', (page) => (page[APPLICATION_ID_AT] ^= 1)],
  ])('is restored, with no undo, over a logbook whose %s is damaged (%#)', async (name, damage) => {
    const mine = laptop();
    await mine.add({ note: 'restored' });
    const backup = await mine.backup();
    await restore(mine, backup);
    expect((await mine.call('backups.list', {})).undo).toContain('before-restore');
    await mine.context.closeLogbook();
    const path = join(mine.folder, 'logbook.sqlite');
    const database = new Database(path);
    const root = database
      .prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?')
      .pluck()
      .get(name);
    const pageBytes = database.pragma('page_size', { simple: true });
    database.close();
    const bytes = readFileSync(path);
    damage(bytes.subarray(((root ?? 1) - 1) * pageBytes, (root ?? 1) * pageBytes));
    writeFileSync(path, bytes);

    await expect(mine.backup()).rejects.toThrow('is damaged');
    await restore(mine, backup);
    expect(await notesOf(mine)).toEqual(['restored']);
    expect((await mine.call('backups.list', {})).undo).toBeNull();
  });

  test('is not made daily of a damaged logbook, and Today says why', async () => {
    const mine = laptop();
    await mine.add({ note: 'first', serial: '1' });
    await mine.context.closeLogbook();
    const path = join(mine.folder, 'logbook.sqlite');
    const bytes = readFileSync(path);
    bytes.write('!', bytes.indexOf(':"first"'));
    writeFileSync(path, bytes);
    await mine.add({ serial: '2' });
    expect((await mine.call('backups.list', {})).backups).toEqual([]);
    expect((await mine.call('app.status', {})).backupFailure).toContain('is damaged');
  });

  test('is made before each day’s first change, and the last ten are kept', async () => {
    onTestFinished(() => vi.useRealTimers());
    const mine = laptop();
    for (let day = 1; day <= 13; day++) {
      vi.setSystemTime(new Date(Date.UTC(2026, 2, day, 12)));
      await mine.add({ note: `day ${day}` });
      await mine.add({ note: `day ${day} again` });
    }
    const { backups } = await mine.call('backups.list', {});
    expect(backups.map(({ madeAt }) => Number(madeAt.slice(8, 10)))).toEqual([
      13, 12, 11, 10, 9, 8, 7, 6, 5, 4,
    ]);
    expect(await mine.call('backups.restore', { from: { kept: backups[0].name } })).toMatchObject({
      entries: 24,
    });
  });
});

describe('a merge', () => {
  const stateOf = async ({ list, call, due }) => [
    await list(),
    await list({ show: 'deleted' }),
    await call('fleet.list', {}),
    await due(),
  ];

  test('keeps two corrections of one entry until one is chosen', async () => {
    const [one, other] = [laptop(), laptop()];
    const entry = await one.add({ note: 'first' });
    await other.mergeFrom(one);
    await one.add({ ...entry, note: 'mine' }, entry.id);
    await other.add({ ...entry, note: 'theirs' }, entry.id);
    expect(await one.mergeFrom(other)).toMatchObject({ entries: 1, conflicts: 1 });
    const rivals = (await one.call('entries.get', { id: entry.id })).versions.filter(
      ({ current }) => current,
    );
    expect(rivals.map((version) => version.entry.note).sort()).toEqual(['mine', 'theirs']);
    await one.call('entries.choose', {
      id: entry.id,
      record: rivals.find((version) => version.entry.note === 'mine').record,
    });
    expect(await other.mergeFrom(one)).toMatchObject({ conflicts: 0 });
    expect(await notesOf(other)).toEqual(['mine']);
  });

  test('makes one of a machine entered on both, with what each knew', async () => {
    const [one, other] = [laptop(), laptop()];
    await one.call('fleet.saveMachine', {
      machine: { name: '3420-8', serial: '82214', site: '', address: '581' },
    });
    await one.add();
    const { machineId: id } = await other.add({ serial: '82241', site: 'North' });
    await other.call('fleet.saveMachine', {
      id,
      machine: { name: '3420-8', serial: '82214', site: 'North' },
    });
    await one.mergeFrom(other);
    expect((await one.call('fleet.list', {})).machines).toMatchObject([
      { address: '581', site: 'North', entries: 2 },
    ]);
  });

  test('gives each laptop its way where they changed different things about a machine, and shows a real clash', async () => {
    const [one, other] = [laptop(), laptop()];
    const { machineId: id } = await one.add({ site: 'North' });
    await other.mergeFrom(one);
    const machine = { name: '3420-8', serial: '82214', site: 'North' };
    await one.call('fleet.saveMachine', {
      id,
      machine: {
        ...machine,
        name: '3420-6',
        site: 'South',
        address: '580',
        note: 'Interlock bypassed',
      },
    });
    await other.call('fleet.saveMachine', {
      id,
      machine: { ...machine, status: 'stored', address: '581', note: 'Key at desk' },
    });
    await one.mergeFrom(other);
    expect(await one.call('fleet.machine', { id })).toMatchObject({
      machine: {
        name: '3420-6',
        site: 'South',
        status: 'stored',
        address: '581',
        note: 'Interlock bypassed\nKey at desk',
      },
      clashes: ['Another laptop gives the address as 580.'],
    });
  });

  test('does not double a spreadsheet that both imported', async () => {
    const [one, other] = [laptop(), laptop()];
    for (const each of [one, other])
      await each.importText('date,site,machine,serial,note\n2025-01-01,Lab,2922,1,old');
    const [entry] = await one.list();
    await one.add({ ...entry, note: 'corrected' }, entry.id);
    expect(await other.mergeFrom(one)).toMatchObject({ entries: 1, conflicts: 0 });
    expect(await notesOf(other)).toEqual(['corrected']);
  });

  test('refuses and overwrites nothing when the clocks differ by days', async () => {
    onTestFinished(() => vi.useRealTimers());
    const [ahead, behind] = [laptop({ today: '2026-10-20' }), laptop({ today: '2026-10-10' })];
    vi.setSystemTime(new Date('2026-10-20'));
    const entry = await ahead.add({ date: '2026-10-20', note: 'ahead' });
    vi.setSystemTime(new Date('2026-10-10'));
    await behind.mergeFrom(ahead);
    await behind.add({ ...entry, note: 'corrected later, by an earlier clock' }, entry.id);
    await ahead.mergeFrom(behind);
    expect(await notesOf(ahead)).toEqual(['corrected later, by an earlier clock']);
    expect(await ahead.list()).toEqual(await behind.list());
  });

  test('is commutative, associative and idempotent', async () => {
    const step = fc.record({
      who: fc.nat(2),
      does: fc.constantFrom(
        'add',
        'add',
        'correct',
        'correct',
        'delete',
        'import',
        'rename',
        'sync',
      ),
      pick: fc.nat(5),
    });
    async function act(laptops, { who, does, pick }, turn) {
      const own = laptops[who];
      const entries = await own.list();
      const entry = entries[pick % entries.length];
      if (does === 'add')
        await own.add({
          serial: `${pick % 2}`,
          site: `Site ${pick % 3}`,
          kind: 'pm',
          task: '4-month',
          date: `2026-01-1${pick}`,
        });
      if (does === 'import')
        await own.importText(`date,machine,serial\n2025-01-0${1 + (pick % 2)},3420-8,0`);
      if (does === 'sync') await own.mergeFrom(laptops[(who + 1) % 3]);
      if (entry && does === 'correct') await own.add({ ...entry, note: `turn ${turn}` }, entry.id);
      if (entry && does === 'delete') await own.call('entries.delete', { id: entry.id });
      if (entry && does === 'rename')
        await own.call('fleet.saveMachine', {
          id: entry.machineId,
          machine: { name: '3420-6', serial: `r${turn}`, site: '' },
        });
    }
    async function union(...sources) {
      const fresh = laptop();
      for (const source of sources) await fresh.mergeFrom(source);
      return fresh;
    }
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 20 }), async (steps) => {
        const laptops = [laptop(), laptop(), laptop()];
        for (const [turn, each] of steps.entries()) await act(laptops, each, turn);
        const [a, b, c] = laptops;
        const state = await stateOf(await union(a, b, c));
        expect(await stateOf(await union(c, b, a))).toEqual(state);
        expect(await stateOf(await union(a, await union(b, c)))).toEqual(state);
        for (const source of [b, c, b, a]) await a.mergeFrom(source);
        expect(await stateOf(a)).toEqual(state);
      }),
      { numRuns: 15 },
    );
  });
});

test('a logbook that is searched and checked between writes is never taken for damaged', async () => {
  const { add, call } = laptop();
  for (let round = 0; round < 12; round++) {
    await add({ note: `Visit ${round}` });
    if (round % 4 === 0) await call('entries.list', { filter: { text: 'visit' } });
    if (round % 4 === 3) await call('backups.make', {});
  }
  await call('drafts.put', { key: '/logbook/new', title: 'Half typed', json: '{}' });
  const file = await call('backups.make', {});
  const { undo } = await call('backups.restore', { from: { file } });
  expect(await call('backups.restore', { from: { kept: undo } })).toMatchObject({
    entries: 12,
    notes: [],
  });
  expect((await call('drafts.list', {})).drafts).toMatchObject([{ title: 'Half typed' }]);
});
