/** Reads text that may be a log, typed hex, or a mail with both in it. */
import type { FamilyId } from '../sense/report.ts';
import { BARE_HEX } from './formats/bare-hex.ts';
import { FORMATS } from './formats/index.ts';
import { Scanner, type Findings } from './scanner.ts';
import { isMeantAsHex, readTypedHex } from './typed-hex.ts';

/** Text longer than this is taken to be a log. */
const LONGEST_TYPED = 32_768;

const joined = (first: Findings, second: Findings): Findings => ({
  reports: [...first.reports, ...second.reports],
  unread: [...first.unread, ...second.unread],
});

export class TextReader {
  readonly #family: FamilyId | null;
  readonly #scanner: Scanner;
  /** The text so far, while it is short enough to have been typed. */
  #held: string | null = '';

  constructor(family: FamilyId | null) {
    this.#family = family;
    this.#scanner = new Scanner(FORMATS, family);
  }

  push(text: string): Findings {
    if (this.#held === null) return this.#scanner.push(text);
    const all = this.#held + text;
    this.#held = all.length > LONGEST_TYPED ? null : all;
    return this.#scanner.push(this.#held === null ? all : '');
  }

  end(): Findings {
    const text = this.#held ?? '';
    const found = joined(this.#scanner.push(text), this.#scanner.end());
    const hasMessages = found.reports.some(({ format }) => format !== BARE_HEX.name);
    if (hasMessages || !isMeantAsHex(text)) return found;
    try {
      return { reports: readTypedHex(text, this.#family), unread: [] };
    } catch (problem) {
      // A few words around whole captures are a covering note, not a slip.
      const hasWords = /\b[A-Z]*[G-NP-WYZ][A-Z]*\b/i.test(text);
      if (hasWords && found.reports.length + found.unread.length > 0) return found;
      throw problem;
    }
  }
}

export function readText(text: string, family: FamilyId | null = null): Findings {
  const reader = new TextReader(family);
  return joined(reader.push(text), reader.end());
}
