import { entries } from '#shared/api/areas/entries.ts';
import { headsOf } from '#shared/logbook/versions.ts';
import { refuseUnlikelyDate, type NamedEntry } from '#shared/logbook/views.ts';
import { machineName } from '#shared/machines.ts';
import { Problem } from '#shared/problem.ts';
import { doneButOutside, isWithin } from '#shared/schedule/tolerance.ts';
import { MEGABYTE } from '../files/shelf.ts';
import type { Logbook } from '../store/logbook.ts';
import { newId } from '../store/ids.ts';
import { bodyOf } from '../store/records.ts';
import { serve } from './area.ts';
import { queryOf } from './entry-query.ts';
import { Filer } from './filing.ts';

const LARGEST_ATTACHMENT = 100 * MEGABYTE;

const missingAttachment = (name: string) =>
  new Problem('not-found', `The attachment ${name} is not in this logbook.`);

/** A meter may really have been replaced, so this warns and does not refuse. */
function meterWarnings(
  { fleet, index }: Logbook,
  { machine: name, serial, date, meter }: NamedEntry,
  own: string | null,
): string[] {
  const machines = fleet.machineLike({ name, serial })?.subjects ?? [];
  const earlier =
    meter === null ? [] : index.find({ machines, to: date, newestFirst: true, limit: 50 });
  const last =
    earlier.find(({ subject, entry }) => subject !== own && entry.meter !== null)?.entry.meter ?? 0;
  return (meter ?? Infinity) < last
    ? [`The meter reading is below the last one, ${last} h: correct the entry if that is a slip.`]
    : [];
}

/** A task is judged by the last of each of its readings. */
async function refuseDoneButOutside({ tasks, readings }: NamedEntry): Promise<void> {
  const last = new Map(readings.map((reading) => [reading.tolerance, reading]));
  const outside = [...last.values()].filter(
    (each) => !each.simulated && !isWithin(each, each.value),
  );
  if (tasks.length === 0 || outside.length === 0) return;
  const { PLAN_TASKS } = await import('../content/index.ts');
  for (const { task, title } of tasks.filter(({ result }) => result === 'done')) {
    const own = PLAN_TASKS.find(({ id }) => id === task)?.readings;
    const reading = outside.find(({ tolerance }) => own?.includes(tolerance));
    if (reading) throw new Problem('invalid', doneButOutside(title, reading));
  }
}

export const area = serve(entries, {
  'entries.list': ({ filter, newestFirst, limit }, context) =>
    context.read((logbook) => {
      const found = logbook.entries({
        ...queryOf(filter, logbook),
        newestFirst,
        limit: limit && limit + 1,
      });
      // What the demo fleet left behind is of no use to anyone.
      const wanted = found
        .slice(0, limit ?? undefined)
        .filter(({ deleted, demo, serial }) => !(deleted && demo && serial === ''));
      return { entries: wanted, more: found.length > (limit ?? Infinity) };
    }),

  'entries.get': ({ id }, context) =>
    context.read((logbook) => {
      const versions = logbook.records.versions('entry', id);
      const heads = headsOf(versions);
      // The second of two equal first records is the same import made on another laptop.
      const distinct = versions.filter(
        (version) =>
          heads.includes(version) ||
          version.replaces.length > 0 ||
          versions.find(({ body }) => body === version.body) === version,
      );
      return {
        entry: logbook.entry(id),
        seen: versions.map((version) => version.id),
        versions: distinct.reverse().map((version) => ({
          record: version.id,
          writtenAt: version.writtenAt,
          deleted: version.deleted,
          current: heads.includes(version),
          entry: logbook.named(bodyOf('entry', version)),
        })),
      };
    }),

  'entries.save': async ({ id, seen, entry, drafts }, context) => {
    const machine = machineName(entry.machine);
    const subject = id ?? newId();
    await refuseDoneButOutside(entry);
    const notes = await context.write((transaction) => {
      const before = id ? transaction.entry(id) : undefined;
      // An entry from a laptop whose clock runs ahead can still be corrected.
      if (entry.date !== before?.date) refuseUnlikelyDate(entry.date, context.today());
      const missing = entry.attachments.find(({ sha256 }) => !transaction.hasAttachment(sha256));
      if (missing) throw missingAttachment(missing.name);
      const filer = new Filer(transaction);
      const warnings = meterWarnings(transaction, { ...entry, machine }, id);
      filer.file(subject, { ...entry, machine }, before && { before, seen });
      for (const key of drafts) transaction.drafts.discard(key);
      return [...filer.notes, ...warnings];
    });
    return { entry: await context.read((logbook) => logbook.entry(subject)), notes };
  },

  'entries.delete': ({ id }, context) =>
    context.write((transaction) => {
      transaction.deleteEntry(transaction.entry(id).id);
      return null;
    }),

  'entries.choose': ({ id, record }, context) =>
    context.write((transaction) => {
      const version = transaction.records
        .versions('entry', id)
        .find((candidate) => candidate.id === record);
      if (!version)
        throw new Problem('not-found', 'That version of the entry is not in the logbook.');
      if (version.deleted) transaction.deleteEntry(id);
      else transaction.saveEntry(id, bodyOf('entry', version));
      return null;
    }),

  'entries.attach': async ({ file }, context) => {
    const bytes = await context.shelf.read(file, LARGEST_ATTACHMENT, 'an attachment');
    const sha256 = await context.write((transaction) => transaction.saveAttachment(bytes));
    return { sha256, name: file.name, bytes: bytes.length };
  },

  'entries.attachment': async ({ sha256, name }, context) => {
    const bytes = await context.read((logbook) => logbook.attachment(sha256));
    if (!bytes) throw missingAttachment(name);
    return context.shelf.offer(name, bytes);
  },
});
