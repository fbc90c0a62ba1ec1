import { expect, test } from 'vitest';
import { laptop } from '../../support/api.ts';

test('a correction and a deletion keep the earlier versions, and can be undone', async () => {
  const { add, call, list } = laptop();
  const entry = await add({ note: 'first' });
  await add({ ...entry, note: 'second' }, entry.id);
  await call('entries.delete', { id: entry.id });
  const { versions } = await call('entries.get', { id: entry.id });
  expect(versions.map((version) => [version.entry.note, version.deleted, version.current])).toEqual(
    [
      ['second', true, true],
      ['second', false, false],
      ['first', false, false],
    ],
  );
  expect([await list(), (await list({ show: 'deleted' })).length]).toEqual([[], 1]);
  await call('entries.choose', { id: entry.id, record: versions[2].record });
  expect(await list()).toMatchObject([{ id: entry.id, note: 'first' }]);
});

test('entries are found by words, serial and filters, and only in their current version', async () => {
  const { add, list } = laptop();
  const old = await add({ note: 'Réglé le cabestan', kind: 'repair' });
  await add({ serial: '50731', date: '2026-03-01', note: 'Lamp (08-620) "dim"' });
  const serials = async (filter) => (await list(filter)).map(({ serial }) => serial);
  expect(await serials({ text: 'regle cab' })).toEqual(['82214']);
  expect(await serials({ text: '(08-620) "dim' })).toEqual(['50731']);
  expect(await serials({ text: '50731' })).toEqual(['50731']);
  expect(await serials({ text: '* OR' })).toEqual([]);
  expect([await serials({ kind: 'repair' }), await serials({ from: '2026-02-01' })]).toEqual([
    ['82214'],
    ['50731'],
  ]);
  await add({ ...old, note: 'Nothing' }, old.id);
  expect(await serials({ text: 'cabestan' })).toEqual([]);
});

test('a capture finds its machine, and a level that disagrees with the log is warned of', async () => {
  const { add, call } = laptop();
  await add({ serial: '72214', kind: 'ec', task: 'EC 734776' });
  await add({ serial: '50731', machine: '3420-5' });
  const match = async (level) =>
    (await call('fleet.match', { name: '3420-8', unitSerial: 2214, controlSerial: 512, level }))
      .matches;
  expect(await match('734776')).toMatchObject([{ machine: { serial: '72214' }, warnings: [] }]);
  expect((await match('734801'))[0].warnings).toEqual([
    expect.stringContaining('give level 734801, but the logbook has 734776'),
  ]);
});

test('changes follow applicability, prerequisites and supersession', async () => {
  const { add, call } = laptop();
  await call('changes.save', {
    change: {
      number: '900001',
      title: 'Own',
      machines: ['3420-8'],
      description: '',
      requires: ['735810'],
    },
  });
  const { machineId } = await add({ kind: 'ec', task: '734801' });
  await add({ kind: 'ec', change: { number: '900001', state: 'pending' } });
  await add({ serial: '30001', machine: '3420-3' });
  const { level, changes } = await call('changes.ofMachine', { machine: machineId });
  expect(level).toBe('734801');
  expect(changes.at(-1)).toMatchObject({
    number: '900001',
    standing: 'pending',
    missing: ['735810'],
  });
  expect(
    (await call('changes.matrix', { type: '3420' })).rows.map(({ standings }) => standings),
  ).toEqual([
    ['unknown', 'unknown', 'unknown', null, null],
    ['superseded', 'installed', 'unknown', 'unknown', 'pending'],
  ]);
});

test('a serial is text, and can be corrected without losing the machine’s history', async () => {
  const { add, call, list } = laptop();
  const { machineId: id } = await add({ machine: '2922', serial: '004417' });
  await add({ machine: '2922', serial: '4417' });
  await expect(
    call('fleet.saveMachine', { id, machine: { name: '2922', serial: '4417', site: '' } }),
  ).rejects.toThrow('already in the logbook');
  await expect(call('fleet.deleteMachine', { id })).rejects.toThrow('has entries');
  await call('fleet.saveMachine', { id, machine: { name: '2922', serial: '004471', site: '' } });
  await add({ machine: '2922', serial: '004417' });
  expect((await list()).map(({ serial }) => serial)).toEqual(['004471', '4417', '004417']);
});

test('the demo fleet comes and goes, and leaves the user’s own alone', async () => {
  const { add, call, list } = laptop();
  await add({ site: 'Home' });
  const before = [await list(), await call('fleet.list', {})];
  for (let round = 0; round < 2; round++) {
    await call('fleet.loadDemo', {});
    expect((await call('pm.visits', {})).visits.length).toBeGreaterThan(1);
    await call('fleet.removeDemo', {});
    expect([await list(), await call('fleet.list', {})]).toEqual(before);
  }
});

test('the gateway refuses what is not in the contract, as values', async () => {
  const { gateway } = laptop();
  expect(await gateway.call('entries.constructor', {})).toMatchObject({
    ok: false,
    code: 'not-found',
  });
  expect(
    await gateway.call('entries.save', {
      entry: { date: '2026-02-30', kind: 'note', machine: '2922', serial: '1' },
    }),
  ).toEqual({
    ok: false,
    code: 'invalid',
    message: 'The date is not a real day written as YYYY-MM-DD.',
  });
  expect(
    await gateway.call('entries.attach', { file: { id: '/etc/hostname', name: '/etc/hostname' } }),
  ).toMatchObject({ ok: false, code: 'not-found' });
});

test('a correction begun before another becomes its rival, and changes nothing about the machine', async () => {
  const { add, call } = laptop();
  const entry = await add({ site: 'North' });
  const { seen } = await call('entries.get', { id: entry.id });
  await call('fleet.saveMachine', {
    id: entry.machineId,
    machine: { name: '3420-6', serial: '82214', site: 'South' },
  });
  await add({ ...entry, meter: 10 }, entry.id);
  expect(
    (await call('entries.save', { id: entry.id, seen, entry: { ...entry, note: 'Late' } })).entry
      .conflicted,
  ).toBe(true);
  expect((await call('fleet.list', {})).machines).toMatchObject([
    { name: '3420-6', site: 'South' },
  ]);
});

test('words find an entry by its machine or site too, and a meter that runs backward is pointed out', async () => {
  const { add, list, call } = laptop();
  const entry = await add({
    machine: '2922',
    serial: '004417',
    site: 'Recovery Lab',
    note: 'Lamp',
    meter: 1550,
  });
  await add({ note: 'Lamp' });
  for (const text of ['recovery', 'lamp 4417', '2922'])
    expect(await list({ text })).toEqual([entry]);
  expect((await call('entries.save', { entry: { ...entry, meter: 160 } })).notes).toEqual([
    expect.stringContaining('below the last one, 1550 h'),
  ]);
});

test('a new change may not take a known number, nor name itself', async () => {
  const { call } = laptop();
  const change = { title: 'T', machines: ['3420'], description: '', requires: [], supersedes: [] };
  const save = (more) => call('changes.save', { change: { ...change, ...more }, isNew: true });
  await expect(save({ number: 'EC 734801' })).rejects.toThrow('already has');
  await expect(save({ number: '5', supersedes: ['5'] })).rejects.toThrow('itself');
});
