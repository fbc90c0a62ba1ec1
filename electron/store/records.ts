/** The records themselves. They are only ever added to. */
import { v5, v7 } from 'uuid';
import type { Head } from '#shared/logbook/fleet.ts';
import type { BodyOf, RecordType } from '#shared/logbook/records.ts';
import { headsOf, shownOf, unreplacedIds, type Version } from '#shared/logbook/versions.ts';
import type { Sql } from './sqlite.ts';

export interface StoredRecord extends Version {
  seq: number;
  type: RecordType;
  subject: string;
  writtenAt: string;
}

const NAMESPACE = '6f1d0b52-3420-4803-9292-10ad90171979';

/** An id that every laptop works out alike, so that what two of them make of one thing is one subject. */
export const subjectFor = (type: RecordType, key: string): string =>
  v5(Buffer.from(`${type} ${key}`), NAMESPACE);

export const newSubject = (): string => v7();

export const bodyOf = <Type extends RecordType>(
  _type: Type,
  { body }: { body: string },
): BodyOf<Type> => JSON.parse(body) as BodyOf<Type>;

const SELECT = `
  SELECT seq, id, type, subject, deleted, written_at AS writtenAt, body,
    (SELECT group_concat(replaced) FROM replacements WHERE record = id) AS replaces
  FROM records`;

type Row = Omit<StoredRecord, 'replaces' | 'deleted'> & {
  replaces: string | null;
  deleted: number;
};

export class Records {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  #select(where: string, ...values: (string | number)[]): StoredRecord[] {
    return this.#sql.all<Row>(`${SELECT} ${where}`, ...values).map((row) => ({
      ...row,
      deleted: row.deleted === 1,
      replaces: row.replaces?.split(',') ?? [],
    }));
  }

  /** In the order written here, so each comes after those that it replaces. */
  after(seq: number, limit: number): StoredRecord[] {
    return this.#select('WHERE seq > ? ORDER BY seq LIMIT ?', seq, limit);
  }

  get lastSeq(): number {
    return Number(this.#sql.value('SELECT coalesce(max(seq), 0) FROM records'));
  }

  versions(type: RecordType, subject: string): StoredRecord[] {
    return this.#select('WHERE type = ? AND subject = ? ORDER BY seq', type, subject);
  }

  /** Every head of a type, in order of id. A deletion is left out unless its subject is still needed. */
  heads<Type extends RecordType>(
    type: Type,
    isNeeded?: (subject: string) => boolean,
  ): Head<BodyOf<Type>>[] {
    const subjects = Map.groupBy(this.#select('WHERE type = ?', type), ({ subject }) => subject);
    return [...subjects.values()]
      .flatMap(headsOf)
      .filter(({ deleted, subject }) => !deleted || isNeeded?.(subject))
      .sort((one, other) => (one.id < other.id ? -1 : 1))
      .map((head) => ({ subject: head.subject, body: bodyOf(type, head) }));
  }

  /** One body for each subject: of rival heads, the last. */
  current<Type extends RecordType>(type: Type): Head<BodyOf<Type>>[] {
    return [...new Map(this.heads(type).map((head) => [head.subject, head])).values()];
  }

  write<Type extends RecordType>(type: Type, subject: string, body: BodyOf<Type>): StoredRecord {
    return this.#replace(type, subject, JSON.stringify(body), false);
  }

  /** A deletion keeps the body, so that what was deleted can still be shown. */
  delete(type: RecordType, subject: string): void {
    const shown = shownOf(headsOf(this.versions(type, subject)));
    if (shown) this.#replace(type, subject, shown.body, true);
  }

  #replace(type: RecordType, subject: string, body: string, deleted: boolean): StoredRecord {
    const replaces = unreplacedIds(this.versions(type, subject));
    const record = {
      id: v7(),
      type,
      subject,
      body,
      deleted,
      replaces,
      writtenAt: new Date().toISOString(),
    };
    return { ...record, seq: this.insert(record) ?? 0 };
  }

  /** Gives its place here, or null if it was here already. */
  insert({
    id,
    type,
    subject,
    deleted,
    writtenAt,
    body,
    replaces,
  }: Omit<StoredRecord, 'seq'>): number | null {
    const { changes, lastInsertRowid } = this.#sql.run(
      'INSERT INTO records (id, type, subject, deleted, written_at, body) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING',
      ...[id, type, subject, Number(deleted), writtenAt, body],
    );
    if (changes === 0) return null;
    for (const replaced of replaces)
      this.#sql.run('INSERT INTO replacements VALUES (?, ?)', id, replaced);
    return Number(lastInsertRowid);
  }
}
