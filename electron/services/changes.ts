import { changes } from '#shared/api/areas/changes.ts';
import { appliesTo, levelOf, standingsOf } from '#shared/logbook/changes.ts';
import { machineName, typeOf } from '#shared/machines.ts';
import { byName } from '#shared/order.ts';
import { Problem } from '#shared/problem.ts';
import type { EngineeringChange } from '#shared/reference/schema.ts';
import { keyOf } from '#shared/schedule/history.ts';
import { CHANGES } from '../content/index.ts';
import type { Logbook } from '../store/logbook.ts';
import { subjectFor } from '../store/ids.ts';
import { serve } from './area.ts';

export function catalogueOf({ records }: Logbook): EngineeringChange[] {
  const catalogue = new Map(CHANGES.map((change) => [keyOf.change(change.number), change]));
  for (const { body } of records.current('change')) {
    const key = keyOf.change(body.number);
    catalogue.set(key, {
      ...body,
      kind: catalogue.get(key)?.kind ?? 'change',
      origin: 'imported',
      source: 'Your own catalogue',
    });
  }
  return [...catalogue.values()];
}

const subjectOf = (number: string) => subjectFor('change', keyOf.change(number));

export const area = serve(changes, {
  'changes.ofMachine': ({ machine: id }, context) =>
    context.read((logbook) => {
      const machine = logbook.fleet.existingMachine(id);
      const history = logbook.history(machine);
      const catalogue = catalogueOf(logbook).filter((change) => appliesTo(change, machine.name));
      const standings = standingsOf(catalogue, history);
      return {
        level: levelOf(catalogue, history),
        changes: catalogue.flatMap((change, index) =>
          standings[index] ? [{ ...change, ...standings[index] }] : [],
        ),
      };
    }),

  'changes.matrix': ({ type }, context) =>
    context.read((logbook) => {
      const catalogue = catalogueOf(logbook).filter(({ machines }) =>
        machines.some((pattern) => typeOf(pattern) === type),
      );
      const machines = logbook.fleet.machines.filter(
        ({ name, status }) => typeOf(name) === type && status !== 'retired',
      );
      const rows = machines.map((machine) => {
        const { id, name, serial } = machine;
        const standings = standingsOf(catalogue, logbook.history(machine));
        const cells = catalogue.map((change, index) =>
          appliesTo(change, name) ? (standings[index]?.standing ?? null) : null,
        );
        return { id, name, serial, site: logbook.fleet.siteName(machine.site), standings: cells };
      });
      rows.sort((one, other) => byName(one.site, other.site) || byName(one.serial, other.serial));
      return { changes: catalogue, rows };
    }),

  'changes.save': ({ change, isNew }, context) =>
    context.write((logbook) => {
      const isThis = (number: string) => keyOf.change(number) === keyOf.change(change.number);
      if (isNew && catalogueOf(logbook).some(({ number }) => isThis(number)))
        throw new Problem('invalid', `The catalogue already has ${change.number}: edit that one.`);
      if ([...change.requires, ...change.supersedes].some(isThis))
        throw new Problem('invalid', 'A change cannot need or supersede itself.');
      logbook.records.write('change', subjectOf(change.number), {
        ...change,
        machines: change.machines.map(machineName),
      });
      return null;
    }),

  'changes.remove': ({ number }, context) =>
    context.write(({ records }) => {
      records.delete('change', subjectOf(number));
      return null;
    }),
});
