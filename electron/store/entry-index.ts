/** The tables that make entries quick to list, search and sum up. All of it follows from the records. */
import type { Entry } from '#shared/logbook/records.ts';
import { headsOf, shownOf } from '#shared/logbook/versions.ts';
import type { EntryKind } from '#shared/logbook/vocabulary.ts';
import { historyOf, type History } from '#shared/schedule/history.ts';
import { bodyOf, type StoredRecord } from './records.ts';
import { searchQuery, type Sql, type Value } from './sqlite.ts';

export interface IndexedEntry {
  subject: string;
  entry: Entry;
  deleted: boolean;
  corrected: boolean;
  conflicted: boolean;
}

export interface EntryQuery {
  subject?: string;
  /** Subjects of machines and sites. */
  machines?: readonly string[] | undefined;
  sites?: readonly string[] | undefined;
  kind?: EntryKind | null;
  from?: string | null;
  to?: string | null;
  /** Each must be in the entry's text, unless it names the entry's machine. */
  words?: readonly { word: string; machines: readonly string[] }[];
  show?: 'current' | 'deleted' | 'conflicted' | 'any';
  newestFirst?: boolean;
  limit?: number | null;
}

const SHOWN = {
  current: 'entries.deleted = 0',
  deleted: 'entries.deleted = 1',
  conflicted: 'conflicted',
  any: '1',
};
const TEXT_BATCH = 5000;
const LEAST_BULK = 2000;
const SORT_KILOBYTES = 2000;
const AMONG = 'IN (SELECT value FROM json_each(?))';

type Condition = [source: string, ...values: Value[]];

const MATCHES = '+record IN (SELECT rowid FROM entry_text WHERE entry_text MATCH ?)';

const among = (column: string, subjects: readonly string[]): Condition =>
  subjects.length === 1
    ? [`${column} = ?`, subjects[0] ?? '']
    : [`${column} ${AMONG}`, JSON.stringify(subjects)];

function wordConditions(words: NonNullable<EntryQuery['words']>): Condition[] {
  const inTextOnly = words
    .filter(({ machines }) => machines.length === 0)
    .map(({ word }) => word)
    .join(' ');
  const either = words
    .filter(({ machines }) => machines.length > 0)
    .map(({ word, machines }): Condition => [
      `(+machine ${AMONG} OR ${MATCHES})`,
      JSON.stringify(machines),
      searchQuery(word) ?? '""',
    ]);
  return inTextOnly ? [[MATCHES, searchQuery(inTextOnly) ?? '""'], ...either] : either;
}

function conditionsOf({
  subject,
  machines,
  sites,
  kind,
  from,
  to,
  words = [],
  show = 'current',
}: EntryQuery): Condition[] {
  const conditions: (Condition | undefined | null | '')[] = [
    [SHOWN[show]],
    subject && ['entries.subject = ?', subject],
    machines && among('machine', machines),
    sites && among('site', sites),
    kind && ['kind = ?', kind],
    from && ['date >= ?', from],
    to && ['date <= ?', to],
    ...wordConditions(words),
  ];
  return conditions.filter((condition) => Array.isArray(condition));
}

export function entrySelect(query: EntryQuery): [string, ...Value[]] {
  const conditions = conditionsOf(query);
  const direction = query.newestFirst ? 'DESC' : 'ASC';
  const source = `
    SELECT entries.subject, entries.deleted, corrected, conflicted, body
    FROM entries CROSS JOIN records ON seq = record
    WHERE ${conditions.map(([condition]) => condition).join(' AND ')}
    ORDER BY date ${direction}, first_id ${direction} LIMIT ?`;
  return [source, ...conditions.flatMap(([, ...values]) => values), query.limit ?? -1];
}

function searchableText({
  task,
  note,
  symptom,
  engineer,
  work,
  change,
  captures,
  runs,
  tasks,
  attachments,
}: Entry): string {
  return [
    ...[task, note, symptom, engineer, change?.number],
    ...work.flatMap(({ part, removed, fitted }) => [part, removed, fitted]),
    ...captures.flatMap(({ summary, sense, volume }) => [summary, sense, volume]),
    ...runs.flatMap(({ title, conclusion }) => [title, conclusion]),
    ...tasks.flatMap(({ title, reason }) => [title, reason]),
    ...attachments.map(({ name }) => name),
  ].join('\n');
}

