import * as z from 'zod';
import { ARTICLE_KINDS, type Article, type SearchResult } from '../../reference/article.ts';
import type { MemoryMap, Part, Register } from '../../reference/schema.ts';
import { hexDigits } from '../../sense/report.ts';
import { method, optional } from '../method.ts';

const kind = z.enum(ARTICLE_KINDS);
/** Leaves out what does not apply to the machine in hand. */
const machine = optional(z.string());

export interface AddressMeaning {
  map: Pick<MemoryMap, 'id' | 'title' | 'machines'>;
  region: string | null;
  registers: Register[];
}

export const reference = {
  'reference.search': method({ text: z.string().max(500), kind: optional(kind), machine }).returns<{
    results: SearchResult[];
  }>(),
  'reference.list': method({ kind, machine }).returns<{ results: SearchResult[] }>(),
  'reference.article': method({ kind, id: z.string() }).returns<Article>(),
  'reference.parts': method({ machine: z.string() }).returns<{ parts: Part[] }>(),
  /** What lies at an address in each memory map. */
  'reference.address': method({ address: hexDigits(4) }).returns<{ meanings: AddressMeaning[] }>(),
};
