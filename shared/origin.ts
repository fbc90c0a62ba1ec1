/** Where a fact comes from. docs/fidelity.md explains each origin. */
export const ORIGINS = ['manual', 'secondary', 'derived', 'simulator', 'imported'] as const;

export type Origin = (typeof ORIGINS)[number];

export interface Sourced {
  origin: Origin;
  /** The title and page or section, or what a derived fact was reasoned from. */
  source: string;
}

export const manual = (source: string): Sourced => ({ origin: 'manual', source });
export const secondary = (source: string): Sourced => ({ origin: 'secondary', source });
export const derived = (source: string): Sourced => ({ origin: 'derived', source });
