/** LOGREC's outboard record (OBR): what MVS keeps on disk about a device error. */
import { textOfEbcdic } from '../ebcdic.ts';
import { hexOfBytes } from '../hex.ts';
import type { Evidence } from '../sense/report.ts';
import type { ReportParts } from './format.ts';

const OBR = 0x30;
const SHORT_RECORD = 0x20;
const HEADER_BYTES = 24;
const FIXED_BYTES = 64;
const DISK_CLASS = '20';
const DEVICES: Readonly<Record<string, Evidence['device']>> = {
  '8001': 'ibm-2400',
  '8003': 'ibm-3420',
};
/** The 3410 shares the 3420's device type, but has only nine sense bytes. */
const SENSE_BYTES_OF_3410 = 9;

export type ObrResult =
  | { length: number; parts: Omit<ReportParts, 'line'> }
  | { length: number; reason: string }
  /** More bytes are needed. */
  | { length: null };

const PACKED_DATE_AND_TIME = /^0([01])(\d\d)([0-3]\d\d)[CF]([0-2]\d)([0-5]\d)([0-5]\d)\d\d$/;

/** "YYYY-MM-DD hh:mm:ss" if an OBR's header starts here. */
export function obrTimeAt(bytes: Uint8Array, start: number): string | null {
  if (bytes[start] !== OBR || (bytes[start + 8] ?? 2) > 1) return null;
  const packed = PACKED_DATE_AND_TIME.exec(hexOfBytes(bytes.subarray(start + 8, start + 16)));
  if (!packed) return null;
  const [, century, year, day, ...time] = packed;
  const date = new Date(Date.UTC(1900 + Number(century) * 100 + Number(year), 0, Number(day)));
  return `${date.toISOString().slice(0, 10)} ${time.join(':')}`;
}

export function readObr(record: Uint8Array): ObrResult {
  if (record.length >= HEADER_BYTES && (record[3] ?? 0) & SHORT_RECORD) {
    return {
      length: HEADER_BYTES,
      reason: 'This is a short OBR record, which holds counters but no sense bytes.',
    };
  }
  if (record.length < FIXED_BYTES) return { length: null };
  const digits = (start: number, length: number) =>
    hexOfBytes(record.subarray(start, start + length));
  const text = (start: number, length: number) =>
    /^[\w$#@*-]+/.exec(textOfEbcdic(record.subarray(start, start + length)))?.[0] ?? null;

  const senseStart = FIXED_BYTES + 8 * (record[48] ?? 0) + (record[56] ?? 0);
  const senseBytes = parseInt(digits(62, 2), 16);
  if (senseBytes === 0 || senseBytes > 64) {
    return {
      length: FIXED_BYTES,
      reason: `This OBR record gives its sense a length of ${senseBytes} bytes.`,
    };
  }
  if (record.length < senseStart + senseBytes) return { length: null };

  const type = digits(54, 2);
  const is3410 = type === '8003' && senseBytes <= SENSE_BYTES_OF_3410;
  const parts = {
    sense: digits(senseStart, senseBytes),
    time: obrTimeAt(record, 0),
    job: text(24, 8),
    ccw: digits(32, 8),
    csw: digits(40, 8),
    command: digits(32, 1),
    status: digits(44, 2),
    address: digits(57, 3).replace(/^0{1,3}/, ''),
    volume: record[48] ? text(64, 6) : null,
    device: (is3410 ? null : DEVICES[type]) ?? (type.startsWith(DISK_CLASS) ? 'disk' : 'other'),
  };
  return { length: senseStart + senseBytes, parts };
}
