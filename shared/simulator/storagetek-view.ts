/** The 292X's panel, and what else of the drive can be seen. */
import type { Track } from '../sense/tracks.ts';
import type { SwitchPack } from '../workbench/dip-switches.ts';

export const LAMPS = [
  'READY',
  'SELECT',
  'EOT_BOT',
  'ONLINE',
  'MACH_CHK',
  'FILE_PROT',
  'SYS_SEL',
  '1600',
  '6250',
] as const;
export type Lamp = (typeof LAMPS)[number];

export const OPERATOR_KEYS = ['LOAD', 'UNLOAD', 'ONLINE', 'RESET', 'DENSITY'] as const;
export type OperatorKey = (typeof OPERATOR_KEYS)[number];

/** Each function shares a key with a hex digit. The manual's figure is lost, so the pairs are the project's. */
export const FUNCTION_KEYS = {
  ENTER_ADDR: 'A',
  DISP_ADDR: 'B',
  MOD_MEM: 'C',
  ENTER_PROBE: 'D',
  ENTER_DIAG: 'E',
} as const;

export const PAD_KEYS = [
  '0',
  '1',
  '2',
  '3',
  '4',
  '5',
  '6',
  '7',
  '8',
  '9',
  'A',
  'B',
  'C',
  'D',
  'E',
  'F',
  'ENTER',
  'CLEAR',
] as const;
export type PadKey = (typeof PAD_KEYS)[number];

export const SCREWS = {
  head: 'Head alignment screw',
  1: 'Capstan screw 1',
  2: 'Capstan screw 2',
  3: 'Capstan screw 3',
} as const;
export type Screw = `${keyof typeof SCREWS}`;

/** The signal at each +Dif Analog test point of the RD card. */
export interface ScopeView {
  /** Of the all-ones frequency. */
  periodMicroseconds: number;
  jitterMicroseconds: number;
  /** GCR's maintenance pattern has a second frequency, a third of the first. */
  hasLowFrequency: boolean;
  tracks: Record<Track, { volts: number; lagMicroseconds: number }>;
}

export interface StorageTekView {
  family: 'storagetek';
  interface: 'stk' | 'pertec';
  hasPower: boolean;
  display: string;
  isDisplayFlashing: boolean;
  /** What the display shows while a key is held down. Null lights every segment. */
  heldDisplay: string | null;
  lit: Lamp[];
  flashing: Lamp[];
  caption: string;
  /** Whether the shared keys are digits just now. */
  wantsDigits: boolean;
  faultCode: string | null;
  /** From 0, retracted, to 1. */
  arms: { upper: number; lower: number; areFree: boolean };
  isBlowerOn: boolean;
  wantsHand: boolean;
  speedIps: number;
  /** Where the tape runs on the upper guide: -1 is against the back flange, 1 the front edge. */
  tracking: number | null;
  screwTurns: Record<Screw, number>;
  /** Null while no recorded tape is passing the head. */
  scope: ScopeView | null;
  /** For each pack that this drive has, its switches from 1 up: "1" is OFF. */
  switches: Partial<Record<SwitchPack, string>>;
  /** The interface lines that are asserted. */
  lines: string[];
  cache: { mode: string; records: number } | null;
}
