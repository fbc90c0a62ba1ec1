import { expect, test } from 'vitest';
import { laptop } from '../../support/api.ts';

const rule = (more) => ({
  task: 'own/belt',
  machine: null,
  title: 'Belt',
  machines: ['3420'],
  months: null,
  hours: null,
  fixedFrom: null,
  off: false,
  ...more,
});
const find = (tasks, name) =>
  tasks.find(({ task, interval, taskId }) => [task, interval, taskId].includes(name));

test('a task counts from its last completion, else the installation, else the first entry', async () => {
  const { add, due } = laptop();
  await add({ date: '2025-06-15' });
  expect(find(await due(), '4-month').due).toBe('2025-10-15');
  await add({ date: '2025-10-31', kind: 'install' });
  expect(find(await due(), '4-month').due).toBe('2026-02-28');
  await add({ date: '2026-03-02', kind: 'pm', task: '4-month' });
  const tasks = await due();
  expect(tasks.filter(({ interval }) => interval === '4-month').map((task) => task.due)).toEqual(
    Array(7).fill('2026-07-02'),
  );
  expect(find(tasks, '12-month')).toMatchObject({ due: '2026-10-31', overdue: false });
});

test('a task is due on its day, and overdue after it', async () => {
  const { add, due } = laptop();
  await add({ date: '2026-01-10', kind: 'install' });
  const on = async (day) => find(await due({ on: day, all: false }), '4-month')?.overdue;
  expect([await on('2026-05-09'), await on('2026-05-10'), await on('2026-05-11')]).toEqual([
    undefined,
    false,
    true,
  ]);
});

test('a yearly task due on 1 October and done on 29 September', async () => {
  const { add, due, call } = laptop();
  await add({ date: '2026-09-29', kind: 'pm', task: 'Belt' });
  await call('pm.saveRule', { rule: rule({ months: 12, fixedFrom: '2026-10-01' }) });
  expect(find(await due(), 'Belt').due).toBe('2027-10-01');
  await call('pm.saveRule', { rule: rule({ months: 12 }) });
  expect(find(await due(), 'Belt').due).toBe('2027-09-29');
});

test('six months or 500 hours, whichever comes first', async () => {
  const { add, due, call } = laptop();
  await call('pm.saveRule', { rule: rule({ months: 6, hours: 500 }) });
  await add({ date: '2026-02-06', kind: 'pm', task: 'Belt', meter: 1540 });
  expect(find(await due(), 'Belt')).toMatchObject({ due: '2026-08-06', dueMeter: 2040 });
  await add({ date: '2026-05-01', meter: 2045 });
  expect(find(await due({ on: '2026-05-01' }), 'Belt')).toMatchObject({
    due: '2026-05-01',
    overdue: true,
  });
});

test('shift cleaning counts operating hours, so an idle drive is never overdue for it', async () => {
  const { add, due } = laptop();
  await add({ date: '2020-01-01', kind: 'install', meter: 100 });
  await add({ date: '2026-01-01', meter: 107 });
  expect(find(await due(), '8-hour')).toMatchObject({ due: null, dueMeter: 108, overdue: false });
  await add({ date: '2026-01-02', meter: 109 });
  expect(find(await due(), '8-hour').overdue).toBe(true);
  await add({ date: '2026-09-01', meter: 900 });
  expect(find(await due(), '8-hour').due).toBe('2026-01-02');
});

test('a new task in hours counts from the meter on the day that it was added', async () => {
  const { add, due, call } = laptop();
  await add({ date: '2020-01-01', kind: 'install', meter: 1200 });
  await add({ date: '2026-07-14', meter: 1550 });
  await call('pm.saveRule', { rule: rule({ hours: 100, since: '2026-10-01' }) });
  await add({ date: '2026-10-10', meter: 1600 });
  expect(find(await due(), 'Belt')).toMatchObject({ dueMeter: 1650, overdue: false });
});

test('opening the overdue list three times gives the same list and writes nothing', async () => {
  const { add, due, context } = laptop();
  await add({ date: '2024-01-01', kind: 'install' });
  const { revision } = await context.logbook();
  const first = await due();
  expect([await due(), await due()]).toEqual([first, first]);
  expect((await context.logbook()).revision).toBe(revision);
});

