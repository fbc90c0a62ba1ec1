/** Reads what is in Decode's input, a slice at a time. */
import type { CaptureEvent } from '#shared/api/areas/decode.ts';
import type { FileRef } from '#shared/api/method.ts';
import type { Unread } from '#shared/capture/format.ts';
import { Tally } from '#shared/capture/patterns.ts';
import { Problem } from '#shared/problem.ts';
import type { FamilyId } from '#shared/sense/report.ts';
import { grouped } from '#shared/words.ts';
import { call } from '../../app/host.ts';

export interface DecodeInput {
  text: string;
  /** Read in place of the text, which stays. */
  file: FileRef | null;
  family: FamilyId | null;
  /** A command code or a whole CCW; status or a whole CSW. */
  command: string;
  status: string;
  /** The text as the simulator handed it over, if it did. */
  simulated: string | null;
}

export interface Capture {
  events: CaptureEvent[];
  unread: Unread[];
  faults: number;
  tally: Tally;
}

const MOST_EVENTS = 250_000;

function shortOrWhole(
  typed: string,
  name: string,
  digits: number,
  word: string,
): [short: string | null, whole: string | null] {
  const value = typed.replace(/\s/g, '').toUpperCase();
  if (!/^[0-9A-F]*$/.test(value) || ![0, digits, 16].includes(value.length)) {
    throw new Problem(
      'invalid',
      `The ${name} must be ${digits} hex digits, or the 16 of a whole ${word}.`,
    );
  }
  return value.length === 16 ? [null, value] : [value || null, null];
}

/** Null if there is nothing to read. */
export async function readCapture(
  input: DecodeInput,
  isCurrent: () => boolean,
  onProgress: (fraction: number) => void,
): Promise<Capture | null> {
  const { text, file, family } = input;
  if (!file && text.trim() === '') return null;
  const [command, ccw] = shortOrWhole(input.command, 'command', 2, 'CCW');
  const [status, csw] = shortOrWhole(input.status, 'status', 4, 'CSW');
  const opened = await call('decode.open', {
    source: file ? { file } : { text },
    family,
    command,
    ccw,
    status,
    csw,
  });
  const read: Capture = { events: [], unread: [], faults: 0, tally: new Tally() };
  while (isCurrent() && read.events.length + read.unread.length <= MOST_EVENTS) {
    const slice = await call('decode.next', opened);
    for (const line of slice.unread) read.unread.push(line);
    for (const event of slice.events) {
      read.events.push(event);
      if (event.fault) read.tally.count(event);
      read.faults += Number(event.fault);
    }
    if (slice.done) return read;
    if (isCurrent()) onProgress(slice.fraction);
  }
  await call('decode.close', opened);
  throw new Problem(
    'limit',
    `This log has more than the ${grouped(MOST_EVENTS)} reports that the screen can list: split it, or use the command line.`,
  );
}
