/** What every handler is given. Databases open at first use, so a command that needs none starts fast. */
import { existsSync, watch, type FSWatcher } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import type { AppEvent } from '#shared/api/contract.ts';
import { Problem } from '#shared/problem.ts';
import { localDay, type Day } from '#shared/schedule/days.ts';
import { Pacer } from '../files/pacer.ts';
import { Shelf } from '../files/shelf.ts';
import { attempt } from '../files/system-errors.ts';
import type { Dictionary } from '../store/dictionary.ts';
import type { LogbookFile } from '../store/logbook-file.ts';
import type { Logbook } from '../store/logbook.ts';
import type { Transaction } from '../store/transaction.ts';

/** Long enough for another program's commit to finish after its first write to the disk. */
const SETTLE_MS = 200;

export class Context {
  readonly dataFolder: string;
  readonly shelf = new Shelf();
  readonly listeners = new Set<(event: AppEvent) => void>();
  readonly #jobs = new Map<string, { cancelled: boolean }>();
  readonly #kept = new Map<symbol, { close: () => unknown }>();
  #logbook: Promise<LogbookFile> | undefined;
  #dictionary: Promise<Dictionary> | undefined;
  #watcher: FSWatcher | undefined;
  #settling: NodeJS.Timeout | undefined;
  #revision = '';

  constructor(dataFolder: string) {
    this.dataFolder = dataFolder;
  }

  today(): Day {
    return localDay(new Date());
  }

  emit(event: AppEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  /** An area's own state, made at first use and closed with the context. */
  keep<State extends { close: () => unknown }>(key: symbol, make: () => State): State {
    if (!this.#kept.has(key)) this.#kept.set(key, make());
    return this.#kept.get(key) as State;
  }

  async makeDataFolder(): Promise<void> {
    await attempt(`use ${this.dataFolder} as the data folder`, () =>
      mkdir(this.dataFolder, { recursive: true }),
    );
  }

  logbook(): Promise<LogbookFile> {
    return (this.#logbook ??= this.#openLogbook().catch((error: unknown) => {
      this.#logbook = undefined;
      throw error;
    }));
  }

  async #openLogbook(): Promise<LogbookFile> {
    await this.makeDataFolder();
    const { LogbookFile, logbookPath } = await import('../store/logbook-file.ts');
    const logbook = await LogbookFile.open(this.dataFolder).catch((error: unknown) => {
      if (!(
        error instanceof Problem &&
        error.code === 'system' &&
        existsSync(logbookPath(this.dataFolder))
      ))
        throw error;
      return LogbookFile.openCopy(this.dataFolder, this.shelf.scratchPath(), error).catch(() =>
        Promise.reject(error),
      );
    });
    this.#revision = logbook.revision;
    return logbook;
  }

  async closeLogbook(): Promise<void> {
    const opening = this.#logbook;
    this.#logbook = undefined;
    await (await opening?.catch(() => undefined))?.close();
  }

  async read<Result>(work: (logbook: Logbook) => Result): Promise<Result> {
    return (await this.logbook()).read(work);
  }

  /** For a look-up that the logbook only adds to: where there is none yet, none is made. */
  async readIfAny<Result>(work: (logbook: Logbook) => Result[]): Promise<Result[]> {
    const { logbookPath } = await import('../store/logbook-file.ts');
    return existsSync(logbookPath(this.dataFolder)) ? this.read(work) : [];
  }

  async write<Result>(
    work: (transaction: Transaction) => Result | Promise<Result>,
    options?: { dryRun: boolean },
  ): Promise<Result> {
    const logbook = await this.logbook();
    const result = await logbook.write(work, options);
    this.#announceChange(logbook);
    return result;
  }

  #announceChange({ revision }: LogbookFile): void {
    if (revision !== this.#revision) this.emit({ type: 'logbook-changed' });
    this.#revision = revision;
  }

  /** Tells the listeners of other programs' writes too. Where the folder cannot be watched, they miss only that. */
  async watchLogbook(): Promise<void> {
    const check = () =>
      void this.#logbook
        ?.then((logbook) => {
          this.#announceChange(logbook);
        })
        .catch(() => undefined);
    try {
      await this.makeDataFolder();
      this.#watcher = watch(this.dataFolder, { persistent: false }, () => {
        clearTimeout(this.#settling);
        this.#settling = setTimeout(check, SETTLE_MS).unref();
      }).on('error', () => undefined);
    } catch {
      this.#watcher = undefined;
    }
  }

  dictionary(): Promise<Dictionary> {
    return (this.#dictionary ??= (async () => {
      const [{ Dictionary }, { allArticles }] = await Promise.all([
        import('../store/dictionary.ts'),
        import('./articles/index.ts'),
      ]);
      await this.makeDataFolder().catch(() => undefined);
      return Dictionary.open(this.dataFolder, allArticles());
    })());
  }

  /** Runs long work under a name by which it reports progress and can be cancelled. */
  async job<Result>(job: string | null, work: (pacer: Pacer) => Promise<Result>): Promise<Result> {
    if (job === null) return work(new Pacer());
    const state = { cancelled: false };
    this.#jobs.set(job, state);
    const pacer = new Pacer((fraction) => {
      if (state.cancelled) throw new Problem('invalid', 'Cancelled, and nothing was changed.');
      this.emit({ type: 'progress', job, fraction });
    });
    return work(pacer).finally(() => this.#jobs.delete(job));
  }

  cancel(job: string): void {
    const state = this.#jobs.get(job);
    if (state) state.cancelled = true;
  }

  async close(): Promise<void> {
    for (const job of this.#jobs.keys()) this.cancel(job);
    this.#watcher?.close();
    clearTimeout(this.#settling);
    for (const state of this.#kept.values()) await state.close();
    await this.closeLogbook();
    (await this.#dictionary?.catch(() => undefined))?.close();
    this.shelf.clear();
  }
}
