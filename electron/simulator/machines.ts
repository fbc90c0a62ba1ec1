/** The machines that can be simulated, and their faults. */
import { Problem } from '#shared/problem.ts';
import type { FaultListed } from '#shared/simulator/view.ts';
import { FAULTS as IBM_FAULTS } from './ibm/faults.ts';
import { IbmMachine } from './ibm/machine.ts';
import type { Machine, World } from './machine.ts';
import { FAULTS as STORAGETEK_FAULTS } from './storagetek/faults.ts';
import { StorageTekMachine } from './storagetek/machine.ts';

export function buildMachine(words: string[], world: World): Machine {
  if (/^292/.test(words[0] ?? '')) return new StorageTekMachine(words, world);
  if (/^(3420|2401)/.test(words[0] ?? '')) return new IbmMachine(words, world);
  throw new Problem(
    'invalid',
    `There is no machine "${words.join(' ')}": use 2921, 2922, 2925, 3420-3 to 3420-8, or 2401.`,
  );
}

export const ALL_FAULTS: FaultListed[] = [...STORAGETEK_FAULTS, ...IBM_FAULTS].map(
  ({ id, machine, fru, description, cure }) => ({ id, machine, fru, description, cure }),
);
