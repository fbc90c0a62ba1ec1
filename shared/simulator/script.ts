/** The lines of a simulator script. docs/simulator.md lists the verbs. */

export interface ScriptLine {
  /** From 1. */
  line: number;
  text: string;
  verb: string;
  words: string[];
}

/** A word may be in quotes, for a path with blanks or a # in it. */
export function parseLine(typed: string, line = 1): ScriptLine | null {
  const all = typed.match(/"[^"]*"|\S+/g) ?? [];
  const comment = all.findIndex((word) => word.startsWith('#'));
  const kept = comment < 0 ? all : all.slice(0, comment);
  const [verb, ...words] = kept.map((word) => word.replace(/^"(.*)"$/, '$1'));
  return verb === undefined
    ? null
    : { line, text: kept.join(' '), verb: verb.toLowerCase(), words };
}

export const parseScript = (text: string): ScriptLine[] =>
  text.split(/\r\n?|\n/).flatMap((typed, index) => parseLine(typed, index + 1) ?? []);

/** The reels that need no image. */
export const STOCK_REELS = {
  scratch: 'Blank scratch tape',
  good: 'Your own known-good scratch tape',
  written: 'A tape written on another drive',
  skew: 'Master skew tape',
  short: 'A short blank tape of 60 feet',
} as const;
export type StockReel = keyof typeof STOCK_REELS;
export const isStockReel = (name: string): name is StockReel => Object.hasOwn(STOCK_REELS, name);

const MOUNT_OPTION = /^(no-ring|ring|density=.*)$/i;

/** The reel or image that a `mount` or `save` line names, and the options after it. */
export function reelOf({ words }: Pick<ScriptLine, 'words'>): { name: string; options: string[] } {
  const end = words.findLastIndex((word) => !MOUNT_OPTION.test(word)) + 1;
  return { name: words.slice(0, end).join(' '), options: words.slice(end) };
}

export const quoted = (word: string): string => (/[\s#]/.test(word) ? `"${word}"` : word);
