import type { ReelView } from '#shared/simulator/view.ts';
import type { Clock, Process } from './clock.ts';
import type { Reel } from './reel.ts';

/** Where the tape is at the head, at any moment. */
export class TapeMotion {
  /** Negative is backward. */
  ips = 0;
  readonly #clock: Clock;
  #from = 0;
  #sinceMs = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get inches(): number {
    return this.#from + (this.ips * (this.#clock.nowMs - this.#sinceMs)) / 1000;
  }

  set inches(place: number) {
    this.#from = place;
    this.#sinceMs = this.#clock.nowMs;
  }

  /** If it is cancelled, the tape stops where it has got to. */
  *move(to: number, ms: number): Process {
    const from = this.inches;
    this.inches = from;
    this.ips = ms > 0 ? ((to - from) * 1000) / ms : 0;
    let hasArrived = false;
    try {
      yield ms;
      hasArrived = true;
    } finally {
      const place = hasArrived ? to : this.inches;
      this.ips = 0;
      this.inches = place;
    }
  }

  run(to: number, ips: number): Process {
    return this.move(to, (Math.abs(to - this.inches) * 1000) / ips);
  }

  view(reel: Reel | null, isThreaded: boolean): ReelView | null {
    return (
      reel && {
        name: reel.name,
        hasRing: reel.hasRing,
        feet: reel.feet,
        positionInches: this.inches,
        ips: this.ips,
        isThreaded,
      }
    );
  }
}
