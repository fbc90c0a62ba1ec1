/** The logbook's file: opening it, and taking turns to write to it. */
import { createReadStream, existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Problem } from '#shared/problem.ts';
import { logbookPath } from '../files/data-folder.ts';
import { Pacer } from '../files/pacer.ts';
import { BackupFolder } from './backup-folder.ts';
import { Logbook } from './logbook.ts';
import { MIGRATIONS, formatVersion, migrate } from './migrations/index.ts';
import { Sql, explained, isBusy, isSound } from './sqlite.ts';
import { Transaction } from './transaction.ts';

const REVISION = "SELECT seq || ' ' || id FROM records ORDER BY seq DESC LIMIT 1";
const SETTINGS = `
  -- Takes effect in a new file only. To find a page in the write-ahead log takes the longer the
  -- more pages that holds, so with small ones a large import is slower than its size explains.
  PRAGMA page_size = 16384;
  PRAGMA journal_mode = WAL;
  -- Or the log would keep the size of the largest import until the program ends.
  PRAGMA journal_size_limit = 33554432;
  PRAGMA synchronous = FULL;
  PRAGMA fullfsync = ON;
  PRAGMA foreign_keys = ON;
  PRAGMA cache_size = -64000;
  PRAGMA threads = 2`;
const PATIENCE_MS = 120_000;
/** SQLite waits on the spot, which holds up the window, so it is given only this long at a time. */
const BLOCKING_WAIT_MS = 20;

async function whenFree<Result>(work: () => Result): Promise<Result> {
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    try {
      return work();
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error;
    }
    await sleep(5 + Math.random() * 20);
  }
}

/** Reads have a connection of their own, so that they go on, and see nothing half done, during a long write. */
export class LogbookFile {
  readonly path: string;
  readonly backups: BackupFolder;
  readonly #reader: Sql;
  readonly #writer: Sql;
  #view: { logbook: Logbook; revision: string } | undefined;
  #refusal: Problem | null = null;
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(path: string, backups: BackupFolder, writer: Sql) {
    this.path = path;
    this.backups = backups;
    this.#writer = writer;
    this.#reader = new Sql(path, { fileMustExist: true });
  }

  static async open(folder: string, migrations = MIGRATIONS): Promise<LogbookFile> {
    const [path, backups] = [logbookPath(folder), new BackupFolder(folder)];
    let opened: Sql | undefined;
    try {
      const sql = (opened = new Sql(path, { timeout: BLOCKING_WAIT_MS }));
      const version = await whenFree(() => formatVersion(sql, path, migrations));
      await whenFree(() => sql.database.exec(SETTINGS));
      if (version > 0 && version < migrations.length) await backups.keep(sql, 'before-migration');
      await whenFree(() => {
        migrate(sql, path, migrations);
      });
      // A table that is damaged shows only when it is read.
      sql.value(REVISION);
      return new LogbookFile(path, backups, sql);
    } catch (error) {
      opened?.database.close();
      throw explained(error, path);
    }
  }

  /**
   * SQLite cannot even read a write-ahead database in a folder that it may not write to. So that the
   * records can still be listed and backed up, this opens a copy, which refuses every write.
   */
  static async openCopy(folder: string, scratch: string, refusal: Problem): Promise<LogbookFile> {
    await mkdir(scratch);
    for (const suffix of ['', '-wal'].filter((each) => existsSync(logbookPath(folder) + each))) {
      await writeFile(
        logbookPath(scratch) + suffix,
        createReadStream(logbookPath(folder) + suffix),
      );
    }
    const copy = await LogbookFile.open(scratch);
    copy.#refusal = refusal;
    return copy;
  }

  /** Changes whenever a record is added, by any program. Saving a draft leaves it as it is. */
  get revision(): string {
    try {
      return String(this.#reader.value(REVISION));
    } catch (error) {
      throw explained(error, this.path);
    }
  }

  read<Result>(work: (logbook: Logbook) => Result): Result {
    try {
      return this.#reader.database.transaction(() => {
        const { revision } = this;
        if (this.#view?.revision !== revision)
          this.#view = { logbook: new Logbook(this.#reader, this.#view?.logbook), revision };
        return work(this.#view.logbook);
      })();
    } catch (error) {
      throw explained(error, this.path);
    }
  }

  /** All of `work` or none of it. Once this resolves, it is on the disk. */
  write<Result>(
    work: (transaction: Transaction) => Result | Promise<Result>,
    { dryRun = false } = {},
  ): Promise<Result> {
    if (this.#refusal) return Promise.reject(this.#refusal);
    const turn = this.#queue.then(async () => {
      const { database } = this.#writer;
      try {
        if (!dryRun && this.read(({ records }) => records.lastSeq > 0))
          await this.backups.keepDaily(this.#reader);
        await whenFree(() => database.exec('BEGIN IMMEDIATE'));
        const transaction = new Transaction(this.#writer);
        const result = await work(transaction);
        if (dryRun) return result;
        await new Pacer().drain(transaction.finish());
        database.exec('COMMIT');
        if (transaction.hasCleared) this.#view = undefined;
        return result;
      } catch (error) {
        throw explained(error, this.path);
      } finally {
        if (database.inTransaction) database.exec('ROLLBACK');
      }
    });
    this.#queue = turn.catch(() => undefined);
    return turn;
  }

  /** Gives the backup's name. Inside `write`, it holds the state from before that write. */
  keepBackup(): Promise<string> {
    return this.backups.keep(this.#reader, 'before-restore');
  }

  copyTo(path: string): Promise<void> {
    return BackupFolder.copy(this.#reader, path);
  }

  /**
   * The quicker check would miss an index that disagrees with its table. It needs a new connection:
   * one that has read the search index checks it as it was then, and finds damage after a later write.
   */
  isSound(): boolean {
    let sql: Sql | undefined;
    try {
      sql = new Sql(this.path, { fileMustExist: true });
      return isSound(sql, 'integrity_check');
    } catch (error) {
      throw explained(error, this.path);
    } finally {
      sql?.database.close();
    }
  }

  async close(): Promise<void> {
    await this.#queue;
    this.#reader.database.close();
    this.#writer.database.close();
  }
}
