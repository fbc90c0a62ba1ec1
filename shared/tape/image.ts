/** What is known about a tape image once it has been read through. */
import type { ModeId } from '../recording/modes.ts';
import type { Label } from './labels.ts';

export const IMAGE_FORMATS = {
  simh: { name: 'SIMH', extension: 'tap' },
  e11: { name: 'E11', extension: 'e11' },
  tpc: { name: 'TPC', extension: 'tpc' },
  p7b: { name: 'P7B', extension: 'p7b' },
  aws: { name: 'AWS', extension: 'aws' },
  het: { name: 'HET', extension: 'het' },
} as const;
export type ImageFormatId = keyof typeof IMAGE_FORMATS;
export const IMAGE_FORMAT_IDS = Object.keys(IMAGE_FORMATS) as ImageFormatId[];

/** The run of blocks before a tape mark, or after the last one. */
export interface TapeFile {
  blocks: number;
  min: number;
  max: number;
  bytes: number;
}

export interface Damage {
  offset: number;
  reason: string;
}

export interface Skipped extends Damage {
  /** Where reading went on. Null if nothing more was found. */
  resumedAt: number | null;
  /** How many blocks came before it. */
  afterBlock: number;
}

export interface Survey {
  format: ImageFormatId;
  blocks: number;
  tapeMarks: number;
  bytes: number;
  files: TapeFile[];
  /** Those that the image flags as read with an error. Blocks and files count from 1. */
  errorBlocks: number[];
  dataSha256: string | null;
  /** The first damage. Reading stops there unless it is told to salvage. */
  damage: Damage | null;
  skipped: Skipped[];
  labels: (Label & { file: number; block: number })[];
  feet: Record<ModeId, number>;
  /** What else the image holds, in sentences. */
  notes: string[];
}

export const damageInWords = ({ offset, reason }: Damage): string =>
  `Damaged at byte ${offset}: ${reason}.`;

/** For a file that is to be written. One that is read is never judged by its name. */
export const formatOfExtension = (extension: string): ImageFormatId | undefined =>
  IMAGE_FORMAT_IDS.find((id) =>
    [`.${id}`, `.${IMAGE_FORMATS[id].extension}`].includes(extension.toLowerCase()),
  );
