/** The lines of a log that are still wanted. Most are never looked at, so none is cut out until it is asked for. */

/** Some whole lines, each with its line feed. */
export interface Passage {
  text: string;
  /** Where each line begins, and then where the last one ends. */
  starts: number[];
  firstLine: number;
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
    starts.push(end + 1);
  return starts;
}

/**
 * A plain slice keeps all of its passage in memory, for as long as any report holds a part of it.
 * But a very long line is most of its passage anyway.
 */
const copied = (slice: string): string => (slice.length > 65_536 ? slice : ` ${slice}`.slice(1));

/** Mail programs put these for spaces. */
const ODD_BLANKS = /[\t\u00a0]/g;

export class Lines {
  /** The number of the last whole line. */
  last = 0;
  /** The start of the line after that. */
  unfinished = '';
  /** Each with the lines cut from it so far, since one reader after another may look ahead to the same. */
  #passages: (Passage & { cut: Map<number, string> })[] = [];

  /** Gives the lines that this text finishes. The one that was begun before comes apart, since joining would copy all the rest. */
  add(more: string): Passage[] {
    const isJoined = more.includes('\r') || this.unfinished.endsWith('\r');
    // A carriage return at the very end may be half of a CR LF.
    const text = isJoined ? (this.unfinished + more).replace(/\r\n|\r(?!$)/g, '\n') : more;
    const begun = isJoined ? '' : this.unfinished;
    const [first, end] = [text.indexOf('\n') + 1, text.lastIndexOf('\n') + 1];
    this.unfinished = end === 0 ? begun + text : text.slice(end);
    return end === 0
      ? []
      : [begun + text.slice(0, first), text.slice(first, end)].map((each) => this.#keep(each));
  }

  #keep(text: string): Passage {
    const passage = {
      text,
      starts: lineStarts(text),
      firstLine: this.last + 1,
      cut: new Map<number, string>(),
    };
    this.#passages.push(passage);
    this.last += passage.starts.length - 1;
    return passage;
  }

  at(line: number): string | undefined {
    const passage = this.#passages.findLast(({ firstLine }) => firstLine <= line);
    if (!passage || line > this.last) return undefined;
    const { text, starts, firstLine, cut } = passage;
    if (cut.has(line)) return cut.get(line);
    const slice = text.slice(starts[line - firstLine], (starts[line - firstLine + 1] ?? 0) - 1);
    return cut.set(line, copied(slice).replace(ODD_BLANKS, ' ')).get(line);
  }

  forgetBefore(line: number): void {
    this.#passages = this.#passages.filter(
      ({ firstLine, starts }) => firstLine + starts.length - 1 > line,
    );
  }
}
