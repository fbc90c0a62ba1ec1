/** Files entries under their sites and machines, making those that are new. */
import { withoutZeros, type Known } from '#shared/logbook/fleet.ts';
import { machineSchema, type Entry, type Machine } from '#shared/logbook/records.ts';
import { machineLabel, type EntryView, type NamedEntry } from '#shared/logbook/views.ts';
import { typeOf } from '#shared/machines.ts';
import { dayInWords, type Day } from '#shared/schedule/days.ts';
import type { Transaction } from '../store/transaction.ts';

export function siteId(transaction: Transaction, name: string, demo = false): string | null {
  return name === ''
    ? null
    : (transaction.fleet.siteNamed(name) ?? transaction.saveSite({ name, note: '', demo })).id;
}

export const bodyOfMachine = ({ id: _, subjects: __, ...body }: Known<Machine>): Machine => body;

interface Correction {
  before: EntryView;
  /** The versions that its writer knew of. */
  seen: readonly string[];
}

export class Filer {
  /** What was done to machines along the way, for the user to check. */
  readonly notes: string[] = [];
  readonly #transaction: Transaction;
  readonly #demo: boolean;
  readonly #latest = new Map<string, Day>();
  #serials: Map<string, Machine> | undefined;

  constructor(transaction: Transaction, demo = false) {
    this.#transaction = transaction;
    this.#demo = demo;
  }

  /** File entries oldest first: a machine takes its model and site from the newest. */
  file(
    subject: string,
    { machine: model, serial, site: siteName, ...fields }: NamedEntry,
    correction?: Correction,
  ): void {
    const transaction = this.#transaction;
    const { before, seen } = correction ?? {};
    const demo = before?.demo ?? this.#demo;
    const site = siteId(transaction, siteName, demo);
    const known = transaction.fleet.machineLike({ name: model, serial });
    // What a correction leaves as it was says nothing new about the machine.
    const news = {
      model: model === before?.machine ? typeOf(model) : model,
      site: siteName === before?.site ? null : site,
    };
    const machine = known
      ? this.#follow(known, news.model, news.site, fields.date)
      : this.#make(model, serial, site, fields.date);
    const entry: Entry = {
      ...fields,
      machine: machine.id,
      model,
      site: site ?? machine.site,
      demo,
    };
    transaction.saveEntry(subject, entry, seen);
  }

  #make(name: string, serial: string, site: string | null, date: Day): Known<Machine> {
    const keyOf = (machine: Pick<Machine, 'name' | 'serial'>) =>
      typeOf(machine.name) + withoutZeros(machine.serial).replace(/[\s.'’]/g, '');
    this.#serials ??= new Map(
      this.#transaction.fleet.machines.map((machine) => [keyOf(machine), machine]),
    );
    const twin = this.#serials.get(keyOf({ name, serial }));
    if (twin)
      this.notes.push(
        `${machineLabel({ name, serial })} is kept apart from no. ${twin.serial}, which differs only in leading zeros or punctuation.`,
      );
    const machine = this.#transaction.saveMachine(
      machineSchema.parse({ name, serial, site, demo: this.#demo }),
    );
    this.#serials.set(keyOf(machine), machine);
    this.#latest.set(machine.id, date);
    return machine;
  }

  /** The day of a machine's newest entry. Only the first call for it searches the logbook. */
  latestOf({ id, subjects: machines }: Known<Machine>): Day {
    const latest =
      this.#latest.get(id) ??
      this.#transaction.index.find({ machines, newestFirst: true, limit: 1 })[0]?.entry.date ??
      '';
    this.#latest.set(id, latest);
    return latest;
  }

  #follow(machine: Known<Machine>, model: string, site: string | null, date: Day): Known<Machine> {
    const { fleet } = this.#transaction;
    const latest = this.latestOf(machine);
    const isNewest = date >= latest;
    if (isNewest) this.#latest.set(machine.id, date);

    const remodelled =
      model !== machine.name &&
      model !== typeOf(model) &&
      (isNewest || machine.name === typeOf(model));
    const moved =
      site !== null && fleet.site(machine.site)?.id !== site && (isNewest || machine.site === null);
    if (!remodelled && !moved) return machine;
    const changed = {
      ...bodyOfMachine(machine),
      ...(remodelled && { name: model }),
      ...(moved && { site }),
    };
    const news = [remodelled && `a ${model}`, moved && `at ${fleet.siteName(site)}`]
      .filter(Boolean)
      .join(' ');
    this.notes.push(
      `${machineLabel(machine)} is now ${news}, as its entry of ${dayInWords(date)} says.`,
    );
    return this.#transaction.saveMachine(changed, machine);
  }
}