test('correcting a PM’s date moves its meter reading and the next due date', async () => {
  const { add, due, call } = laptop();
  const pm = await add({ date: '2026-03-10', kind: 'pm', task: '4-month', meter: 900 });
  await add({ ...pm, date: '2026-03-01' }, pm.id);
  expect(find(await due(), '4-month').due).toBe('2026-07-01');
  expect((await call('fleet.machine', { id: pm.machineId })).series[0].points).toEqual([
    ['2026-03-01', 900],
  ]);
});

test('a completion typed as 2062 is refused, and the task stays due', async () => {
  const { add, due } = laptop();
  await add({ kind: 'install' });
  await expect(add({ date: '2062-12-20', kind: 'pm', task: '4-month' })).rejects.toThrow(
    '2062-12-20 is in the future',
  );
  expect(find(await due(), '4-month').overdue).toBe(true);
});

test('only the tasks that a checklist marks done are completed', async () => {
  const { add, due } = laptop();
  await add({ kind: 'install' });
  const ids = (await due())
    .filter(({ interval }) => interval === '4-month')
    .map(({ taskId }) => taskId);
  const tasks = ['done', 'skipped', 'failed'].map((result, index) => ({
    task: ids[index],
    title: '',
    result,
    reason: 'No tool',
  }));
  await add({ date: '2026-10-01', kind: 'pm', task: 'PM: 4-month', tasks });
  expect(
    (await due({ all: false }))
      .filter(({ interval }) => interval === '4-month')
      .map(({ taskId }) => taskId),
  ).toEqual(ids.slice(1));
  await expect(add({ kind: 'pm', tasks: [{ ...tasks[1], reason: '' }] })).rejects.toThrow(
    'skipped without a reason',
  );
});

test('replacing a 292X’s head makes the checks of 7.4, 7.6 and 7.7 due, until they are done', async () => {
  const { add, due } = laptop();
  const drive = { machine: '2922', serial: '006120' };
  const owed = async () =>
    (await due())
      .filter(({ interval }) => interval === 'after replacement')
      .map(({ taskId }) => taskId);
  await add({
    ...drive,
    kind: 'repair',
    work: [{ action: 'replace', part: 'Head', partId: '292x/head', removed: '', fitted: '' }],
  });
  expect(await owed()).toEqual([
    '292x/tracking-and-skew',
    '292x/bit-position-check',
    '292x/amplitude-check',
  ]);
  await add({
    ...drive,
    kind: 'pm',
    tasks: [{ task: '292x/tracking-and-skew', title: '', result: 'done', reason: '' }],
  });
  expect(await owed()).toHaveLength(2);
});

test('the plan follows a conversion, and nothing is due on a stored machine', async () => {
  const { add, due, call, list } = laptop();
  const { machineId: id } = await add({ machine: '3420-7', kind: 'install' });
  const machine = { name: '3420-8', serial: '82214', site: '' };
  await call('fleet.saveMachine', { id, machine, convertedOn: '2026-02-01' });
  expect((await list()).map((entry) => [entry.machine, entry.task])).toEqual([
    ['3420-7', ''],
    ['3420-8', 'Converted from 3420-7 to 3420-8'],
  ]);
  expect((await due()).filter(({ interval }) => interval === '12-month')).toHaveLength(15);
  await call('fleet.saveMachine', { id, machine: { ...machine, status: 'stored' } });
  expect(await due()).toEqual([]);
});

test('one machine’s rule outranks the fleet’s, and can be taken back', async () => {
  const { add, due, call } = laptop();
  const { machineId } = await add({ machine: '3803-2', kind: 'install' });
  const { taskId: task } = find(await due(), '2-month');
  await call('pm.saveRule', { rule: rule({ task, months: 3 }) });
  await call('pm.saveRule', { rule: rule({ task, months: 1, machine: machineId }) });
  expect(find(await due(), task).due).toBe('2026-02-10');
  await call('pm.removeRule', { task, machine: machineId });
  expect(find(await due(), task).due).toBe('2026-04-10');
});

