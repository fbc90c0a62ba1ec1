/** The backups that Loadpoint makes by itself. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { KeptBackup } from '#shared/api/areas/backups.ts';
import { Problem } from '#shared/problem.ts';
import { PARTIAL_SUFFIX, writeSafely } from '../files/safe-write.ts';
import { attempt } from '../files/system-errors.ts';
import { Sql } from './sqlite.ts';

const KEPT_OF_EACH_REASON = 10;
const DAY_MS = 86_400_000;
const NAME =
  /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-(daily|before-restore|before-migration)\.loadpoint$/;

export class BackupFolder {
  readonly #folder: string;
  #dailyTriedOn = '';

  constructor(dataFolder: string) {
    this.#folder = join(dataFolder, 'backups');
  }

  /** A whole logbook in one file, with every committed row, even those still in the write-ahead log. */
  static async copy(sql: Sql, path: string): Promise<void> {
    await sql.database.backup(path, { progress: () => 2000 });
    const copy = new Sql(path);
    try {
      copy.pragma('journal_mode = DELETE');
    } finally {
      copy.database.close();
    }
  }

  #names(): string[] {
    return existsSync(this.#folder) ? readdirSync(this.#folder).sort().reverse() : [];
  }

  list(): KeptBackup[] {
    return this.#names().flatMap((name) => {
      const [, hour, minute, second, reason] = NAME.exec(name) ?? [];
      const bytes = statSync(join(this.#folder, name), { throwIfNoEntry: false })?.size;
      return reason && bytes
        ? [
            {
              name,
              reason: reason as KeptBackup['reason'],
              madeAt: [hour, minute, second].join(':'),
              bytes,
            },
          ]
        : [];
    });
  }

  pathOf(name: string): string {
    if (!this.list().some((backup) => backup.name === name))
      throw new Problem('not-found', 'That backup is no longer kept.');
    return join(this.#folder, name);
  }

  keep(sql: Sql, reason: KeptBackup['reason']): Promise<string> {
    const name = `${new Date().toISOString().replaceAll(':', '-')}-${reason}.loadpoint`;
    return attempt(`make a backup in ${this.#folder}`, async () => {
      await mkdir(this.#folder, { recursive: true });
      await writeSafely(join(this.#folder, name), (path) => BackupFolder.copy(sql, path));
      await this.#prune(reason, name);
      return name;
    });
  }

  /** Before the first write of a day. If it cannot be made, the user's entry matters more. */
  async keepDaily(sql: Sql): Promise<void> {
    const today = new Date().toISOString().slice(0, 10);
    if (this.#dailyTriedOn === today) return;
    this.#dailyTriedOn = today;
    try {
      if (!this.list().some(({ reason, madeAt }) => reason === 'daily' && madeAt.startsWith(today)))
        await this.keep(sql, 'daily');
    } catch (error) {
      process.emitWarning(error instanceof Error ? error.message : String(error));
    }
  }

  /** The one just made is kept whatever its name says, since the clock may have been set back. */
  async #prune(reason: KeptBackup['reason'], newest: string): Promise<void> {
    const older = this.list().filter(
      (backup) => backup.reason === reason && backup.name !== newest,
    );
    const isAbandoned = (name: string) =>
      name.includes(PARTIAL_SUFFIX) &&
      (statSync(join(this.#folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity) <
        Date.now() - DAY_MS;
    const unwanted = [
      ...older.slice(KEPT_OF_EACH_REASON - 1).map(({ name }) => name),
      ...this.#names().filter(isAbandoned),
    ];
    for (const name of unwanted) await rm(join(this.#folder, name), { force: true });
  }
}
