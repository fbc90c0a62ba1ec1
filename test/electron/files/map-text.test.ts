import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { LIBRARY } from '#electron/content/library.ts';
import { checkMapText } from '#electron/files/map-text.ts';
import { KNOWN_IDS } from '#electron/services/known-ids.ts';
import { laptop } from '../../support/api.ts';

const TEXTS = LIBRARY.maps
  .map((map) => stringify(map))
  .filter(({ length }) => length < 5000)
  .map((text) => text.split('\n'));

test('a MAP with any lines spoilt is read, or refused with line numbers', () => {
  const odd = fc.constantFrom(
    ...['', '~', '[]', '{}', '[', '"', '&a [*a]', '*a', '&a x', '!!binary AA==', '!!set {a}', '|'],
    ...['__proto__', 'constructor', 'toString', '-1', '.nan', '{ [a]: b }', '{ <<: {a: 1} }'],
  );
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.nat(4), odd);
  fc.assert(
    fc.property(
      fc.constantFrom(...TEXTS),
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      (whole, edits) => {
        const lines = [...whole];
        for (const [place, otherPlace, how, word] of edits) {
          const [at, other] = [place % lines.length, lines[otherPlace % lines.length]];
          lines[at] = [
            '',
            other,
            lines[at].replace(/: .*/, () => `: ${word}`),
            lines[at].replace(/: .*/, () => `: ${other.split(': ').at(-1)}`),
            lines[at].replace(/[\w-]+:/, () => `${word}:`),
          ][how];
        }
        const { map, problems } = checkMapText(lines.join('\n'), LIBRARY, KNOWN_IDS);
        expect(map !== null || problems.length > 0).toBe(true);
        for (const { line } of problems) expect(line >= 1 && line <= lines.length).toBe(true);
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 400) },
  );
}, 60_000);

test('every built-in MAP is within the limits', () => {
  for (const map of LIBRARY.maps)
    expect(checkMapText(stringify(map), LIBRARY, KNOWN_IDS).problems, map.id).toEqual([]);
}, 60_000);

test('the limits leave room for 1,000 steps like the built-in ones', () => {
  const all = LIBRARY.maps.flatMap(({ steps }) => Object.values(steps));
  const steps = Object.fromEntries(
    Array.from({ length: 1000 }, (_, at) => [`step-${at}`, structuredClone(all[at % all.length])]),
  );
  expect(
    checkMapText(stringify({ ...LIBRARY.maps[0], steps }), LIBRARY, KNOWN_IDS).map,
  ).not.toBeNull();
}, 60_000);

const bomb = Array.from(
  { length: 12 },
  (_, level) => `a${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : 'x')}]`,
).join('\n');

test.each([
  ['an alias bomb', bomb, /at most 100 times/],
  ['an alias inside its own anchor', 'format: 1\nsteps: &a { one: *a }', /is missing/],
  ['a flood of aliases', `a: &a x\nb: [${Array(1001).fill('*a')}]`, /at most 1,000 aliases/],
  [
    'a long mapping',
    Array.from({ length: 90_000 }, (_, at) => `k${at}: 1`).join('\n'),
    /at most 2,000 items/,
  ],
  ['a flood of stray brackets', `a: b\n${']'.repeat(1_000_000)}`, /not good YAML/],
  ['a flood of comments', `a: b\n${'#\n'.repeat(200_000)}`, /at most 200,000 YAML tokens/],
  ['deep brackets', `steps: ${'['.repeat(500_000)}`, /at most 50 levels/],
  ['deep lists', `steps:\n${'- '.repeat(400_000)}x`, /at most 50 levels/],
  ['deep keys', `${'? '.repeat(400_000)}x`, /at most 50 levels/],
])('refused: %s', (_, text, message) => {
  const { map, problems } = checkMapText(text, LIBRARY, KNOWN_IDS);
  expect(map).toBeNull();
  expect(problems[0].message).toMatch(message);
});

test('a MAP of more than 1 MiB is refused, as a file or as text', async () => {
  const { call, file } = laptop();
  const text = '#'.repeat(1024 * 1024 + 1);
  await expect(call('app.readText', { use: 'MAP', file: file(text, 'big.yaml') })).rejects.toThrow(
    /\b1 Mi?B/,
  );
  await expect(call('maps.import', { text })).rejects.toThrow(/1,?048,?576/);
});
