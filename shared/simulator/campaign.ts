/** How the MAPs fare against the simulators' faults. */

export interface CallMade {
  /** Null for a healthy machine. */
  fault: string | null;
  machine: string;
  /** Whether any test failed, or any reading was out of limits. */
  detected: boolean;
  /** The repair actions, in order. A procedure counts as one. */
  actions: string[];
  partsChanged: number;
  /** Which of them cured it, from 1. Null unless the MAP also ended in a repair. */
  curedBy: number | null;
  ending: string;
  /** Each step, with its answer. */
  path: string[];
  /** Of the machine's own time, which leaves out the engineer's. */
  minutes: number;
}

export interface Campaign {
  faults: number;
  detected: number;
  isolatedFirst: number;
  isolatedTop3: number;
  rows: CallMade[];
  healthy: CallMade[];
}

export interface PracticeCall {
  complaint: string;
}

export interface PracticeResult {
  description: string;
  isCured: boolean;
  actions: string[];
  minutes: number;
  byMap: CallMade;
}
