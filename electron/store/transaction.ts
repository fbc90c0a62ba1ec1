/** Writing to the logbook. Everything here happens inside one SQLite transaction. */
import { createHash } from 'node:crypto';
import { machineKey, siteKey, type Known } from '#shared/logbook/fleet.ts';
import type { Entry, Machine, Site } from '#shared/logbook/records.ts';
import { extendHistory, historyOf, type History } from '#shared/schedule/history.ts';
import { Logbook } from './logbook.ts';
import { newId, subjectFor } from './ids.ts';

export const sha256Of = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

export class Transaction extends Logbook {
  hasCleared = false;
  /**
   * The machines whose stored histories are out of date. A new machine's is built as its entries come,
   * for as long as they come in order; null is one that must be read back.
   */
  readonly #histories = new Map<string, History | null>();

  saveSite(site: Site, existing?: Known<Site>): Known<Site> {
    const subject = subjectFor('site', siteKey(site));
    const saved = this.#save('site', site, existing, this.fleet.site(subject) ? newId() : subject);
    this.fleet.putSite(saved);
    return saved;
  }

  saveMachine(machine: Machine, existing?: Known<Machine>): Known<Machine> {
    const subject = subjectFor('machine', machineKey(machine));
    const saved = this.#save(
      'machine',
      machine,
      existing,
      this.fleet.machine(subject) ? newId() : subject,
    );
    this.fleet.putMachine(saved);
    if (!existing && !this.#histories.has(saved.id)) this.#histories.set(saved.id, historyOf([]));
    return saved;
  }

  #save<Body extends Site | Machine>(
    type: 'site' | 'machine',
    body: Body,
    existing: Known<Body> | undefined,
    fresh: string,
  ): Known<Body> {
    const { id, subjects } = existing ?? { id: fresh, subjects: [fresh] };
    for (const subject of subjects) this.records.write(type, subject, body);
    return { ...body, id, subjects };
  }

  remove(type: 'site' | 'machine', { subjects }: Known<Site | Machine>): void {
    for (const subject of subjects) this.records.delete(type, subject);
    this.drafts.discardAbout(subjects);
  }

  saveEntry(subject: string, entry: Entry, seen?: readonly string[]): void {
    const record = this.records.write('entry', subject, entry, seen);
    if (record.replaces.length > 0) {
      this.refreshEntry(subject);
      return;
    }
    this.index.refresh([record], entry);
    const history = this.#histories.get(entry.machine);
    if (history && entry.date >= (history.lastDate ?? '')) extendHistory(history, entry);
    else this.#histories.set(entry.machine, null);
  }

  deleteEntry(subject: string): void {
    this.records.delete('entry', subject);
    this.refreshEntry(subject);
  }

  refreshEntry(subject: string): void {
    for (const machine of this.index.refresh(this.records.versions('entry', subject)))
      this.#histories.set(machine, null);
  }

  saveAttachment(bytes: Buffer): string {
    const sha256 = sha256Of(bytes);
    this.sql.run('INSERT INTO attachments VALUES (?, ?) ON CONFLICT DO NOTHING', sha256, bytes);
    return sha256;
  }

  /** Only a restore does this, and only once it has made a backup. Drafts and attachments stay. */
  clear(): void {
    this.hasCleared = true;
    this.sql.database.exec(`
      DELETE FROM histories; DELETE FROM entries; DELETE FROM replacements; DELETE FROM records;
      INSERT INTO entry_text (entry_text) VALUES ('delete-all')`);
  }

  /** Brings the search index and the histories up to date, a little at a time, so that the caller can pause between. */
  *finish(): Generator<undefined, void> {
    yield* this.index.catchUp();
    for (const [machine, history] of this.#histories) {
      this.index.storeHistory(machine, history ?? this.index.historyFromEntries([machine]));
      yield;
    }
    this.#histories.clear();
  }
}
