/** Adds imported entries to the logbook, less those that it has. */
import type { ImportResult } from '#shared/api/areas/exchange.ts';
import { machineKey } from '#shared/logbook/fleet.ts';
import type { NamedEntry } from '#shared/logbook/views.ts';
import { countOf } from '#shared/words.ts';
import { entrySubjectFor, newId } from '../store/ids.ts';
import type { Transaction } from '../store/transaction.ts';
import { Filer } from './filing.ts';

const MOST_NOTES = 20;

const detailsOf = ({ work, readings, tasks, captures, runs }: NamedEntry): unknown[] =>
  work.length + readings.length + tasks.length + captures.length + runs.length > 0
    ? [work, readings, tasks, captures, runs]
    : [];

/** What makes two rows the same, in any letter case. The site and model are left out, since a later entry may fill them in. */
function fingerprint(entry: NamedEntry, withDetails = true): string {
  const { machine: name, serial, date, kind, task, meter, engineer, note } = entry;
  return JSON.stringify([
    ...[machineKey({ name, serial }), date, kind, task, meter, engineer, note],
    ...[entry.symptom, entry.minutes, entry.change],
    ...(withDetails ? detailsOf(entry) : []),
  ]).toLowerCase();
}

function countUp(counts: Map<string, number>, key: string): number {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count;
}

/** Each with its fingerprint, and how many rows so far have had that. */
function* oldestFirst(entries: NamedEntry[]) {
  const days = Map.groupBy(entries, ({ date }) => date);
  for (const day of [...days.keys()].sort()) {
    const seen = new Map<string, number>();
    for (const entry of days.get(day) ?? []) {
      const key = fingerprint(entry);
      yield { entry, key, occurrence: countUp(seen, key) };
    }
  }
}

/**
 * A row's subject comes from its content, so two laptops that import one file hold the same entries,
 * and a row that has since been corrected is not added again. A row that a file has twice is kept twice.
 */
export function* addEntries(
  transaction: Transaction,
  entries: NamedEntry[],
): Generator<number, Pick<ImportResult, 'added' | 'skipped' | 'notes'>> {
  const filer = new Filer(transaction);
  const hadEntries = transaction.records.lastSeq > 0;
  const machinesBefore = transaction.fleet.machines.length;
  const machines = new Set(
    hadEntries
      ? entries.map(({ machine: name, serial }) => transaction.fleet.machineLike({ name, serial }))
      : [],
  );
  // A sheet without the details column still matches the entries that it was exported from.
  const hasDetails = entries.some((entry) => detailsOf(entry).length > 0);
  const present = new Map<string, number>();
  for (const machine of machines) {
    if (!machine) continue;
    // Asked now, while the indexes that make it quick are still there.
    filer.latestOf(machine);
    for (const entry of transaction.entries({ machines: machine.subjects })) {
      const versions =
        entry.corrected || entry.conflicted ? transaction.versionsOf(entry.id) : [entry];
      for (const key of new Set(versions.map((version) => fingerprint(version, hasDetails))))
        countUp(present, key);
    }
    yield 0.2;
  }
  transaction.index.setIndexesAsideFor(entries.length - present.size);

  let [index, added, lostAttachments] = [0, 0, 0];
  for (const { entry, key, occurrence } of oldestFirst(entries)) {
    index++;
    if (occurrence <= (present.get(key) ?? 0)) continue;
    const subject = entrySubjectFor(entry.date, `${key} ${occurrence}`);
    const isKnown = hadEntries && transaction.index.has(subject);
    if (isKnown && !transaction.entry(subject).deleted) continue;
    const attachments = entry.attachments.filter(({ sha256 }) => transaction.hasAttachment(sha256));
    lostAttachments += entry.attachments.length - attachments.length;
    filer.file(isKnown ? newId() : subject, { ...entry, attachments });
    added++;
    yield 0.2 + (0.8 * index) / entries.length;
  }

  const made = transaction.fleet.machines.length - machinesBefore;
  const notes = [
    ...(made > 0 ? [`New to the logbook: ${countOf(made, 'machine')}.`] : []),
    ...(lostAttachments > 0
      ? [`The file names ${countOf(lostAttachments, 'attachment')}, which only a backup can carry.`]
      : []),
    ...filer.notes.slice(0, MOST_NOTES),
    ...(filer.notes.length > MOST_NOTES
      ? [`There are ${filer.notes.length - MOST_NOTES} more changes like these.`]
      : []),
  ];
  return { added, skipped: entries.length - added, notes };
}
