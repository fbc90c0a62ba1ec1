import { expect, test } from 'vitest';
import { DATA_CHECK, decoded } from '../../support/sense.ts';

const zeros = (bytes) => '00'.repeat(bytes);
const logged = { reporter: 'system' };

test.each([
  ['a cartridge drive', `4042204300000020${zeros(16)}`, {}],
  ['a disk', `1000000080000110${zeros(16)}`, logged],
  [
    'a disk whose head number looks like a model code',
    `0040000038010400${zeros(16)}`,
    { ...logged, command: '1D' },
  ],
  ['a device that the capture names', DATA_CHECK, { ...logged, device: 'disk' }],
])('%s is foreign, with no flags', (_, sense, more) => {
  expect(decoded(sense, null, more)).toMatchObject({
    verdict: 'foreign',
    family: null,
    flags: [],
    recovery: null,
  });
});

test.each([
  ['08C010900000', 'ibm-2400'],
  ['80501507', 'stk-mux'],
  ['0A0048500A150180', 'pertec-sense'],
  [`01E901B1073211${zeros(49)}`, 'stk-dsb'],
  [`40${zeros(23)}`, 'ibm-3420'],
  ['08', 'ibm-3420'],
])('%s gets a question that offers %s', (sense, family) => {
  const { verdict, candidates, flags, summary } = decoded(sense);
  expect({ verdict, flags }).toEqual({ verdict: 'ambiguous', flags: [] });
  expect(candidates).toContain(family);
  expect(summary).toMatch(/\?$/);
});

test('choosing a family settles what was ambiguous in a log, but does not turn a disk into a tape', () => {
  expect(decoded('08C010900000', 'ibm-2400', logged).family).toBe('ibm-2400');
  expect(decoded(`1000000080000110${zeros(16)}`, 'ibm-3420', logged).verdict).toBe('foreign');
});