export class EntryIndex {
  readonly #sql: Sql;
  /** Text still to be indexed, by record. Between other statements, FTS5 would write a segment for each row. */
  readonly #unindexed = new Map<number, string>();
  /** The statements that make the indexes which were set aside. */
  readonly #setAside: string[] = [];

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  find(query: EntryQuery): IndexedEntry[] {
    return this.#sql
      .all<{
        subject: string;
        body: string;
        deleted: number;
        corrected: number;
        conflicted: number;
      }>(...entrySelect(query))
      .map((row) => ({
        subject: row.subject,
        entry: bodyOf('entry', row),
        deleted: row.deleted === 1,
        corrected: row.corrected === 1,
        conflicted: row.conflicted === 1,
      }));
  }

  has(subject: string): boolean {
    return this.#sql.value('SELECT 1 FROM entries WHERE subject = ?', subject) !== undefined;
  }

  count(show: 'current' | 'conflicted'): number {
    return Number(this.#sql.value(`SELECT count(*) FROM entries WHERE ${SHOWN[show]}`));
  }

  /** Shows the right one of an entry's versions. Gives the machines whose histories that may change. A caller with the only version to hand passes it. */
  refresh(versions: readonly StoredRecord[], parsed?: Entry): string[] {
    const heads = headsOf(versions);
    const shown = shownOf(heads);
    if (!shown) return [];
    const before =
      versions.length > 1
        ? this.#sql.all<{ record: number; machine: string }>(
            'DELETE FROM entries WHERE subject = ? RETURNING record, machine',
            shown.subject,
          )
        : [];
    for (const { record } of before) {
      if (!this.#unindexed.delete(record))
        this.#sql.run('DELETE FROM entry_text WHERE rowid = ?', record);
    }

    const entry = parsed ?? bodyOf('entry', shown);
    const firstId =
      versions
        .filter(({ replaces }) => replaces.length === 0)
        .map(({ id }) => id)
        .sort()[0] ?? shown.id;
    this.#sql.run(
      'INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
      ...[shown.seq, shown.subject, entry.machine, entry.site, entry.date, firstId, entry.kind],
      ...[shown.deleted, shown.replaces.length > 0, heads.length > 1].map(Number),
    );
    this.#unindexed.set(shown.seq, searchableText(entry));
    if (this.#unindexed.size >= TEXT_BATCH) this.#indexText();
    return [entry.machine, ...before.map(({ machine }) => machine)];
  }

  /**
   * For a write that at least doubles the entries: to build an index afresh is then quicker than to
   * add to it all over, the more so the larger it is. Until `catchUp`, finding entries is slow.
   */
  setIndexesAsideFor(more: number): void {
    if (more < Math.max(LEAST_BULK, this.count('current'))) return;
    const indexes = this.#sql.all<{ name: string; sql: string }>(
      "SELECT name, sql FROM sqlite_schema WHERE tbl_name = 'entries' AND sql LIKE 'CREATE INDEX%'",
    );
    for (const { name, sql } of indexes) {
      this.#sql.database.exec(`DROP INDEX ${name}`);
      this.#setAside.push(sql);
    }
  }

  *catchUp(): Generator<undefined, void> {
    for (const statement of this.#setAside.splice(0)) {
      this.#build(statement);
      yield;
    }
    this.#indexText();
  }

  /** SQLite sorts in runs as large as its cache, and runs that fit the processor's own are far quicker. */
  #build(index: string): void {
    const usual = Number(this.#sql.pragma('cache_size'));
    try {
      this.#sql.database.exec(`PRAGMA cache_size = -${SORT_KILOBYTES}; ${index}`);
    } finally {
      this.#sql.pragma(`cache_size = ${usual}`);
    }
  }

  #indexText(): void {
    for (const [record, text] of this.#unindexed)
      this.#sql.run('INSERT INTO entry_text (rowid, text) VALUES (?, ?)', record, text);
    this.#unindexed.clear();
  }

  historyFromEntries(machines: readonly string[]): History {
    return historyOf(this.find({ machines }).map(({ entry }) => entry));
  }

  storeHistory(machine: string, history: History): void {
    this.#sql.run('REPLACE INTO histories VALUES (?, ?)', machine, JSON.stringify(history));
  }
}
