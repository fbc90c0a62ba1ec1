/** What the command groups share: how an action gets its terminal, and how options and tables are written. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Terminal } from './terminal.ts';

/** Adds a group's commands. `terminal` may be called once the arguments are parsed. */
export type CommandGroup = (program: Command, terminal: () => Terminal) => void;

export const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

export const hexOption =
  (digits: number) =>
  (text: string): string => {
    const value = text.replace(/^0x|^x'|'$|\s/gi, '').toUpperCase();
    if (!new RegExp(`^[0-9A-F]{${digits}}$`).test(value))
      throw new InvalidArgumentError(`It must be ${digits} hex digits.`);
    return value;
  };

export function countOption(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new InvalidArgumentError('It must be a whole number from 1 up.');
  return Number(text);
}

export const seedOption = (): Option =>
  new Option('--seed <n>', 'another run of luck for intermittent faults')
    .default(0)
    .argParser((text) => {
      if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
      return Number(text);
    });

/** Columns of text, the last of which runs free. */
export function table(rows: readonly (readonly string[])[]): string {
  const flat = rows.map((row) => row.map((cell) => cell.replace(/\s+/g, ' ')));
  const widths =
    flat[0]?.map((_, column) =>
      flat.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
    ) ?? [];
  return flat
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export const indented = (text: string, spaces = 2): string =>
  text.replace(/^(?=.)/gm, ' '.repeat(spaces));
