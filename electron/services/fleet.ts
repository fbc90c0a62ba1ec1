import { fleet, type Series } from '#shared/api/areas/fleet.ts';
import { appliesTo, levelOf } from '#shared/logbook/changes.ts';
import type { Known } from '#shared/logbook/fleet.ts';
import { machinesMatching } from '#shared/logbook/match.ts';
import type { Entry, Machine } from '#shared/logbook/records.ts';
import { namedEntrySchema } from '#shared/logbook/rows.ts';
import { machineLabel, refuseUnlikelyDate } from '#shared/logbook/views.ts';
import { featuresOf, isControl, machineName, typeOf } from '#shared/machines.ts';
import { byName } from '#shared/order.ts';
import { Problem } from '#shared/problem.ts';
import type { Logbook } from '../store/logbook.ts';
import { newId } from '../store/ids.ts';
import { serve } from './area.ts';
import { catalogueOf } from './changes.ts';
import { loadDemo, removeDemo } from './demo.ts';
import { Filer, siteId } from './filing.ts';

function seriesOf(entries: Entry[]): Series[] {
  const meter: Series = {
    tolerance: '',
    name: 'Usage meter',
    unit: 'h',
    min: null,
    max: null,
    points: [],
  };
  const series = new Map([['', meter]]);
  for (const { date, meter: hours, readings } of entries) {
    if (hours !== null) meter.points.push([date, hours]);
    for (const { value, ...limits } of readings.filter(({ simulated }) => !simulated)) {
      series.set(limits.tolerance, {
        ...limits,
        points: [...(series.get(limits.tolerance)?.points ?? []), [date, value]],
      });
    }
  }
  return [...series.values()].filter(({ points }) => points.length > 0);
}

function disagreements(
  logbook: Logbook,
  machine: Known<Machine>,
  name: string | null,
  level: string | null,
): string[] {
  const logged = levelOf(
    catalogueOf(logbook).filter((change) => appliesTo(change, machine.name)),
    logbook.history(machine),
  );
  const bothHaveModels = name !== null && ![name, machine.name].some((each) => each === '3420');
  return [
    ...(level && logged && level !== logged
      ? [
          `The sense bytes give level ${level}, but the logbook has ${logged}: check the plugging, or log the EC.`,
        ]
      : []),
    ...(bothHaveModels && name !== machine.name
      ? [
          `The sense bytes say ${name}, but the logbook has a ${machine.name}: check the plugging, or log the conversion.`,
        ]
      : []),
  ];
}

export const area = serve(fleet, {
  'fleet.list': (_, context) =>
    context.read((logbook) => ({
      sites: logbook.fleet.sites
        .map(({ id, name, note, demo }) => ({ id, name, note, demo }))
        .sort((one, other) => byName(one.name, other.name)),
      machines: logbook.fleet.machines
        .map((machine) => logbook.machineView(machine))
        .sort((one, other) => byName(one.name, other.name) || byName(one.serial, other.serial)),
    })),

  'fleet.machine': ({ id }, context) =>
    context.read((logbook) => {
      const machine = logbook.fleet.existingMachine(id);
      const control = logbook.fleet.machine(machine.control);
      return {
        machine: logbook.machineView(machine),
        control: control ? logbook.machineView(control) : null,
        drives: logbook.fleet.machines
          .filter((drive) => machine.subjects.includes(drive.control ?? ''))
          .map((drive) => logbook.machineView(drive)),
        clashes: logbook.fleet.clashes(machine),
        series: seriesOf(
          logbook.index.find({ machines: machine.subjects }).map(({ entry }) => entry),
        ),
      };
    }),

  'fleet.saveMachine': ({ id, machine: form, convertedOn }, context) =>
    context.write((transaction) => {
      const before = id ? transaction.fleet.existingMachine(id) : undefined;
      const name = machineName(form.name);
      const twin = transaction.fleet.machineLike({ name, serial: form.serial });
      if (twin && twin !== before)
        throw new Problem('invalid', `${machineLabel(twin)} is already in the logbook.`);
      if (form.control && !isControl(transaction.fleet.existingMachine(form.control).name)) {
        throw new Problem('invalid', 'A drive can be cabled only to a tape control.');
      }
      const features = form.features.filter((feature) => featuresOf(name).includes(feature));
      const saved = transaction.saveMachine(
        {
          ...form,
          name,
          features,
          site: siteId(transaction, form.site),
          demo: before?.demo ?? false,
        },
        before,
      );
      if (before && convertedOn && name !== before.name && typeOf(name) === typeOf(before.name)) {
        refuseUnlikelyDate(convertedOn, context.today());
        const entry = {
          date: convertedOn,
          kind: 'note',
          task: `Converted from ${before.name} to ${name}`,
          machine: name,
          serial: form.serial,
        };
        new Filer(transaction).file(newId(), namedEntrySchema.parse(entry));
      }
      return { id: saved.id };
    }),

  'fleet.deleteMachine': ({ id }, context) =>
    context.write((transaction) => {
      const machine = transaction.fleet.existingMachine(id);
      if (transaction.index.find({ machines: machine.subjects, limit: 1 }).length > 0) {
        throw new Problem(
          'invalid',
          `${machineLabel(machine)} has entries, so it cannot be deleted: set its status to Retired instead.`,
        );
      }
      transaction.remove('machine', machine);
      return null;
    }),

  'fleet.saveSite': ({ id, site }, context) =>
    context.write((transaction) => {
      const [before, twin] = [transaction.fleet.site(id), transaction.fleet.siteNamed(site.name)];
      if (twin && twin !== before)
        throw new Problem('invalid', `There is already a site called ${twin.name}.`);
      return { id: transaction.saveSite({ ...site, demo: before?.demo ?? false }, before).id };
    }),

  'fleet.match': async ({ level, picked, ...clues }, context) => ({
    matches: await context.readIfAny((logbook) =>
      (picked
        ? [logbook.fleet.existingMachine(picked)]
        : machinesMatching(logbook.fleet, clues)
      ).map((machine) => ({
        machine: logbook.machineView(machine),
        warnings: disagreements(logbook, machine, clues.name, level),
      })),
    ),
  }),

  'fleet.loadDemo': (_, context) =>
    context.write((transaction) => {
      loadDemo(transaction, context.today());
      return null;
    }),

  'fleet.removeDemo': (_, context) =>
    context.write((transaction) => {
      removeDemo(transaction);
      return null;
    }),
});
