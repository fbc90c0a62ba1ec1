import { defineStore } from 'pinia';
import { reactive, ref, shallowRef, watch } from 'vue';
import type { CaptureEvent, Finding } from '#shared/api/areas/decode.ts';
import type { FileRef } from '#shared/api/method.ts';
import type { Unread } from '#shared/capture/format.ts';
import { Tally } from '#shared/capture/patterns.ts';
import { Problem, messageOf } from '#shared/problem.ts';
import type { FamilyId, Report } from '#shared/sense/report.ts';
import { grouped } from '#shared/words.ts';
import { keepDraft, loadDraft } from '../../app/drafts.ts';
import { call } from '../../app/host.ts';

export interface DecodeInput {
  text: string;
  /** Read in place of the text, which stays. */
  file: FileRef | null;
  family: FamilyId | null;
  /** A command code or a whole CCW; status or a whole CSW. */
  command: string;
  status: string;
}

export interface Capture {
  events: CaptureEvent[];
  unread: Unread[];
  faults: number;
  tally: Tally;
}

const MOST_EVENTS = 250_000;
const LONGEST_DRAFT = 1_000_000;
/** Long enough that half a byte is not complained of while it is being typed. */
const ERROR_DELAY_MS = 500;
const DRAFT = '/decode';
const BLANK: DecodeInput = { text: '', file: null, family: null, command: '', status: '' };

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

export const useDecode = defineStore('decode', () => {
  const input = reactive({ ...BLANK });
  const capture = shallowRef<Capture | null>(null);
  const selected = shallowRef<CaptureEvent | null>(null);
  /** The capture that others are compared with. It outlives the input that it came from. */
  const pinned = shallowRef<{ report: Report; finding: Finding } | null>(null);
  const [error, fraction] = [ref(''), ref<number | null>(null)];
  let turn = 0;

  async function readAll(isCurrent: () => boolean): Promise<Capture | null> {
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
      if (isCurrent()) fraction.value = slice.fraction;
    }
    await call('decode.close', opened);
    throw new Problem(
      'limit',
      `This log has more than the ${grouped(MOST_EVENTS)} reports that the screen can list: split it, or use the command line.`,
    );
  }

  async function read(): Promise<void> {
    const mine = ++turn;
    const isCurrent = () => mine === turn;
    let [result, failure]: [Capture | null, string] = [null, ''];
    try {
      result = await readAll(isCurrent);
    } catch (problem) {
      failure = messageOf(problem);
      if (!input.file) await new Promise((resolve) => setTimeout(resolve, ERROR_DELAY_MS));
    }
    if (!isCurrent()) return;
    const { events = [] } = result ?? {};
    const before = selected.value;
    selected.value =
      events.find(({ line, sense }) => line === before?.line && sense === before.sense) ??
      events.find(({ fault }) => fault) ??
      events[0] ??
      null;
    [capture.value, error.value, fraction.value] = [result, failure, null];
  }

  watch(input, () => {
    keepDraft(DRAFT, '', {
      ...input,
      file: null,
      text: input.text.length > LONGEST_DRAFT ? '' : input.text,
    });
    return read();
  });

  void loadDraft<DecodeInput>(DRAFT).then((kept) => turn === 0 && Object.assign(input, kept));

  function replaceInput(given: Partial<DecodeInput>): void {
    Object.assign(input, BLANK, given.file ? { text: input.text } : {}, given);
  }

  return { input, capture, selected, pinned, error, fraction, replaceInput };
});
