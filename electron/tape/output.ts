/** Writes images, and plain files, in large pieces. */
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { Problem, messageOf } from '#shared/problem.ts';
import { IMAGE_FORMATS, type ImageFormatId } from '#shared/tape/image.ts';
import { countOf, grouped } from '#shared/words.ts';
import type { ImageWriter } from './format.ts';
import { FORMATS } from './formats/index.ts';

const FLUSH_BYTES = 1 << 20;

export class Output {
  readonly #descriptor: number;
  #pieces: Uint8Array[] = [];
  #held = 0;

  constructor(path: string) {
    this.#descriptor = openSync(path, 'w');
  }

  write(...pieces: Uint8Array[]): void {
    for (const piece of pieces) this.#held += piece.length;
    this.#pieces.push(...pieces);
    if (this.#held >= FLUSH_BYTES) this.#flush();
  }

  #flush(): void {
    const bytes = Buffer.concat(this.#pieces);
    [this.#pieces, this.#held] = [[], 0];
    writeFileSync(this.#descriptor, bytes);
  }

  close(): void {
    try {
      this.#flush();
    } finally {
      closeSync(this.#descriptor);
    }
  }
}

/** Keeps count of what the format has no place for. Data that it cannot hold is refused. */
export class ImageOutput extends Output {
  blocks = 0;
  readonly #format: ImageFormatId;
  readonly #writer: ImageWriter;
  #lostFlags = 0;
  #lostEmpty = 0;

  constructor(path: string, format: ImageFormatId) {
    super(path);
    this.#format = format;
    this.#writer = FORMATS[format].writer();
  }

  block(data: Uint8Array, flagged = false): void {
    const { keepsFlags, keepsEmptyBlocks } = FORMATS[this.#format];
    if (flagged && !keepsFlags) this.#lostFlags++;
    if (data.length === 0 && !keepsEmptyBlocks && !(flagged && keepsFlags)) this.#lostEmpty++;
    else {
      this.write(...this.#piecesOf(data, flagged));
      this.blocks++;
    }
  }

  #piecesOf(data: Uint8Array, flagged: boolean): Uint8Array[] {
    const { largestBlock } = FORMATS[this.#format];
    try {
      if (data.length > largestBlock)
        throw new Error(
          `it has ${grouped(data.length)} bytes, and the format holds at most ${grouped(largestBlock)}`,
        );
      return this.#writer.block(data, flagged);
    } catch (error) {
      const number = this.blocks + this.#lostEmpty + 1;
      throw new Problem(
        'invalid',
        `Block ${grouped(number)} cannot be written as ${IMAGE_FORMATS[this.#format].name}: ${messageOf(error)}.`,
      );
    }
  }

  mark(): void {
    this.write(...this.#writer.mark());
  }

  get dropped(): string[] {
    const { name } = IMAGE_FORMATS[this.#format];
    return [
      this.#lostFlags > 0 &&
        `${name} has no error flag: ${countOf(this.#lostFlags, 'bad block')} will look good.`,
      this.#lostEmpty > 0 &&
        `${name} cannot hold a block of no bytes: ${grouped(this.#lostEmpty)} left out.`,
    ].filter((sentence) => sentence !== false);
  }
}
