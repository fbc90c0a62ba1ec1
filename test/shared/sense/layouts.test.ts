import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { completeReport } from '#shared/capture/format.ts';
import { explain, readingOf } from '#shared/sense/explain.ts';
import { layoutOf } from '#shared/sense/families.ts';
import { encode, fieldAt, isOn, largestValue, readField } from '#shared/sense/layout.ts';
import { FAMILY_IDS, digitsOf, wordsOf } from '#shared/sense/report.ts';

describe.each(FAMILY_IDS)('%s', (family) => {
  const layout = layoutOf(family);

  test('fields become bytes and come back the same', () => {
    const flags = fc.subarray(layout.flags.map(({ at }) => at));
    const values = fc.record(
      Object.fromEntries(layout.fields.map((field) => [field.key, fc.nat(largestValue(field))])),
    );
    fc.assert(
      fc.property(flags, values, (on, given) => {
        const words = wordsOf(digitsOf(encode(layout, on, given), true));
        expect(
          layout.flags.filter(({ at }) => isOn(layout, words, at)).map(({ at }) => at),
        ).toEqual(on);
        expect(
          Object.fromEntries(layout.fields.map((field) => [field.key, readField(field, words)])),
        ).toEqual({ ...given });
      }),
    );
  });

  test('no bit has two meanings, and each has words and an origin', () => {
    expect(new Set(layout.flags.map(({ at }) => at)).size).toBe(layout.flags.length);
    expect(layout.flags.filter(({ at }) => fieldAt(layout, at))).toEqual([]);
    expect(
      [...layout.flags, ...layout.fields].filter(
        ({ meaning, source }) => !meaning.endsWith('.') || !source,
      ),
    ).toEqual([]);
  });

  test('any bytes, whole or cut short, get one sentence that shows every error bit', () => {
    const hex = (digits) => fc.option(fc.stringMatching(new RegExp(`^[0-9A-F]{${digits}}$`)));
    fc.assert(
      fc.property(
        fc.uint8Array({ minLength: 1, maxLength: layout.length, size: 'max' }),
        hex(2),
        hex(4),
        (bytes, command, status) => {
          const report = completeReport('', {
            line: 1,
            ...digitsOf([...bytes], false),
            reporter: 'typed',
            command,
            status,
          });
          const { summary, flags } = explain(report, family);
          expect(summary).toMatch(/^[A-Z][^.]*\.$/);
          expect(summary).not.toMatch(/undefined|null|NaN/);
          const reading = readingOf(report, family);
          const errors = reading.layout.flags.filter(
            ({ at, kind }) => kind === 'error' && reading.on(at),
          );
          expect(flags.map(({ at }) => at)).toEqual(
            expect.arrayContaining(errors.map(({ at }) => at)),
          );
        },
      ),
      { numRuns: 300 },
    );
  });
});
