import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, serve } from '../support/program.ts';
import { median, race, report, timed } from './measure.ts';

const MODELS = ['3420-8', '3420-8', '3420-6', '3420-5', '3803-2', '2922'];
const WORK = [
  ['pm', '4-month'],
  ['repair', 'Capstan tach cleaned'],
  ['pm', '12-month'],
  ['note', 'Operator called'],
  ['ec', '734801'],
];

/** A hundred entries a machine, a month apart, and ten machines a site. */
export function historyCsv(machines) {
  const rows = ['date,site,machine,serial,kind,task,meter,engineer,note'];
  for (let month = 0; month < 100; month++) {
    for (let machine = 0; machine < machines; machine++) {
      const date = new Date(Date.now() - ((99 - month) * 30 + (machine % 90) + 2) * 86_400_000)
        .toISOString()
        .slice(0, 10);
      rows.push(
        [
          date,
          `Site ${(machine / 10) | 0}`,
          MODELS[machine % 6],
          100_000 + machine,
          ...WORK[(month + machine) % 5],
          month * 40,
          `CE${machine % 20}`,
          `Call ${month * machines + machine} with no other faults found`,
        ].join(),
      );
    }
  }
  return rows.join('\n');
}

/** Each query is timed over HTTP straight after a write, so that nothing is left from the last time. */
async function queryTimes(data) {
  const { address, stop } = await serve(data);
  const call = async (name, args) => {
    const reply = await (
      await fetch(address.replace('/?', `/api/call/${name}?`), {
        method: 'POST',
        body: JSON.stringify(args),
      })
    ).json();
    if (!reply.ok) throw new Error(reply.message);
    return reply.value;
  };
  const {
    machines: [{ id, name, serial }],
    sites: [site],
  } = await call('fleet.list', {});
  const listing = (filter) => ['entries.list', { filter, newestFirst: true, limit: 50 }];
  const queries = {
    'Today: status': ['app.status', {}],
    'Today: visits': ['pm.visits', { limit: 10 }],
    Entries: listing({}),
    'Entries: one site and kind': listing({ site: site.id, kind: 'ec' }),
    'Entries: a word in every entry': listing({ text: 'faults' }),
    'Entries: a word in one entry': listing({ text: '54321' }),
    Machines: ['fleet.list', {}],
    'A machine': ['fleet.machine', { id }],
    'A machine’s plan': ['pm.plan', { machine: id }],
    'EC matrix': ['changes.matrix', { type: '3420' }],
    'Ctrl+K': ['reference.search', { text: 'tach' }],
  };
  const times = {};
  const first = await timed(() => call(...queries['Today: visits']));
  for (const [title, query] of Object.entries(queries)) {
    const rounds = [];
    for (let round = 0; round < 7; round++) {
      await call('entries.save', {
        entry: { date: '2020-01-01', kind: 'note', machine: name, serial },
      });
      rounds.push(await timed(() => call(...query)));
    }
    times[title] = median(rounds);
  }
  await stop();
  return { first, times };
}

/** Gives the function that imports the history of so many machines into a new folder. */
function importer(folder, machines) {
  const file = join(folder, `${machines}.csv`);
  writeFileSync(file, historyCsv(machines));
  return () => {
    const data = mkdtempSync(join(folder, 'data-'));
    const [ms] = race([[process.execPath, BIN, 'log', 'import', file, '--data', data]], 1);
    return { data, ms };
  };
}

export default async function bench(folder) {
  const importSmall = importer(folder, 1000);
  const thrice = () => [importSmall(), importSmall(), importSmall()];
  const before = thrice();
  const small = await queryTimes(before[0].data);
  const seconds = median(before.map(({ ms }) => ms)) / 1000;
  report('Import of 100,000 entries on 1,000 machines', seconds, 's', ['≤', 10]);
  for (const [title, ms] of Object.entries(small.times)) report(`  ${title}`, ms, 'ms', ['≤', 40]);
  report('  Today: visits, the first time after a start', small.first, 'ms');
  if (process.env.QUICK) return;

  // The large import lasts as long as ten small ones, and so is held against their mean, from both sides of it.
  const large = importer(folder, 10_000)();
  const around = [...before, ...thrice()];
  const mean = around.reduce((sum, { ms }) => sum + ms, 0) / around.length;
  report('At ten times the size: the import', large.ms / mean, '×', ['≤', 10]);
  for (const [title, ms] of Object.entries((await queryTimes(large.data)).times))
    report(`  ${title}`, ms / small.times[title], '×', ['≤', 10]);
}
