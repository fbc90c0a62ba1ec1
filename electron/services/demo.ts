/** A small made-up fleet to try things on. Its dates count back from today, so that some work is always due. */
import { machineSchema, type Machine } from '#shared/logbook/records.ts';
import { namedEntrySchema } from '#shared/logbook/rows.ts';
import type { NamedEntry } from '#shared/logbook/views.ts';
import { byId } from '#shared/maps/bundle.ts';
import { addDays, type Day } from '#shared/schedule/days.ts';
import { measurementOf } from '#shared/schedule/tolerance.ts';
import { LIBRARY } from '../content/library.ts';
import { newId } from '../store/ids.ts';
import type { Transaction } from '../store/transaction.ts';
import { Filer, bodyOfMachine, siteId } from './filing.ts';

type DemoEntry = [
  daysAgo: number,
  kind: NamedEntry['kind'],
  task: string,
  more?: Partial<NamedEntry>,
];

interface DemoMachine extends Partial<Pick<Machine, 'address' | 'features'>> {
  name: string;
  serial: string;
  site: string;
  entries: DemoEntry[];
}

const volts = (plus: number, minus: number) => ({
  readings: [
    measurementOf(byId(LIBRARY.tolerances, '3420/plus-6v', 'tolerance'), plus),
    measurementOf(byId(LIBRARY.tolerances, '3420/minus-4v', 'tolerance'), minus),
  ],
});

/** The control comes first, since the drives at its site are cabled to it. */
const DEMO: DemoMachine[] = [
  {
    ...{
      name: '3803-2',
      serial: 'DEMO-10512',
      site: 'Demo Museum',
      address: '58',
      features: ['nine-track-nrzi'],
    },
    entries: [
      [760, 'install', 'Installation'],
      [170, 'pm', '6-month'],
      [55, 'pm', '2-month'],
    ],
  },
  {
    ...{ name: '3420-8', serial: 'DEMO-82214', site: 'Demo Museum', address: '581' },
    entries: [
      [760, 'install', 'Installation', { meter: 3100, ...volts(6.01, -4.05) }],
      [395, 'pm', '4-month and 12-month', { meter: 3290, ...volts(6.04, -4.06) }],
      [260, 'ec', '734801', { meter: 3361 }],
      [
        200,
        'repair',
        'The capstan tach was dirty',
        {
          meter: 3398,
          symptom: 'Tach start failure on the first write of the day.',
          minutes: 70,
          ...volts(6.08, -4.04),
        },
      ],
      [130, 'pm', '4-month and shift cleaning', { meter: 3440 }],
    ],
  },
  {
    ...{
      name: '3420-5',
      serial: 'DEMO-50731',
      site: 'Demo Museum',
      address: '582',
      features: ['dual-density'],
    },
    entries: [
      [330, 'install', 'Installation', { meter: 7715 }],
      [112, 'pm', '4-month and shift cleaning', { meter: 7721 }],
    ],
  },
  {
    ...{
      name: '2922',
      serial: 'DEMO-006120',
      site: 'Demo Recovery Lab',
      address: '0',
      features: ['industry-interface'],
    },
    entries: [
      [240, 'install', 'Installation'],
      [238, 'ec', 'B104'],
      [60, 'pm', '3-month', { note: 'The whole diagnostic package passed.' }],
    ],
  },
];

export function loadDemo(transaction: Transaction, today: Day): void {
  const filer = new Filer(transaction, true);
  const controls = new Map<string, string>();
  for (const { entries, site, ...machine } of DEMO.filter(
    (each) => !transaction.fleet.machineLike(each),
  )) {
    const body = {
      ...machine,
      site: siteId(transaction, site, true),
      control: controls.get(site),
      demo: true,
    };
    const { id } = transaction.saveMachine(machineSchema.parse(body));
    if (!controls.has(site)) controls.set(site, id);
    for (const [daysAgo, kind, task, more] of entries) {
      const entry = {
        date: addDays(today, -daysAgo),
        kind,
        task,
        engineer: 'Demo',
        machine: machine.name,
        serial: machine.serial,
        ...more,
      };
      filer.file(newId(), namedEntrySchema.parse(entry));
    }
  }
}

/** Takes the demo machines away with all that was logged on them. A demo site with a real machine stays. */
export function removeDemo(transaction: Transaction): void {
  const { fleet, index } = transaction;
  for (const machine of fleet.machines.filter(({ demo }) => demo)) {
    for (const { subject } of index.find({ machines: machine.subjects }))
      transaction.deleteEntry(subject);
    transaction.remove('machine', machine);
  }
  const real = fleet.machines.filter(({ demo }) => !demo);
  for (const machine of real.filter(({ control }) => fleet.machine(control)?.demo)) {
    transaction.saveMachine({ ...bodyOfMachine(machine), control: null }, machine);
  }
  for (const site of fleet.sites.filter(({ demo }) => demo)) {
    const isUsed = real.some((machine) => fleet.site(machine.site) === site);
    if (isUsed) transaction.saveSite({ name: site.name, note: site.note, demo: false }, site);
    else transaction.remove('site', site);
  }
}
