import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LogrecReader } from '#shared/capture/logrec.ts';
import { unlessRefused } from '../../support/fuzz.ts';
import { obrRecord } from '../../support/obr.ts';
import { DATA_CHECK } from '../../support/sense.ts';

const RECORDS = [obrRecord(DATA_CHECK), obrRecord('08C010900000', { deviceType: '30008001' })];
const framed = (record) => Buffer.concat([Buffer.of(0, record.length + 4, 0, 0), record]);

test('spoilt LOGREC records give whole bytes, or are refused with a sentence', () => {
  const edit = fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(0, 1, 4, 0x30, 0xff), fc.nat(255)));
  fc.assert(
    fc.property(
      fc.constantFrom(RECORDS, RECORDS.map(framed)),
      fc.array(edit, { maxLength: 30, size: 'max' }),
      fc.nat(60),
      fc.nat(300),
      (records, edits, cut, split) => {
        const bytes = Buffer.concat(records).subarray(0, -cut || undefined);
        for (const [at, value] of edits) bytes[at % bytes.length] = value;
        const reader = new LogrecReader();
        const found = unlessRefused(() => [
          reader.push(bytes.subarray(0, split)),
          reader.push(bytes.subarray(split)),
          reader.end(),
        ]);
        for (const { sense } of found?.flatMap(({ reports }) => reports) ?? [])
          expect(sense).toMatch(/^([0-9A-F]{2})+$/);
      },
    ),
    { numRuns: 3000 },
  );
});
