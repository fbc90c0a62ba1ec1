/** One thing that can be looked up: a bit, a routine, a part, a page of IBM's index. */
import type { Sourced } from '../origin.ts';

export const ARTICLE_KINDS = [
  'fault',
  'routine',
  'reject',
  'bit',
  'command',
  'register',
  'topic',
  'part',
  'map',
  'procedure',
  'tool',
  'chart',
  'theory',
  'task',
  'change',
] as const;
export type ArticleKind = (typeof ARTICLE_KINDS)[number];

export type ResultKind = ArticleKind | 'machine' | 'entry';

export const KIND_NAMES: Record<ResultKind, [one: string, many: string]> = {
  fault: ['Fault code', '292X fault codes'],
  routine: ['Routine', '292X routines'],
  reject: ['Reject code', '292X reject codes'],
  bit: ['Sense bit', 'Sense and status bits'],
  command: ['Command', 'Channel commands'],
  register: ['Register', '292X registers'],
  topic: ['IBM index', 'IBM symptom index'],
  part: ['Part', 'Parts and tools'],
  map: ['MAP', 'MAPs'],
  procedure: ['Procedure', 'Procedures'],
  tool: ['Calculator', 'Calculators and the site planner'],
  chart: ['Chart', 'Pin-outs, timing and charts'],
  theory: ['How it works', 'How it works'],
  task: ['PM task', 'PM tasks'],
  change: ['EC', 'Engineering changes'],
  machine: ['Machine', 'Machines'],
  entry: ['Log entry', 'Log entries'],
};

export interface SearchResult {
  kind: ResultKind;
  id: string;
  title: string;
  /** One line that tells it from its neighbours. */
  detail: string;
}

export interface Article extends SearchResult, Sourced {
  kind: ArticleKind;
  /** The codes and numbers that name it exactly. */
  keys: string[];
  /** The types or models that it applies to. Empty for all. */
  machines: readonly string[];
  text: string;
  facts: [label: string, text: string][];
  pages: readonly string[];
  related: { heading: string; links: Omit<SearchResult, 'detail'>[] }[];
  /** Searched, but not shown. */
  keywords: string;
}
