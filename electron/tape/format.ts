/** What each image format provides. A new one is a file in formats/ and a line in formats/index.ts. */
import { grouped } from '#shared/words.ts';
import type { ImageFile } from './image-file.ts';

export interface Block {
  kind: 'block';
  offset: number;
  next: number;
  length: number;
  /** Read from the real tape with an error. */
  flagged: boolean;
  /** The data, where it had to be unpacked to learn its length. */
  unpacked?: Buffer;
}

export type Item =
  | Block
  | { kind: 'mark'; next: number }
  /** An erase gap, or a record that is about the image and was never on tape. `what` is its name. */
  | { kind: 'extra'; next: number; what: string }
  | { kind: 'end'; next: number }
  /** `next` is where the next record is, if the damage leaves that certain. */
  | { kind: 'damage'; next: number | null; reason: string };

export interface ImageWriter {
  /** Throws if the format cannot hold the data. */
  block: (data: Uint8Array, flagged: boolean) => Uint8Array[];
  mark: () => Uint8Array[];
}

export interface ImageFormat {
  read: (file: ImageFile, offset: number) => Item;
  data: (file: ImageFile, block: Block) => Buffer;
  /** Whether a record surely starts here. Null where the format has nothing to tell one by. */
  startsAt: ((file: ImageFile, offset: number) => boolean) | null;
  writer: () => ImageWriter;
  largestBlock: number;
  keepsFlags: boolean;
  keepsEmptyBlocks: boolean;
}

export const damage = (reason: string, next: number | null = null): Item => ({
  kind: 'damage',
  next,
  reason,
});

export const cutShort = (file: ImageFile, offset: number, length: number): Item =>
  damage(
    `the record claims ${grouped(length)} bytes, but only ${grouped(file.size - offset)} are left in the file`,
  );

export const tooLong = (limit: number): string =>
  `the block is longer than the limit of ${grouped(limit)} bytes`;

export const padding = (length: number): Uint8Array => new Uint8Array(length % 2);
