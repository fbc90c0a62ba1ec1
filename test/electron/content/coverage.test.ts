import { expect, test } from 'vitest';
import { FAULT_CODES, LIBRARY, ROUTINES } from '#electron/content/index.ts';
import { codeFacts, suggestMaps } from '#shared/maps/capture-test.ts';
import { partsOfCheck } from '#shared/maps/links.ts';
import { FAMILIES, layoutOf } from '#shared/sense/families.ts';
import { FAMILY_IDS } from '#shared/sense/report.ts';
import { REJECT_CODES } from '#shared/sense/storagetek/reject-codes.ts';
import { simulate } from '../../support/simulator.ts';

const leadsNowhere = (facts) => suggestMaps(LIBRARY.maps, facts, null).length === 0;

const factsOf = (family, more) => ({
  ...codeFacts(null, null),
  ...{ group: FAMILIES[family].maps, family, bytes: layoutOf(family).length },
  ...more,
});

test('there are at least 45 MAPs, not counting procedures', () => {
  expect(LIBRARY.maps.filter(({ role }) => role === 'map').length).toBeGreaterThanOrEqual(45);
});

const errorsOf = (family) => layoutOf(family).flags.filter(({ kind }) => kind === 'error');

test.each(FAMILY_IDS.filter((family) => errorsOf(family).length > 0))(
  'every error flag of %s leads to a MAP by itself',
  (family) => {
    expect(
      errorsOf(family)
        .filter(({ at }) => leadsNowhere(factsOf(family, { on: [at] })))
        .map(({ at, name }) => `${at} ${name}`),
    ).toEqual([]);
  },
);

test.each(FAMILY_IDS)('%s with no bit on leads to no MAP', (family) => {
  expect(leadsNowhere(factsOf(family))).toBe(true);
});

test('every reject code leads to a MAP', () => {
  expect(
    REJECT_CODES.map(({ code }) => code).filter((rejectCode) =>
      leadsNowhere({ ...codeFacts(null, null), rejectCode }),
    ),
  ).toEqual([]);
});

test('a failure of any diagnostic routine leads to a MAP', () => {
  expect(
    ROUTINES.filter(({ kind }) => kind === 'diagnostic')
      .map(({ id }) => id)
      .filter((id) => leadsNowhere(codeFacts(`${id}F`, id))),
  ).toEqual([]);
});

test('every known fault code leads to a MAP', () => {
  expect(FAULT_CODES.filter(({ code, routine }) => leadsNowhere(codeFacts(code, routine)))).toEqual(
    [],
  );
});

test.each([
  ['stk-292x', '2922 stk'],
  ['ibm-3420', '3420-8'],
  ['ibm-2400', '2401'],
])('every check that a MAP for %s names is one that a %s has', (family, machine) => {
  const { checks } = simulate(machine).session.machine;
  expect(
    LIBRARY.maps
      .filter((map) => map.family === family || map.family === 'any')
      .flatMap(({ id, steps }) =>
        Object.entries(steps)
          .filter(([, { check }]) => check && !Object.hasOwn(checks, partsOfCheck(check).id))
          .map(([step, { check }]) => `${id}#${step}: ${check}`),
      ),
  ).toEqual([]);
});
