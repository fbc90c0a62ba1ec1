/** What a family of sense data supplies to the decoder, and what the decoder gives back. */
import type { Feature } from '../machines.ts';
import type { Sourced } from '../origin.ts';
import type { Command } from './ibm/commands.ts';
import type { Layout, Lean, Words } from './layout.ts';
import type { FamilyId } from './report.ts';
import type { Track } from './tracks.ts';

export type Emulator = 'hercules' | 'simh';

/** One capture's bytes, seen through its family's layout. */
export interface Reading {
  layout: Layout;
  words: Words;
  on: (at: string) => boolean;
  /** Null when the capture stops short of the field. */
  value: (key: string) => number | null;
  /** The channel command, and whether there was one that the subsystem does not have. */
  command: Command | null;
  unknownCommand: boolean;
  /** Unit status in the high byte, channel status in the low. */
  status: number | null;
  emulator: Emulator | null;
}

/** Null stands for a field that the family has and the capture lacks. */
export interface Fields {
  tracks: Track[];
  model?: number | null;
  density?: number | null;
  unitSerial?: number | null;
  controlSerial?: number | null;
  control?: string | null;
  unitEc?: string | null;
  features?: Feature[];
  rejectCode?: number | null;
  faultCode?: string | null;
  routine?: string | null;
  microcode?: string | null;
}

export interface Fact extends Sourced {
  label: string;
  text: string;
}

export interface Diagnosis {
  /** A few words, for a list. */
  headline: string;
  /** One sentence. */
  summary: string;
  /** What usually lies behind it, or what to do about it. */
  advice: string | null;
  /** False for a routine reading. */
  fault: boolean;
  lean: Lean | null;
  /** The bit that the others follow from. */
  cause: string | null;
}

export interface Recovery extends Sourced {
  /** IBM's numeral, where the action has one. */
  action: string | null;
  title: string;
  steps: readonly string[];
  retries: number | null;
  /** What in this answer is inferred rather than stated by IBM. */
  inferred: string[];
}

export interface Family {
  title: string;
  /** The group of MAPs that serves it. */
  maps: 'ibm-3420' | 'ibm-2400' | 'stk-292x';
  /** Whether its commands and status are those of an IBM channel. */
  onChannel: boolean;
  layoutFor: (words: Words, emulator: Emulator | null) => Layout;
  fields: (reading: Reading) => Fields;
  facts: (reading: Reading, fields: Fields) => Fact[];
  diagnose: (reading: Reading, fields: Fields) => Diagnosis;
  recover?: (reading: Reading) => Recovery | null;
  /** Whether a bit that is on is an emulator's quirk. */
  isArtifact?: (reading: Reading, at: string) => boolean;
}

export interface RaisedFlag extends Sourced {
  at: string;
  name: string;
  kind: 'error' | 'status' | 'artifact';
  /** For an error: the cause, a consequence of it, or one more symptom. */
  role: 'cause' | 'consequence' | 'symptom' | null;
  meaning: string;
  cause: string | null;
  pages: readonly string[];
}

export interface Explanation extends Omit<Diagnosis, 'cause'> {
  verdict: 'decoded' | 'foreign' | 'ambiguous';
  family: FamilyId | null;
  candidates: FamilyId[];
  emulated: boolean;
  flags: RaisedFlag[];
  fields: Fields;
  facts: Fact[];
  recovery: Recovery | null;
}
