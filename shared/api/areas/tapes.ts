import * as z from 'zod';
import {
  IMAGE_FORMAT_IDS,
  type ImageFormatId,
  type Skipped,
  type Survey,
} from '../../tape/image.ts';
import { CHARACTER_SET_IDS } from '../../tape/text.ts';
import { fileRef, jobId, method, optional, type FileRef } from '../method.ts';

export interface BlockShown {
  number: number;
  /** Where it is in the image. */
  offset: number;
  length: number;
  flagged: boolean;
  /** Where in the block `data` begins. */
  from: number;
  /** In hex. */
  data: string;
}

export interface Made {
  file: FileRef;
  blocks: number;
  /** What the new file does not have of the old, in sentences. */
  dropped: string[];
  skipped: Skipped[];
}

/** How much of a block one call gives. */
export const BLOCK_PAGE_BYTES = 65536;

const imageFormat = z.enum(IMAGE_FORMAT_IDS);
const image = {
  file: fileRef,
  /** Told from the content if null. */
  format: optional(imageFormat),
  /** Whether to look for good records after damage. */
  salvage: z.boolean().default(false),
  job: jobId,
};

export const tapes = {
  'tapes.inspect': method({ ...image, hash: z.boolean().default(false) }).returns<Survey>(),
  /** Inspects, and remembers where each block is for `tapes.block`. */
  'tapes.open': method(image).returns<Survey>(),
  'tapes.block': method({
    file: fileRef,
    number: z.int().min(1),
    from: z.int().min(0).default(0),
  }).returns<BlockShown>(),
  'tapes.convert': method({ ...image, to: imageFormat }).returns<
    Made & { format: ImageFormatId; tapeMarks: number }
  >(),
  'tapes.extract': method({
    ...image,
    number: z.int().min(1),
    /** Null gives the bytes as they are. */
    text: optional(z.enum(CHARACTER_SET_IDS)),
    /** In place of the label's. */
    recordLength: optional(z.int().min(1)),
  }).returns<Made>(),
  /** A small labelled tape with one bad block. */
  'tapes.example': method({}).returns<FileRef>(),
};
