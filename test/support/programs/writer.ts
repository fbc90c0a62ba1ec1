/** Adds entries for ever, printing each one's note once the logbook has acknowledged it. */
import { writeSync } from 'node:fs';
import { LogbookFile } from '#electron/store/logbook-file.ts';
import { newId } from '#electron/store/ids.ts';
import { Filer } from '#electron/services/filing.ts';
import { namedEntrySchema } from '#shared/logbook/rows.ts';

const [folder, name, count = Infinity] = process.argv.slice(2);
writeSync(1, 'started\n');
const logbook = await LogbookFile.open(folder);
for (let number = 0; number < count; number++) {
  const entry = namedEntrySchema.parse({
    date: '2026-01-10',
    kind: 'note',
    machine: '2922',
    serial: name,
    note: `${name}-${number}`,
  });
  await logbook.write((transaction) => new Filer(transaction).file(newId(), entry));
  writeSync(1, `${entry.note}\n`);
}
await logbook.close();
