/** Feeds a log of any size, piece by piece, to the reader of each format found in it. */
import { LOOKAHEAD_LINES, LogMessage } from './log-message.ts';
import { Problem } from '../problem.ts';
import type { FamilyId, Report } from '../sense/report.ts';
import {
  completeReport,
  type CaptureFormat,
  type Message,
  type Output,
  type Unread,
  type WaitingRoom,
} from './format.ts';

export interface Findings {
  reports: Report[];
  unread: Unread[];
}

export const LONGEST_LINE = 1_000_000;
/** How far apart the lines of one report may lie. */
const PATIENCE_LINES = 2000;

type Waiting = Map<string, { line: number; giveUp: () => void }>;

export class Scanner {
  readonly #trigger: RegExp;
  readonly #readers: { trigger: RegExp; read: (message: Message) => void }[];
  readonly #rooms: Waiting[] = [];
  #found: Findings = { reports: [], unread: [] };
  /** Whole lines not yet scanned, the number of the first, and the start of the line after them. */
  #lines: string[] = [];
  #firstLine = 1;
  #partialLine = '';

  constructor(formats: readonly CaptureFormat[], family: FamilyId | null) {
    this.#trigger = new RegExp(formats.map(({ trigger }) => trigger.source).join('|'), 'i');
    this.#readers = formats.map(({ name, trigger, reader }) => ({
      trigger: new RegExp(trigger.source, 'i'),
      read: reader(this.#outputFor(name, family)),
    }));
  }

  /** Gives what is now complete, in the order of the log. */
  push(text: string): Findings {
    let all = this.#partialLine + text;
    // A carriage return at the very end may be half of a CR LF.
    if (all.includes('\r')) all = all.replace(/\r\n|\r(?!$)/g, '\n');
    const lines = all.split('\n');
    this.#partialLine = lines.pop() ?? '';
    if (this.#partialLine.length > LONGEST_LINE) {
      const line = this.#firstLine + this.#lines.length + lines.length;
      throw new Problem(
        'limit',
        `Line ${line} is over a million characters long, so this is not a log.`,
      );
    }
    this.#lines = this.#lines.concat(lines);
    this.#scan(this.#lines.length - LOOKAHEAD_LINES);
    return this.#release();
  }

  end(): Findings {
    this.#lines.push(this.#partialLine);
    this.#scan(this.#lines.length);
    this.#giveUpBefore(Infinity);
    this.#firstLine = Infinity;
    return this.#release();
  }

  #scan(count: number): void {
    const lines = this.#lines;
    let index = 0;
    for (; index < count; index++) {
      if (this.#trigger.test(lines[index] ?? '')) index += this.#dispatch(index);
    }
    this.#lines = lines.slice(index);
    this.#firstLine += index;
    this.#giveUpBefore(this.#firstLine - PATIENCE_LINES);
  }

  /** Returns how many following lines the reader took. */
  #dispatch(index: number): number {
    const text = this.#lines[index] ?? '';
    const line = this.#firstLine + index;
    this.#giveUpBefore(line - PATIENCE_LINES);
    for (const { trigger, read } of this.#readers) {
      const start = text.search(trigger);
      if (start < 0) continue;
      const message = new LogMessage(this.#lines, index, line, start);
      read(message);
      return message.linesTaken;
    }
    return 0;
  }

  #giveUpBefore(line: number): void {
    for (const room of this.#rooms) {
      for (const waiting of room.values()) {
        if (waiting.line >= line) break;
        waiting.giveUp();
      }
    }
  }

  /** Holds back whatever comes after a report that is still waiting for its other half. */
  #release(): Findings {
    const oldest = this.#rooms.map((room) => room.values().next().value?.line ?? Infinity);
    const limit = Math.min(this.#firstLine, ...oldest);
    const split = <Item extends Unread | Report>(items: Item[]): [Item[], Item[]] => [
      items.filter(({ line }) => line < limit).sort((one, other) => one.line - other.line),
      items.filter(({ line }) => line >= limit),
    ];
    const [reports, laterReports] = split(this.#found.reports);
    const [unread, laterUnread] = split(this.#found.unread);
    this.#found = { reports: laterReports, unread: laterUnread };
    return { reports, unread };
  }

  #outputFor(format: string, family: FamilyId | null): Output {
    return {
      family,
      report: (parts) => this.#found.reports.push(completeReport(format, parts)),
      unread: (line, reason) => this.#found.unread.push({ line, reason }),
      waitingRoom: (onGiveUp) => this.#waitingRoom(onGiveUp),
    };
  }

  #waitingRoom<Item extends { line: number }>(onGiveUp: (item: Item) => void): WaitingRoom<Item> {
    const room = new Map<string, { line: number; item: Item; giveUp: () => void }>();
    this.#rooms.push(room);
    return {
      get: (key) => room.get(key)?.item,
      remove: (key) => room.delete(key),
      giveUp: (key) => room.get(key)?.giveUp(),
      put: (key, item) => {
        room.get(key)?.giveUp();
        const giveUp = () => {
          room.delete(key);
          onGiveUp(item);
        };
        room.set(key, { line: item.line, item, giveUp });
      },
    };
  }
}
