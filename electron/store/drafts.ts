import type { DraftSummary } from '#shared/api/areas/drafts.ts';
import type { Sql } from './sqlite.ts';

/** Unfinished work. Unlike a record, a draft is overwritten, and is never merged or restored. */
export class Drafts {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  list(): DraftSummary[] {
    return this.#sql.all(
      "SELECT key, title, saved_at AS savedAt FROM drafts WHERE title != '' ORDER BY saved_at DESC",
    );
  }

  get(key: string): string | null {
    return this.#sql.value('SELECT body FROM drafts WHERE key = ?', key)?.toString() ?? null;
  }

  put(key: string, title: string, json: string): void {
    this.#sql.run(
      'REPLACE INTO drafts VALUES (?, ?, ?, ?)',
      key,
      title,
      new Date().toISOString(),
      json,
    );
  }

  /** For a machine or site that is gone. A draft's key is an address, which has its id. */
  discardAbout(subjects: readonly string[]): void {
    for (const subject of subjects)
      this.#sql.run('DELETE FROM drafts WHERE instr(key, ?)', subject);
  }

  discard(key: string): void {
    this.#sql.run('DELETE FROM drafts WHERE key = ?', key);
  }
}
