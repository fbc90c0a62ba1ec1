import type { Hardware } from './hardware.ts';

export const CACHE_BYTES = 256 * 1024;

/** The 2925's buffer memory, which wraps round. */
export class CacheMemory {
  readonly #cells = new Uint8Array(CACHE_BYTES);
  readonly #hardware: () => Hardware;

  constructor(hardware: () => Hardware) {
    this.#hardware = hardware;
  }

  /** Writes some bytes, and gives what reads back from those cells. */
  through(address: number, data: Uint8Array): Uint8Array {
    const cells = this.#cells;
    const head = data.subarray(0, CACHE_BYTES - address);
    const tail = data.subarray(head.length);
    cells.set(head, address);
    cells.set(tail);
    const { badCacheCell: stuck, coupledCacheCell: coupled } = this.#hardware();
    if (stuck) cells[stuck.address] = (cells[stuck.address] ?? 0) | stuck.mask;
    if (coupled)
      cells[coupled.address] =
        ((cells[coupled.address] ?? 0) & ~coupled.mask) |
        ((cells[coupled.address - 1] ?? 0) & coupled.mask);
    const back = new Uint8Array(data.length);
    back.set(cells.subarray(address, address + head.length));
    back.set(cells.subarray(0, tail.length), head.length);
    return back;
  }
}
