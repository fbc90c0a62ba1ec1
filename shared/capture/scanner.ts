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
/** Every trigger is tried this far in. Beyond, a format that has not appeared is looked for by its clue. */
const EARLY_LINES = 10_000;
/** How far apart the lines of one report may lie. */
const PATIENCE_LINES = 2000;

interface Reader {
  trigger: RegExp;
  read: (message: Message) => void;
  clue: RegExp | null;
  isInUse: boolean;
  /** The last line of the last piece that held its trigger. Trying a whole piece first spares trying each line. */
  seenUpTo: number;
}

type Waiting = Map<string, { line: number; giveUp: () => void }>;

export class Scanner {
  readonly #readers: Reader[];
  readonly #rooms: Waiting[] = [];
  #found: Findings = { reports: [], unread: [] };
  /** Whole lines not yet scanned, the number of the first, and the start of the line after them. */
  #lines: string[] = [];
  #firstLine = 1;
  #partialLine = '';

  constructor(formats: readonly CaptureFormat[], family: FamilyId | null) {
    this.#readers = formats.map(({ name, trigger, reader, clue }) => ({
      trigger: new RegExp(trigger.source, 'im'),
      read: reader(this.#outputFor(name, family)),
      clue,
      isInUse: false,
      seenUpTo: 0,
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
    if (lines.length > 0) this.#add(lines, all);
    this.#scan(this.#lines.length - LOOKAHEAD_LINES);
    return this.#release();
  }

  end(): Findings {
    this.#add([this.#partialLine], this.#partialLine);
    this.#scan(this.#lines.length);
    this.#giveUpBefore(Infinity);
    this.#firstLine = Infinity;
    return this.#release();
  }

  #add(lines: string[], text: string): void {
    this.#lines = this.#lines.concat(lines);
    const isEarly = this.#firstLine <= EARLY_LINES;
    const readers = this.#readers.filter(({ clue }) => isEarly || clue);
    const clues = readers.flatMap(({ clue, isInUse }) => (clue && !isInUse ? [clue.source] : []));
    const mayHaveMore = isEarly || new RegExp(clues.join('|')).test(text);
    for (const reader of readers) {
      if ((reader.isInUse || mayHaveMore) && reader.trigger.test(text))
        reader.seenUpTo = this.#firstLine + this.#lines.length;
    }
  }

  #scan(count: number): void {
    const lines = this.#lines;
    const readers = this.#readers.filter(({ seenUpTo }) => seenUpTo >= this.#firstLine);
    let index = 0;
    for (; index < count; index++) {
      const line = this.#firstLine + index;
      for (const reader of readers) {
        const start = (lines[index] ?? '').search(reader.trigger);
        if (start < 0) continue;
        this.#giveUpBefore(line - PATIENCE_LINES);
        const message = new LogMessage(lines, index, line, start);
        reader.isInUse = true;
        reader.read(message);
        index += message.linesTaken;
        break;
      }
    }
    this.#lines = lines.slice(index);
    this.#firstLine += index;
    this.#giveUpBefore(this.#firstLine - PATIENCE_LINES);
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
