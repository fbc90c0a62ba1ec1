/** What the screen is told about the simulated machine. */
import type { WorkAction } from '../logbook/vocabulary.ts';
import type { FamilyId } from '../sense/report.ts';
import type { IbmView } from './ibm-view.ts';
import type { StorageTekView } from './storagetek-view.ts';

/** Sense data as a site would send it. */
export interface SenseReport {
  family: FamilyId;
  sense: string;
  pBits: string | null;
  command: string | null;
  status: string | null;
}

export interface TraceEntry {
  id: number;
  atMs: number;
  text: string;
  isFault?: boolean;
  /** The first bytes transferred, in hex. */
  data?: string;
  report?: SenseReport;
  /** A fault code from the panel. */
  code?: string;
}

export interface LoadStep {
  name: string;
  waitsOn: string;
  timerMs: number;
  state: 'ahead' | 'waiting' | 'done' | 'timed-out';
  waitedMs: number;
}

export interface ReelView {
  name: string;
  hasRing: boolean;
  feet: number;
  /** From the BOT marker. */
  positionInches: number;
  /** Negative is backward. */
  ips: number;
  isThreaded: boolean;
}

export interface FaultListed {
  id: string;
  /** The rest of a `machine` line that it can be injected into. */
  machine: string;
  fru: string;
  description: string;
  cure: WorkAction;
}

export type Instrument = 'sight' | 'meter' | 'scope' | 'gauge' | 'test';

export interface CheckListed {
  id: string;
  instrument: Instrument;
  label: string;
}

/** What a check found. Null where it could not be made. */
export interface Observation {
  value: boolean | number | string | null;
  words: string;
}

export type MachineView = (StorageTekView | IbmView) & { reel: ReelView | null; load: LoadStep[] };

export interface SimulatorView {
  /** Rises with each view. A pushed view can overtake the answer to an earlier call. */
  serial: number;
  /** The rest of its `machine` line. */
  name: string;
  /** As the logbook and the MAPs know it. */
  model: string;
  features: string[];
  /** The customer's, during a practice call. */
  complaint: string | null;
  nowMs: number;
  isFlatOut: boolean;
  /** The script line that is being carried out. */
  busyWith: string | null;
  machine: MachineView;
  /** Null during a practice call. */
  faults: string[] | null;
  trace: TraceEntry[];
}
