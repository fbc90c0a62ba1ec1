/** Reading the logbook. */
import { Fleet, type Known } from '#shared/logbook/fleet.ts';
import type { Entry, Machine } from '#shared/logbook/records.ts';
import type { EntryView, MachineView, NamedEntry } from '#shared/logbook/views.ts';
import { typeOf } from '#shared/machines.ts';
import { Problem } from '#shared/problem.ts';
import { historyOf, type History } from '#shared/schedule/history.ts';
import { Drafts } from './drafts.ts';
import { EntryIndex, type EntryQuery } from './entry-index.ts';
import { HistoryCache } from './history-cache.ts';
import { Records, bodyOf } from './records.ts';
import type { Sql } from './sqlite.ts';

const NO_HISTORY = historyOf([]);

/** One state of the logbook. It keeps what it has worked out, so a new one is made after any write. */
export class Logbook {
  readonly records: Records;
  readonly index: EntryIndex;
  readonly drafts: Drafts;
  protected readonly sql: Sql;
  #fleet: Fleet | undefined;
  /** A fleet that holds for as long as the stamp of its records does. */
  #lasting: { stamp: string; fleet: Fleet } | undefined;
  readonly #histories: HistoryCache;
  #areHistoriesCurrent = false;

  constructor(sql: Sql, earlier?: Logbook) {
    this.#lasting = earlier && earlier.#lasting;
    this.#histories = earlier ? earlier.#histories : new HistoryCache();
    this.sql = sql;
    this.records = new Records(sql);
    this.index = new EntryIndex(sql);
    this.drafts = new Drafts(sql);
  }

  get fleet(): Fleet {
    return (this.#fleet ??= this.#readFleet());
  }

  #readFleet(): Fleet {
    const stamp = this.records.stampOf('site') + this.records.stampOf('machine');
    if (this.#lasting?.stamp === stamp) return this.#lasting.fleet;
    const deleted: string[] = [];
    // A machine deleted on one laptop stays if the other has logged work on it.
    const hasEntries = (machine: string) => {
      deleted.push(machine);
      return this.index.find({ machines: [machine], limit: 1 }).length > 0;
    };
    const fleet = new Fleet(this.records.heads('site'), this.records.heads('machine', hasEntries));
    this.#lasting = deleted.length === 0 ? { stamp, fleet } : undefined;
    return fleet;
  }

  history({ id, subjects }: Known<Machine>): History {
    if (subjects.length > 1) return this.index.historyFromEntries(subjects);
    if (!this.#areHistoriesCurrent) this.#histories.catchUp(this.sql);
    this.#areHistoriesCurrent = true;
    return this.#histories.get(id) ?? NO_HISTORY;
  }

  machineView(machine: Known<Machine>): MachineView {
    const { subjects: _, ...fields } = machine;
    const { entries, lastDate, meter } = this.history(machine);
    const control = this.fleet.machine(machine.control)?.id ?? null;
    return {
      ...fields,
      control,
      site: this.fleet.siteName(machine.site),
      entries,
      lastDate,
      meter: meter?.hours ?? null,
    };
  }

  /** An entry that was made before the model or site was known takes the machine's. */
  named({ machine: subject, model, site, demo: _, ...fields }: Entry): NamedEntry {
    const machine = this.fleet.machine(subject);
    const stillFits =
      !machine || (model !== typeOf(model) && typeOf(model) === typeOf(machine.name));
    return {
      ...fields,
      site: this.fleet.siteName(site) || this.fleet.siteName(machine?.site ?? null),
      machine: stillFits ? model : machine.name,
      serial: machine?.serial ?? '',
    };
  }

  entries(query: EntryQuery): EntryView[] {
    return this.index.find(query).map(({ subject, entry, ...state }) => ({
      id: subject,
      ...this.named(entry),
      machineId: this.fleet.machine(entry.machine)?.id ?? entry.machine,
      demo: entry.demo,
      ...state,
    }));
  }

  entry(subject: string): EntryView {
    const [entry] = this.entries({ subject, show: 'any' });
    if (!entry) throw new Problem('not-found', 'That entry is not in the logbook.');
    return entry;
  }

  /** All that an entry has ever said. */
  versionsOf(subject: string): NamedEntry[] {
    return this.records
      .versions('entry', subject)
      .map((version) => this.named(bodyOf('entry', version)));
  }

  /** The parts that were worked on in the latest repairs of these models, once for each repair. */
  partsRepaired(models: readonly string[], limit: number): string[] {
    const machines = this.fleet.machines
      .filter(({ name }) => models.includes(name))
      .flatMap(({ subjects }) => subjects);
    return this.index
      .find({ machines, kind: 'repair', newestFirst: true, limit })
      .map(({ entry }) =>
        entry.work.filter(({ action, simulated }) => action !== 'swap' && !simulated),
      )
      .flatMap((work) => [...new Set(work.flatMap(({ partId }) => partId ?? []))]);
  }

  attachment(sha256: string): Buffer | undefined {
    const bytes = this.sql.value('SELECT bytes FROM attachments WHERE sha256 = ?', sha256);
    return Buffer.isBuffer(bytes) ? bytes : undefined;
  }

  hasAttachment(sha256: string): boolean {
    return this.sql.value('SELECT 1 FROM attachments WHERE sha256 = ?', sha256) !== undefined;
  }

  attachmentHashes(): string[] {
    return this.sql
      .all<{ sha256: string }>('SELECT sha256 FROM attachments')
      .map(({ sha256 }) => sha256);
  }
}
