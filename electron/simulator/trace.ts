import { hexOfBytes } from '#shared/hex.ts';
import { layoutOf } from '#shared/sense/families.ts';
import { encode } from '#shared/sense/layout.ts';
import type { FamilyId } from '#shared/sense/report.ts';
import type { SenseReport, TraceEntry } from '#shared/simulator/view.ts';
import type { Clock } from './clock.ts';

const MOST_KEPT = 200;
const DATA_BYTES_SHOWN = 16;

/** What has happened lately, for a person to read. */
export class Trace {
  readonly entries: TraceEntry[] = [];
  /** The last error that the machine reported, as a MAP would be given it. */
  evidence: Pick<TraceEntry, 'report' | 'code'> | null = null;
  readonly #clock: Clock;
  #count = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  add(text: string, more: Partial<TraceEntry> = {}): void {
    if (
      this.entries.push({ id: ++this.#count, atMs: this.#clock.nowMs, text, ...more }) > MOST_KEPT
    )
      this.entries.shift();
    if (more.isFault && more.code) this.evidence = { code: more.code };
    if (more.isFault && more.report) this.evidence = { ...this.evidence, report: more.report };
  }
}

export const dataShown = (data: Uint8Array): Pick<TraceEntry, 'data'> =>
  data.length > 0
    ? {
        data:
          hexOfBytes(data.subarray(0, DATA_BYTES_SHOWN)) +
          (data.length > DATA_BYTES_SHOWN ? '…' : ''),
      }
    : {};

/**
 * Sense bytes, built through the table that the decoder reads. A flag goes by its name there, or by
 * its place where two have the same name.
 */
export function senseWords(
  family: FamilyId,
  flags: Record<string, boolean>,
  values: Record<string, number> = {},
): number[] {
  const layout = layoutOf(family);
  const places = Object.keys(flags)
    .filter((name) => flags[name])
    .map((name) => {
      const flag = layout.flags.find((known) => known.name === name || known.at === name);
      if (!flag) throw new Error(`${family} has no flag "${name}".`);
      return flag.at;
    });
  return encode(layout, places, values);
}

export const reportOf = (
  family: FamilyId,
  words: readonly number[],
  more: Partial<SenseReport> = {},
): SenseReport => ({
  family,
  sense: hexOfBytes(words.map((word) => word & 0xff)),
  pBits: family === 'stk-mux' ? words.map((word) => word >> 8).join('') : null,
  command: null,
  status: null,
  ...more,
});
