/** HET's two compression methods, each held to a limit. */
import { inflateSync } from 'node:zlib';
import bunzip from 'seek-bzip';

let scratch = Buffer.alloc(0);

function unpackBzip2(packed: Buffer, limit: number): Buffer {
  if (scratch.length < limit) scratch = Buffer.allocUnsafe(limit);
  let [taken, made] = [0, 0];
  const readByte = (): number => {
    const byte = packed[taken++];
    if (byte === undefined) throw new Error('The data ends early.');
    return byte;
  };
  bunzip.decode(
    {
      readByte,
      read(buffer, offset, length) {
        for (let at = 0; at < length; at++) buffer[offset + at] = readByte();
        return length;
      },
    },
    {
      writeByte(byte) {
        if (made === limit) throw new RangeError('The data is too long.');
        scratch[made++] = byte;
      },
    },
  );
  return Buffer.from(scratch.subarray(0, made));
}

export function unpack(
  packed: Buffer,
  method: 'zlib' | 'bzip2',
  limit: number,
): Buffer | 'too-long' | 'broken' {
  try {
    return method === 'zlib'
      ? inflateSync(packed, { maxOutputLength: limit })
      : unpackBzip2(packed, limit);
  } catch (error) {
    return error instanceof RangeError ? 'too-long' : 'broken';
  }
}
