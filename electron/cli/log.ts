import { ONLY_IN_BACKUPS } from '#shared/logbook/views.ts';
import { extname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { EXPORT_FORMATS, type ImportResult } from '#shared/api/areas/exchange.ts';
import type { EntryView } from '#shared/logbook/views.ts';
import { ENTRY_KINDS, entryKind } from '#shared/logbook/vocabulary.ts';
import { DATE_ORDERS, type DateOrder } from '#shared/tables/dates.ts';
import { DECIMAL_MARKS, typedAmount, type DecimalMark } from '#shared/tables/numbers.ts';
import { countOf, listOf } from '#shared/words.ts';
import { choice, table, type CommandGroup } from './command.ts';

type Text = 'serial' | 'machine' | 'kind' | 'date';
type AddOptions = Record<Text, string> &
  Partial<Record<'site' | 'task' | 'meter' | 'engineer' | 'note' | 'symptom', string>> & {
    attach?: string[];
  };

interface ImportOptions {
  dryRun?: boolean;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  encoding?: string;
  sheet?: string;
  column?: Record<string, string>;
}

const entryTable = (entries: EntryView[]): string =>
  table(
    entries.map(({ date, site, machine, serial, kind, task, meter, engineer, note }) => [
      date,
      site,
      machine,
      serial,
      kind,
      task,
      meter === null ? '' : `${meter} h`,
      engineer,
      note,
    ]),
  );

function columnChoice(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, heading] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (!name || !heading)
    throw new InvalidArgumentError('Write it as name=heading, such as serial="Unit no".');
  return { ...earlier, [name]: heading };
}

const importInWords = ({ added, skipped }: ImportResult, dryRun: boolean): string =>
  `${dryRun ? 'Would add' : 'Added'} ${countOf(added, 'entry', 'entries')}; ${skipped} already there.`;

export const logCommands: CommandGroup = (program, terminal) => {
  const log = program.command('log').description('the logbook');

  log
    .command('add')
    .description('add an entry; an unknown site or machine is made')
    .requiredOption('--serial <serial>')
    .requiredOption('--machine <model>', 'such as 3420-8 or 2922')
    .requiredOption('--kind <kind>', listOf(ENTRY_KINDS, 'or'))
    .requiredOption('--date <day>', 'YYYY-MM-DD')
    .option('--site <name>')
    .option('--task <text>', 'for a PM, an interval such as 4-month; for an EC, its number')
    .option('--meter <hours>')
    .option('--engineer <name>')
    .option('--note <text>')
    .option('--symptom <text>')
    .option('--attach <files...>')
    .action(async ({ kind, meter = '', attach = [], ...texts }: AddOptions) => {
      const { call } = terminal();
      const fields = { ...texts, kind: entryKind(kind), meter: typedAmount(meter, 'meter') };
      const attachments = [];
      for (const path of attach)
        attachments.push(await call('entries.attach', { file: await terminal().input(path) }));
      const { entry, notes } = await call('entries.save', { entry: { ...fields, attachments } });
      await terminal().print(entry, () => entryTable([entry]));
      terminal().say(...notes);
    });

  log
    .command('list')
    .description('list the entries, oldest first')
    .option('--serial <serial>')
    .option('--text <words>', 'only entries that hold these words')
    .action(async (filter: { serial?: string; text?: string }) => {
      const { entries } = await terminal().call('entries.list', { filter });
      if (entries.length === 0 && (await terminal().call('app.status', {})).onlyInBackups)
        terminal().say(ONLY_IN_BACKUPS);
      await terminal().print({ entries }, () => entryTable(entries) || 'There are no entries.');
    });

  log
    .command('import')
    .description('import entries: all rows or none')
    .argument('<file>', 'CSV, xlsx, or a JSON export')
    .option('--dry-run', 'report what would happen, and change nothing')
    .addOption(choice('--date-order <order>', 'where the dates cannot tell', DATE_ORDERS))
    .addOption(choice('--decimal <mark>', 'where the numbers cannot tell', DECIMAL_MARKS))
    .option('--encoding <name>', 'for a file that is neither Unicode nor Windows-1252')
    .option('--sheet <name>', 'for a workbook with several')
    .option('--column <name=heading>', 'match a column by hand; may be repeated', columnChoice)
    .action(async (path: string, { column: columns = {}, ...options }: ImportOptions) => {
      const result = await terminal().call('exchange.import', {
        file: await terminal().input(path),
        columns,
        ...options,
      });
      const { added, skipped, errors, notes } = result;
      await terminal().print({ added, skipped, errors }, () =>
        importInWords(result, options.dryRun ?? false),
      );
      terminal().say(...notes);
      if (errors.length > 0) terminal().failRows(errors);
    });

  const exporting = log
    .command('export')
    .description('export the entries')
    .argument('<file>', 'ending in .csv, .xlsx or .json; - is CSV on standard output')
    .option('--serial <serial>')
    .action(async (path: string, filter: { serial?: string }) => {
      const format =
        path === '-'
          ? 'csv'
          : EXPORT_FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`);
      if (!format) return exporting.error('error: the file must end in .csv, .xlsx or .json');
      const { file, entries } = await terminal().call('exchange.export', { format, filter });
      await terminal().deliver(file, path);
      if (path !== '-')
        await terminal().print(
          { file: path, entries },
          () => `Wrote ${countOf(entries, 'entry', 'entries')} to ${path}.`,
        );
    });

  log
    .command('report')
    .description('print the machines’ histories, or one entry’s service report, as PDF')
    .argument('<file>')
    .option('--serial <serial>')
    .option('--from <day>')
    .option('--to <day>')
    .option('--entry <id>', 'the entry for a service report')
    .action(
      async (
        path: string,
        { entry, ...filter }: { entry?: string; serial?: string; from?: string; to?: string },
      ) => {
        const { file, entries } = await terminal().call('exchange.report', {
          entry: entry ?? null,
          filter,
        });
        await terminal().deliver(file, path);
        if (path !== '-')
          await terminal().print(
            { file: path, entries },
            () => `Wrote a report of ${countOf(entries, 'entry', 'entries')} to ${path}.`,
          );
      },
    );
};
