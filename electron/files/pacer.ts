import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 25;

/** Lets long work give way, so that the window and other calls go on meanwhile. */
export class Pacer {
  readonly #onPause: (fraction: number) => void;
  #sliceStart = performance.now();

  /** `onPause` may throw, to stop the work. */
  constructor(onPause: (fraction: number) => void = () => undefined) {
    this.#onPause = onPause;
  }

  get #isDue(): boolean {
    return performance.now() - this.#sliceStart >= SLICE_MS;
  }

  /** For work that has got this far, from 0 to 1. It pauses only once a slice of time is used up. */
  async giveWay(fraction: number): Promise<void> {
    if (!this.#isDue) return;
    await nextTurn();
    this.#onPause(fraction);
    this.#sliceStart = performance.now();
  }

  /** Runs a generator to its end. What it yields is how far it has got, from 0 to 1. */
  async drain<Result>(work: Generator<number | undefined, Result>): Promise<Result> {
    try {
      for (;;) {
        const step = work.next();
        if (step.done) return step.value;
        if (this.#isDue) await this.giveWay(step.value ?? 1);
      }
    } finally {
      // Work that is stopped half way still closes what it opened.
      work.return(undefined as Result);
    }
  }
}
