import * as z from 'zod';
import { exchange } from '#shared/api/areas/exchange.ts';
import { LOG_COLUMNS, detailsText, rowsOf } from '#shared/logbook/rows.ts';
import { Problem } from '#shared/problem.ts';
import type { Table } from '#shared/tables/table.ts';
import { serve } from './area.ts';
import { machinesWithSerial, queryOf } from './entry-query.ts';
import { aliasesWith, readEntries } from './import-reading.ts';
import { addEntries } from './importing.ts';

const MOST_IN_A_REPORT = 5000;

const exportedSchema = z.object({ entries: z.array(z.record(z.string(), z.unknown())) });

/** A JSON export as a table, so that it meets the same checks. An entry's line is its number. */
function tableOfJson(text: string): Table {
  let entries;
  try {
    ({ entries } = exportedSchema.parse(JSON.parse(text)));
  } catch {
    throw new Problem(
      'invalid',
      'The file looks like JSON, but is not a list of entries as Loadpoint exports them.',
    );
  }
  const names = Object.keys(LOG_COLUMNS).filter((name) => name !== 'details');
  const cellOf = (value: unknown) =>
    typeof value === 'string' || typeof value === 'number' ? value : '';
  const rows = entries.map((entry, index) => ({
    line: index + 1,
    cells: [...names.map((name) => cellOf(entry[name])), detailsText(entry)],
  }));
  return {
    rows: [{ line: 0, cells: [...names, ...LOG_COLUMNS.details] }, ...rows],
    separator: null,
    notes: [],
  };
}

export const area = serve(exchange, {
  'exchange.import': (
    { file, dryRun, dateOrder, decimal, encoding, sheet, columns, job },
    context,
  ) =>
    context.job(job, async (pacer) => {
      const { readTable } = await import('../files/tables.ts');
      const how = {
        aliases: aliasesWith(columns),
        encoding,
        sheet,
        fromJson: tableOfJson,
        onSlice: (fraction: number) => pacer.giveWay(fraction / 10),
      };
      const options = { dateOrder, decimal, today: context.today() };
      // The table has no name here, so that its memory is free again before the writing begins.
      const { entries, ...reading } = await readTable(context.shelf, file, how).then((table) =>
        pacer.drain(readEntries(table, columns, options)),
      );
      if (reading.errors.length > 0) return { added: 0, skipped: 0, ...reading };
      const outcome = await context.write(
        (transaction) => pacer.drain(addEntries(transaction, entries)),
        { dryRun },
      );
      return { ...outcome, ...reading, notes: [...reading.notes, ...outcome.notes] };
    }),

  'exchange.export': async ({ format, filter }, context) => {
    const entries = await context.read((logbook) => {
      if (filter.serial !== null) machinesWithSerial(logbook, filter.serial);
      return logbook.entries(queryOf(filter, logbook));
    });
    const name = `loadpoint-log-${context.today()}.${format}`;
    const writers = {
      csv: async () =>
        context.shelf.offer(name, (await import('../files/csv.ts')).csvOf(rowsOf(entries))),
      json: () => context.shelf.offer(name, `${JSON.stringify({ entries }, null, 2)}\n`),
      xlsx: () =>
        context.shelf.produce(name, async (path) =>
          (await import('../files/xlsx.ts')).writeXlsx(path, 'Logbook', rowsOf(entries)),
        ),
    };
    return { file: await writers[format](), entries: entries.length };
  },

  'exchange.report': async ({ entry: id, filter }, context) => {
    const { historyReport, serviceReport } = await import('./reports.ts');
    const { name, document, entries } = await context.read((logbook) => {
      if (id) return { entries: 1, ...serviceReport(logbook.entry(id)) };
      if (filter.serial !== null) machinesWithSerial(logbook, filter.serial);
      const found = logbook.entries({ ...queryOf(filter, logbook), limit: MOST_IN_A_REPORT + 1 });
      if (found.length > MOST_IN_A_REPORT)
        throw new Problem(
          'limit',
          `A report holds at most ${MOST_IN_A_REPORT} entries: choose one machine, or fewer days.`,
        );
      return { entries: found.length, ...historyReport(logbook, found, context.today()) };
    });
    const { pdfOf } = await import('../files/pdf.ts');
    return { file: await context.shelf.offer(name, await pdfOf(document)), entries };
  },
});
