/** Finds the machine that a capture came from, by the serials in its sense bytes. */
import { typeOf } from '../machines.ts';
import type { Fields } from '../sense/family.ts';
import type { FamilyId } from '../sense/report.ts';
import type { Fleet, Known } from './fleet.ts';
import type { Machine } from './records.ts';

/** The type and model that a decoded capture names, as far as it does. */
export function machineNameOf(
  family: FamilyId | null,
  { model }: Pick<Fields, 'model'>,
): string | null {
  if (family === 'ibm-3420') return model ? `3420-${model}` : '3420';
  if (family === 'ibm-2415-model20') return '2415';
  return model ? String(model) : null;
}

const lastFour = (serial: string): number => Number(/\d{1,4}$/.exec(serial)?.[0] ?? NaN);

/** EREP's rule, which is right unless the drive was converted from another model (MLM 90-212). */
export const likelySerial = ({
  model,
  unitSerial,
}: Pick<Fields, 'model' | 'unitSerial'>): string =>
  model && unitSerial ? `${model}${String(unitSerial % 10_000).padStart(4, '0')}` : '';

export interface Clues {
  name: string | null;
  unitSerial: number | null;
  controlSerial: number | null;
}

/** Only four digits of a serial are plugged, so the control and the model are used to break a tie. */
export function machinesMatching(
  fleet: Fleet,
  { name, unitSerial, controlSerial }: Clues,
): Known<Machine>[] {
  if (!name || !unitSerial) return [];
  const tieBreakers = [
    (machine: Machine) =>
      lastFour(fleet.machine(machine.control)?.serial ?? '') === (controlSerial ?? NaN) % 10_000,
    (machine: Machine) => machine.name === name,
    (machine: Machine) => machine.status === 'in-service',
  ];
  return tieBreakers.reduce(
    (found, fits) => (found.some(fits) ? found.filter(fits) : found),
    fleet.machines.filter(
      (machine) =>
        typeOf(machine.name) === typeOf(name) && lastFour(machine.serial) === unitSerial % 10_000,
    ),
  );
}
