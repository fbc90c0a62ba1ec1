import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '#shared/workbench/assembler.ts';
import { ALU_OPS } from '#shared/workbench/micro-names.ts';
import { unlessRefused } from '../../support/fuzz.ts';

test('any source gives whole words inside ROS, or is refused with a sentence', () => {
  const term = fc.oneof(
    fc.constantFrom('0', '1', '31', 'R5', '255', '7FF', "X'FF'", 'A', 'ONES', 'STAT'),
    fc.constantFrom('', '-1', '1.5', "X''", "X'FFFF'", '9'.repeat(400), '__proto__'),
    fc.nat(40).map(String),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const field = fc.oneof(
    { weight: 4, arbitrary: term },
    fc.tuple(term, fc.constantFrom('+', '-'), term).map((parts) => parts.join('')),
  );
  const line = fc
    .tuple(
      fc.constantFrom('', '', '', 'A', 'B:', ':', '*'),
      fc.constantFrom('STO', 'STOH', 'BOC', 'XFR', 'BU', 'EQU', 'ORG', 'DC', '', ...ALU_OPS),
      fc.array(field, { minLength: 1, maxLength: 3 }),
    )
    .map(([label, op, fields]) => `${label} ${op} ${fields.join(',')}`);
  let words = 0;
  fc.assert(
    fc.property(fc.array(line, { maxLength: 3 }), fc.constantFrom(1, 2), (lines, alu) => {
      for (const { address, word } of unlessRefused(() => assemble(lines.join('\n'), alu)) ?? []) {
        expect(`${address} ${word}`).toMatch(/^[0-7][0-9A-F]{2} [0-9A-F]{4}$/);
        words++;
      }
    }),
    { numRuns: 10_000 },
  );
  expect(words).toBeGreaterThan(100);
});
