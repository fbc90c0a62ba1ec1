/**
 * The physical state of a machine. A fault only changes some figures of the hardware. The rest of the
 * simulator sees those figures and never the faults, so a diagnostic has to find them by running.
 */
import type { WorkAction } from '#shared/logbook/vocabulary.ts';
import { Problem } from '#shared/problem.ts';

export interface Fault<Hardware = object> {
  id: string;
  /** The part that is wrong. */
  fru: string;
  description: string;
  sets: Partial<Hardware>;
  /** A new part cures dirt too, but not a wrong adjustment or a loose plug. */
  cure: WorkAction;
  /** The `machine` line to show it on. */
  machine: string;
  /** Whether a machine has the part at all. Every machine of the family, if left out. */
  fits?: (machine: string) => boolean;
}

const CURES: Record<WorkAction, WorkAction[]> = {
  clean: ['clean'],
  adjust: ['adjust'],
  reseat: ['reseat'],
  swap: ['replace', 'clean', 'reseat'],
  replace: ['replace', 'clean', 'reseat'],
};

export class Condition<Hardware extends object = object> {
  now: Hardware;
  /** Those that can be injected. */
  readonly known: readonly Fault<Hardware>[];
  readonly #healthy: Hardware;
  #present: Fault<Hardware>[] = [];

  constructor(healthy: Hardware, faults: readonly Fault<Hardware>[], machine: string) {
    this.now = this.#healthy = healthy;
    this.known = faults.filter(({ fits }) => fits?.(machine) ?? true);
  }

  get present(): string[] {
    return this.#present.map(({ id }) => id);
  }

  #set(faults: Fault<Hardware>[]): void {
    this.#present = faults;
    this.now = faults.reduce((hardware, { sets }) => ({ ...hardware, ...sets }), this.#healthy);
  }

  inject(id: string): void {
    const fault = this.known.find((known) => known.id === id || known.id.endsWith(`/${id}`));
    if (!fault)
      throw new Problem(
        'not-found',
        `This machine can have no fault "${id}". "loadpoint sim faults" lists them.`,
      );
    this.#set([...this.#present.filter((present) => present !== fault), fault]);
  }

  repair(action: WorkAction, part: string): void {
    this.#set(
      this.#present.filter(({ fru, cure }) => fru !== part || !CURES[action].includes(cure)),
    );
  }
}

/** Makes the rows of a family's table of faults. */
export const faultsOf =
  <Hardware>(group: string, machine: string) =>
  (
    id: string,
    fru: string,
    description: string,
    sets: Partial<Hardware>,
    more: Partial<Fault<Hardware>> = {},
  ): Fault<Hardware> => ({
    id: `${group}/${id}`,
    fru: fru.includes('/') ? fru : `${group}/${fru}`,
    description,
    sets,
    cure: 'replace',
    machine,
    ...more,
  });
