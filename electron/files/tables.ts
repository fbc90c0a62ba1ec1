/** Reads a table from a file of any kind that holds one. The content decides, never the extension. */
import type { FileRef } from '#shared/api/method.ts';
import { Problem } from '#shared/problem.ts';
import type { Aliases, Table } from '#shared/tables/table.ts';
import { readCsv, type OnSlice } from './csv.ts';
import { refuseBeyondMemory } from './memory.ts';
import { MEGABYTE, type Shelf } from './shelf.ts';
import { wholeText } from './whole-text.ts';

const LARGEST_TABLE = 200 * MEGABYTE;
const ZIP = 0x504b0304;
const OLD_OFFICE = 0xd0cf11e0;

const HEAP_BYTES = { row: 1000, value: 48, character: 4 };

/** About what a text comes to once it is read as rows. A brace begins a row of JSON. */
function heapFor(bytes: Buffer): number {
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++)
    counts[bytes[at] ?? 0] = (counts[bytes[at] ?? 0] ?? 0) + 1;
  const commonest = (characters: string) =>
    Math.max(...Array.from(Buffer.from(characters), (byte) => counts[byte] ?? 0));
  return (
    commonest('\n\r{') * HEAP_BYTES.row +
    commonest(',;\t|') * HEAP_BYTES.value +
    bytes.length * HEAP_BYTES.character
  );
}

export interface TableOptions {
  /** The headings to look for, which tell the separator or the sheet. */
  aliases: Aliases<string>;
  encoding: string | null;
  sheet?: string | null;
  /** For a caller that also takes JSON. */
  fromJson?: (text: string) => Table;
  onSlice?: OnSlice;
}

export async function readTable(
  shelf: Shelf,
  file: FileRef,
  { aliases, encoding, sheet = null, fromJson, onSlice }: TableOptions,
): Promise<Table> {
  const bytes = await shelf.read(file, LARGEST_TABLE, 'a table');
  const signature = bytes.length < 4 ? 0 : bytes.readUInt32BE();
  if (signature === ZIP)
    return (await import('./xlsx.ts')).readXlsx(bytes, file.name, aliases, sheet);
  if (signature === OLD_OFFICE) {
    throw new Problem(
      'invalid',
      `${file.name} is an old or password-protected Excel file: save it as xlsx or CSV.`,
    );
  }
  refuseBeyondMemory(file.name, heapFor(bytes), 'import it in parts');
  const { text, notes } = wholeText(bytes, file.name, encoding);
  const table =
    fromJson && /^\s*\{/.test(text)
      ? fromJson(text)
      : await readCsv(text, file.name, aliases, onSlice);
  if (table.rows.length === 0) throw new Problem('invalid', `${file.name} is empty.`);
  return { ...table, notes: [...notes, ...table.notes] };
}
