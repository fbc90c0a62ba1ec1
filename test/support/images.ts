/** Tape images built byte by byte from the formats' descriptions, without the code under test. */
import { deflateSync } from 'node:zlib';

export const MARK = null;
export const word = (value) => Buffer.from(Uint32Array.of(value).buffer);
const half = (value) => Buffer.from(Uint16Array.of(value).buffer);
const pad = (data) => Buffer.alloc(data.length % 2, 0xee);

export const simhRecord = (data, kind = 0) =>
  Buffer.concat([
    word(data.length + kind * 2 ** 28),
    data,
    pad(data),
    word(data.length + kind * 2 ** 28),
  ]);
export const awsHeader = (length, previous, flags) =>
  Buffer.concat([half(length), half(previous), half(flags)]);

function aws(items, segment, pack) {
  let previous = 0;
  const header = (length, flags) => awsHeader(length, [previous, (previous = length)][0], flags);
  return items.flatMap((item) => {
    if (item === MARK) return [header(0, 0x40)];
    const body = pack ? deflateSync(item) : item;
    const count = Math.ceil(body.length / segment);
    return Array.from({ length: count }, (_, at) => {
      const piece = body.subarray(at * segment, (at + 1) * segment);
      return [header(piece.length, (at === 0) * 0x80 + (at === count - 1) * 0x20 + pack), piece];
    }).flat();
  });
}

const BUILDERS = {
  simh: (items) => items.map((item) => (item ? simhRecord(item) : word(0))),
  e11: (items) =>
    items.flatMap((item) => (item ? [word(item.length), item, word(item.length)] : [word(0)])),
  tpc: (items) =>
    items.flatMap((item) => (item ? [half(item.length), item, pad(item)] : [half(0)])),
  p7b: (items) =>
    items.map((item) =>
      item ? Buffer.from([item[0] | 0x80, ...item.subarray(1)]) : Buffer.of(0x8f),
    ),
  aws: (items) => aws(items, 4096, 0),
  het: (items) => aws(items, 4096, 1),
};
export const FORMATS = Object.keys(BUILDERS);
export const imageOf = (format, items) => Buffer.concat(BUILDERS[format](items));

/** Seven-track characters with even parity, which every format can hold. */
export const cards = (length, seed = 1) =>
  Buffer.from(
    Array.from(
      { length },
      (_, at) => [0x03, 0x41, 0x11, 0x22, 0x71, 0x35, 0x50][(at * seed + (at >> 3)) % 7],
    ),
  );

export const ITEMS = [
  cards(80),
  cards(81, 2),
  MARK,
  MARK,
  cards(9001, 3),
  cards(80, 4),
  cards(80, 5),
  MARK,
  cards(14),
];
