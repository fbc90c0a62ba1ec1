/** The files in test/fixtures are never regenerated. See docs/data.md. */
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { laptop } from '../../support/api.ts';
import { scratchFolder } from '../../support/folders.ts';

const fixture = (name) => join(import.meta.dirname, '../../fixtures/format-1', name);
const SHA256 = '3f2d1552cdc7483f40dd720c80b900225dfecfd5cae7cd168d79ab6ee5959885';
const DRIVE = { site: 'Example Works', machine: '3420-8', serial: '020002' };

const ENTRIES = [
  { ...DRIVE, date: '2025-01-06', kind: 'install', meter: 100, corrected: false },
  {
    ...DRIVE,
    id: '01a29191-f2ae-7000-80ed-4d3db846e44f',
    ...{ date: '2025-05-06', kind: 'pm', meter: 350.5, engineer: 'CE 1', corrected: true },
    note: 'Łódź, 20 °C\nSecond line.',
    readings: [{ name: '+6 V supply', value: 6.05, unit: 'V', min: 5.9, max: 6.1 }],
    tasks: [{ task: 'own/fan-guard', title: 'Dust the fan guard', result: 'done' }],
  },
  {
    ...DRIVE,
    ...{ date: '2025-06-02', kind: 'repair', symptom: 'Lamp out', minutes: 45 },
    work: [
      {
        action: 'replace',
        part: 'Regulator card',
        partId: '3420/regulator-card',
        removed: 'A1',
        fitted: 'B2',
      },
    ],
    captures: [
      {
        ...{ sense: '08C211C000401D00', command: '02', status: '0E00', reporter: 'typed' },
        ...{ family: 'ibm-3420', summary: 'Data check.', address: '180', volume: 'VOL001' },
      },
    ],
    runs: [
      {
        ...{ map: 'own/lamp', title: 'The lamp is out', revision: 1 },
        ...{ outcome: 'repaired', conclusion: 'Mended' },
        path: [{ step: 'look', title: 'Is it lit now?', answer: 'Yes', fromCapture: false }],
      },
    ],
    attachments: [{ sha256: SHA256, name: 'trace.bin', bytes: 6 }],
  },
  { ...DRIVE, date: '2025-07-01', kind: 'ec', change: { number: 'LOCAL-1', state: 'installed' } },
];

const PLAN = {
  ...{ site: 'Example Works', hertz: 50, switching: '1x8' },
  controls: [
    {
      ...{ serial: '10001', model: 2, address: '18', selectOut: 'high', feature: 'basic' },
      ...{ twoChannel: false, powerFeature: false, channel: '135', channelFeet: 40 },
      ...{ intervening: 0, isLast: true, switchFeet: 0 },
    },
  ],
  units: [{ address: 0, model: 8, feature: 'dual-density', feet: 25 }],
};

async function expectWhole({ call, list, due, bytesOf, add }) {
  expect(await list()).toMatchObject(ENTRIES);
  expect(await list({ text: 'lamp' })).toMatchObject([{ kind: 'repair' }]);
  expect(await list({ show: 'deleted' })).toMatchObject([{ note: 'Entered by mistake.' }]);
  expect((await call('entries.get', { id: ENTRIES[1].id })).versions).toMatchObject([
    { current: true, writtenAt: '2026-12-20T03:49:50.903Z', entry: { meter: 350.5 } },
    { current: false, entry: { meter: 3500, note: 'Meter misread.' } },
  ]);
  const attachment = await call('entries.attachment', { sha256: SHA256, name: 'trace.bin' });
  expect(bytesOf(attachment).toString('hex')).toBe('000102fdfeff');

  const control = '2e15336e-066a-57f5-8440-25b1e681a77f';
  const { sites, machines } = await call('fleet.list', {});
  expect(sites).toMatchObject([{ name: 'Example Works', note: 'Use the side door.' }]);
  expect(machines).toMatchObject([
    {
      ...{ name: '3420-8', serial: '020002', address: '180', features: ['dual-density'] },
      ...{ control, status: 'in-service', note: 'By the window.' },
    },
    { id: control, name: '3803-2', serial: '10001', address: '18', site: 'Example Works' },
  ]);
  expect((await due()).find(({ taskId }) => taskId === 'own/fan-guard')).toMatchObject({
    ...{ task: 'Dust the fan guard', lastDone: '2025-05-06', due: '2025-11-06', dueMeter: 850.5 },
  });
  const { changes } = await call('changes.ofMachine', { machine: machines[0].id });
  expect(changes.find(({ number }) => number === 'LOCAL-1')).toMatchObject({
    title: 'Fit a fan guard',
    description: 'Four screws.',
  });
  expect((await call('faults.tables', {})).tables).toMatchObject([
    { name: 'codes.csv', codes: 1, editions: ['49576'] },
  ]);
  expect(await call('faults.lookup', { code: '331' })).toMatchObject({
    meaning: 'An invented meaning',
    frus: ['SV', 'WR'],
  });
  expect((await call('maps.source', { id: 'own/lamp' })).text).toMatch(/^# Our own\.\nformat: 1/);
  expect((await call('maps.get', { id: 'own/lamp' })).map.steps).toMatchObject({
    look: { kind: 'question', title: 'Is it lit now?', yes: 'mended', no: 'help' },
    mended: { kind: 'end', outcome: 'repaired' },
    help: { kind: 'end', outcome: 'escalate' },
  });
  expect((await call('workbench.plans', {})).plans).toMatchObject([PLAN]);

  expect((await add(DRIVE)).machineId).toBe('7fe151d6-d530-5b63-b659-6c5212cb8943');
}

test('a logbook of format 1 opens whole', async () => {
  const folder = scratchFolder();
  copyFileSync(fixture('logbook.sqlite'), join(folder, 'logbook.sqlite'));
  const opened = laptop({ folder });
  await expectWhole(opened);
  expect((await opened.call('drafts.list', {})).drafts).toMatchObject([{ title: 'A paste' }]);
  expect(await opened.call('drafts.get', { key: '/decode' })).toEqual({ json: '{"text":"08C2"}' });
});

test.each([
  ['restores', (call, file) => call('backups.restore', { from: { file } })],
  ['merges', (call, file) => call('backups.merge', { file })],
])('a backup of format 1 %s whole', async (_, take) => {
  const fresh = laptop();
  await take(fresh.call, fresh.file(readFileSync(fixture('backup.loadpoint')), 'old.loadpoint'));
  await expectWhole(fresh);
});
