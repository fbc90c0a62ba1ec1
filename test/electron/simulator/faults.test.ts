import { expect, test } from 'vitest';
import { LIBRARY } from '#electron/content/library.ts';
import { ALL_FAULTS } from '#electron/simulator/machines.ts';
import { simulate } from '../../support/simulator.ts';

/** Some faults leave the site's job alone, and only the diagnostics or the panel test find them. */
const isWell = (run) =>
  ['job', 'package', 'keys-and-lamps-work'].every(
    (id) => !(id in run.session.machine.checks) || run(`check ${id}`).value,
  );

test.each([...new Set(ALL_FAULTS.map(({ machine }) => machine))])(
  'a healthy %s is well',
  (machine) => {
    expect(isWell(simulate(machine))).toBe(true);
  },
);

test.each(ALL_FAULTS)(
  '$id shows, outlasts the wrong part, and yields to the right work',
  ({ id, machine, fru, cure }) => {
    const run = simulate(machine);
    run(
      `inject ${id}`,
      `replace ${ALL_FAULTS.find((other) => other.fru !== fru && other.machine === machine)?.fru ?? 'common/tape-reel'}`,
    );
    expect(isWell(run)).toBe(false);
    expect(run(`${cure} ${fru}`, 'check job')).toMatchObject({ value: true });
  },
);

test('every card and replaceable part of the 292X has a fault', () => {
  const parts = LIBRARY.parts
    .filter(({ id, kind }) => id.startsWith('292x/') && kind === 'fru')
    .map(({ id }) => id);
  expect(parts.filter((part) => !ALL_FAULTS.some(({ fru }) => fru === part))).toEqual([]);
});
