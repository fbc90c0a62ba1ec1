/** TPC: a 16-bit length, then the data padded to even. */
import { cutShort, damage, padding, type ImageFormat } from '../format.ts';

const HEADER = 2;
const END_OF_MEDIUM = 0xffff;

export const tpc: ImageFormat = {
  read(file, offset) {
    if (offset + HEADER > file.size) return damage('the file ends inside a length word');
    const length = file.uint16(offset);
    const start = offset + HEADER;
    if (length === 0) return { kind: 'mark', next: start };
    if (length === END_OF_MEDIUM) return { kind: 'end', next: start };
    if (start + length > file.size) return cutShort(file, start, length);
    return { kind: 'block', offset, next: start + length + (length % 2), length, flagged: false };
  },
  data: (file, { offset, length }) => file.bytes(offset + HEADER, length),
  startsAt: null,
  writer: () => ({
    block: (data) => [Uint8Array.of(data.length, data.length >> 8), data, padding(data.length)],
    mark: () => [new Uint8Array(HEADER)],
  }),
  largestBlock: END_OF_MEDIUM - 1,
  keepsFlags: false,
  keepsEmptyBlocks: false,
};
