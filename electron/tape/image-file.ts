import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { Problem } from '#shared/problem.ts';

const WINDOW_BYTES = 256 * 1024;
/** After a jump longer than this, reading ahead would fetch mostly data that is jumped over again. */
const LONG_JUMP = 8 * 1024;
const GLANCE_BYTES = 128;

/** An image, open for reading only, seen through a window that follows the reader. */
export class ImageFile {
  readonly name: string;
  readonly size: number;
  /** Valid from the index that `reach` gives, until its next call. */
  readonly window = Buffer.allocUnsafe(WINDOW_BYTES);
  readonly #descriptor: number;
  #start = 0;
  #end = 0;
  #lastAsked = 0;

  constructor(path: string, name: string) {
    this.name = name;
    this.#descriptor = openSync(path, 'r');
    const stats = fstatSync(this.#descriptor);
    this.size = stats.size;
    if (stats.isFile()) return;
    this.close();
    throw new Problem(
      'invalid',
      `Cannot read ${name}: it is ${stats.isDirectory() ? 'a folder' : 'not a plain file'}.`,
    );
  }

  #fill(buffer: Buffer, offset: number, length: number): void {
    for (let done = 0; done < length;) {
      const read = readSync(this.#descriptor, buffer, done, length - done, offset + done);
      if (read === 0)
        throw new Problem('system', `${this.name} became shorter while it was being read.`);
      done += read;
    }
  }

  /** Brings some bytes into the window, and gives the index of the first. They must lie within the file. */
  reach(offset: number, length: number): number {
    if (offset < this.#start || offset + length > this.#end) {
      const ahead = Math.abs(offset - this.#lastAsked) > LONG_JUMP ? GLANCE_BYTES : WINDOW_BYTES;
      const count = Math.min(Math.max(length, ahead), this.size - offset);
      this.#fill(this.window, offset, count);
      this.#start = offset;
      this.#end = offset + count;
    }
    this.#lastAsked = offset;
    return offset - this.#start;
  }

  uint16(offset: number): number {
    return this.window.readUInt16LE(this.reach(offset, 2));
  }

  uint32(offset: number): number {
    return this.window.readUInt32LE(this.reach(offset, 4));
  }

  /** A copy, which stops at the end of the file. */
  bytes(offset: number, wanted: number): Buffer {
    const length = Math.max(Math.min(wanted, this.size - offset), 0);
    const copy = Buffer.allocUnsafe(length);
    if (length > LONG_JUMP) this.#fill(copy, offset, length);
    else if (length > 0) {
      const at = this.reach(offset, length);
      this.window.copy(copy, 0, at, at + length);
    }
    return copy;
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}