test('work is grouped into one visit a site and fortnight, with the parts to bring', async () => {
  const { add, call } = laptop({ today: '2026-05-01' });
  await add({ site: 'North', serial: '1', date: '2025-12-01', kind: 'install' });
  await add({ site: 'North', serial: '2', date: '2026-01-10', kind: 'install' });
  await add({ site: 'North', serial: '3', date: '2026-02-20', kind: 'install' });
  const { visits, parts } = await call('pm.visits', {});
  expect(visits.map(({ date, overdue, tasks }) => [date, overdue, tasks])).toEqual([
    ['2026-05-01', true, 14],
    ['2026-06-20', false, 7],
  ]);
  expect(parts.map(({ name }) => name).join()).toMatch(/#17/);

  const calendar = ['2026-05-01', '2026-06-20'].map((date) => ({ site: 'North', date }));
  expect(await call('pm.visits', { limit: 1 })).toMatchObject({
    calendar,
    visits: [{ tasks: 14 }],
  });
  expect(await call('pm.visits', { date: '2026-06-20', limit: 1 })).toMatchObject({
    calendar,
    visits: [{ tasks: 7 }],
  });
});

test('the longest overdue visit comes first, and then sites in the order of their numbers', async () => {
  const { add, call } = laptop({ today: '2026-05-01' });
  const installed = {
    'Bank 1': '2026-01-01',
    'Bank 10': '2025-11-01',
    'Bank 9': '2025-11-01',
    Zoo: '2025-10-01',
  };
  for (const [site, date] of Object.entries(installed))
    await add({ site, serial: site, date, kind: 'install' });
  const { visits } = await call('pm.visits', {});
  expect(visits.map(({ site }) => site)).toEqual(['Zoo', 'Bank 9', 'Bank 10', 'Bank 1']);
  const { rows } = await call('changes.matrix', { type: '3420' });
  expect(rows.map(({ site }) => site)).toEqual(['Bank 1', 'Bank 9', 'Bank 10', 'Zoo']);
});

test('a reading from the simulator is kept, and stays out of the machine’s charts', async () => {
  const { add, call } = laptop();
  const reading = { tolerance: '3420/plus-6v', name: '+6 V', unit: 'V', min: 5.9, max: 6.1 };
  const readings = [
    { ...reading, value: 6 },
    { ...reading, value: 7, simulated: true },
  ];
  const entry = await add({ readings });
  expect(entry.readings).toEqual(readings);
  const { series } = await call('fleet.machine', { id: entry.machineId });
  expect(series.flatMap(({ points }) => points.map(([, value]) => value))).toEqual([6]);
});

test('a rescheduled task keeps its calendar UID, and moves', async () => {
  const { add, call, bytesOf } = laptop();
  const drive = { machine: '2922', serial: '006120', site: 'Lab, east; floor 2' };
  const calendar = async () => bytesOf(await call('pm.calendar', { all: true })).toString();
  await add({ ...drive, kind: 'install' });
  const before = await calendar();
  await add({ ...drive, date: '2026-05-05', kind: 'pm', task: '3-month' });
  const after = await calendar();
  expect(before).toContain('DTSTART;VALUE=DATE:20260410');
  expect(after).toContain('DTSTART;VALUE=DATE:20260805');
  expect(after).toContain('LOCATION:Lab\\, east\\; floor 2');
  expect(after.match(/^UID:.*/gm)).toEqual([before.match(/^UID:.*/m)[0]]);
});

test('what is due follows an entry that is moved to another machine, by any program', async () => {
  const mine = laptop();
  const lastDone = async (serial) => find(await mine.due({ serial }), '4-month').lastDone;
  for (const serial of ['1', '2']) await mine.add({ serial, kind: 'install', date: '2025-01-01' });
  const done = await mine.add({ serial: '1', kind: 'pm', task: '4-month' });
  expect([await lastDone('1'), await lastDone('2')]).toEqual(['2026-01-10', null]);
  await laptop({ folder: mine.folder }).add({ ...done, serial: '2' }, done.id);
  expect([await lastDone('1'), await lastDone('2')]).toEqual([null, '2026-01-10']);
});
