/** A made-up tape to try the Tapes screen on: IBM labels, card images, and one block flagged bad. */
import { ebcdicOf } from '#shared/ebcdic.ts';
import { ImageOutput } from './output.ts';

const BLOCKS = 24;
const CARDS = 20;
const BAD_BLOCK = 9;

const card = (text: string): string => text.padEnd(80);

const labels = (kind: string, blocks: number): string[] => [
  `${kind}1${'EXAMPLE.PARTS'.padEnd(17)}DEMO0100010001       79032 000000${String(blocks).padStart(6, '0')}LOADPOINT`,
  `${kind}2F016000008040EXAMPLE /STEP1         B`,
];

export function writeExample(path: string): void {
  const output = new ImageOutput(path, 'simh');
  const stock = (block: number) =>
    Array.from({ length: CARDS }, (_, at) => {
      const item = block * CARDS + at + 1;
      return card(
        `${String(item).padStart(6, '0')} EXAMPLE STOCK RECORD   BIN ${(item * 7) % 40}   ON HAND ${(item * 13) % 90}`,
      );
    }).join('');
  const files = [
    [`VOL1DEMO01${''.padEnd(31)}EXAMPLE`, ...labels('HDR', 0)].map(card),
    Array.from({ length: BLOCKS }, (_, block) => stock(block)),
    labels('EOF', BLOCKS).map(card),
    [],
  ];
  try {
    for (const blocks of files) {
      blocks.forEach((text, at) => {
        output.block(ebcdicOf(text), at === BAD_BLOCK);
      });
      output.mark();
    }
  } finally {
    output.close();
  }
}
