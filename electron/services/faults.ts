import { faults } from '#shared/api/areas/faults.ts';
import { faultTableSchema } from '#shared/logbook/records.ts';
import { Problem } from '#shared/problem.ts';
import { FAULT_COLUMNS, readFaultTable } from '#shared/reference/fault-table.ts';
import { validated } from '#shared/validation.ts';
import { subjectFor } from '../store/ids.ts';
import { serve } from './area.ts';
import { importedCodes, lookUpFault } from './fault-lookup.ts';

export const area = serve(faults, {
  'faults.lookup': async (question, context) =>
    lookUpFault(question, await context.readIfAny(importedCodes)),

  'faults.import': async ({ file, encoding }, context) => {
    const { readTable } = await import('../files/tables.ts');
    const table = await readTable(context.shelf, file, { aliases: FAULT_COLUMNS, encoding });
    const { codes, errors } = readFaultTable(table);
    if (errors.length > 0) return { imported: 0, errors, notes: table.notes };
    if (codes.length === 0) throw new Problem('invalid', `${file.name} has a header but no codes.`);
    const body = validated(faultTableSchema, { name: file.name, codes });
    await context.write(({ records }) =>
      records.write('faultTable', subjectFor('faultTable', JSON.stringify(body.codes)), body),
    );
    return { imported: codes.length, errors, notes: table.notes };
  },

  'faults.tables': async (_, context) => ({
    tables: await context.readIfAny(({ records }) =>
      records.current('faultTable').map(({ subject, body: { name, codes } }) => ({
        id: subject,
        name,
        codes: codes.length,
        editions: [...new Set(codes.flatMap(({ edition }) => edition ?? []))],
      })),
    ),
  }),

  'faults.removeTable': ({ id }, context) =>
    context.write(({ records }) => {
      records.delete('faultTable', id);
      return null;
    }),
});
