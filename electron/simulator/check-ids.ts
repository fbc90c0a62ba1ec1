import { parseScript } from '#shared/simulator/script.ts';
import { ALL_FAULTS } from './machines.ts';
import { Session } from './session.ts';

function checksOf(machine: string): string[] {
  const session = new Session();
  for (const line of parseScript(`machine ${machine}`)) session.start(line);
  return Object.keys(session.machine.checks);
}

/** What a MAP's step may name as its `check`. */
export const CHECK_IDS: ReadonlySet<string> = new Set(
  [...new Set(ALL_FAULTS.map(({ machine }) => machine))].flatMap(checksOf),
);
