import type { Article } from '#shared/reference/article.ts';
import { CALCULATORS } from '#shared/workbench/calculators/index.ts';
import { CHARTS, THEORY } from '../../content/index.ts';
import { article } from './article.ts';

export const workbenchArticles = (): Article[] => [
  article({
    kind: 'tool',
    id: 'planner',
    title: 'Site planner',
    detail: 'The configuration worksheet, checked',
    keywords: 'configuration cables terminators switching installation',
    pages: ['90-040'],
    machines: ['3420', '3803'],
    origin: 'manual',
    source: '3803/3420 MLM 90-040',
  }),
  article({
    kind: 'tool',
    id: 'micro',
    title: 'Microinstructions',
    detail: 'Assemble, disassemble, and read the lamps',
    keywords: 'ALU ROS patch microcode assembler',
    pages: ['52-101'],
    machines: ['3803'],
    origin: 'manual',
    source: '3803/3420 MLM section 52',
  }),
  ...CALCULATORS.map(({ id, title, source, machines, inputs }) =>
    article({
      kind: 'tool',
      id,
      title,
      detail: source,
      machines,
      keys: [id],
      keywords: `calculator ${inputs.map(({ label }) => label).join(' ')}`,
      origin: 'manual',
      source,
    }),
  ),
  ...CHARTS.map(({ id, title, machines, rows, origin, source }) =>
    article({
      kind: 'chart',
      id,
      title,
      detail: source,
      machines,
      keywords: rows.flat().join(' '),
      origin,
      source,
    }),
  ),
  ...THEORY.map(({ id, title, machines, paragraphs, origin, source }) =>
    article({
      kind: 'theory',
      id,
      title,
      detail: machines.join(', '),
      machines,
      text: paragraphs.join('\n'),
      origin,
      source,
    }),
  ),
];
