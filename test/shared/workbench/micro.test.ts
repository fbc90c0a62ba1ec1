import { expect, test } from 'vitest';
import { assemble } from '#shared/workbench/assembler.ts';
import { disassemble } from '#shared/workbench/disassembler.ts';

/** The object code of the two patch listings in MLM section 52. */
const PATCHES = {
  1: 'C400 62DE 4828 3B8C 6380 3A82 632B D981 2085 6338 0202 4228 A202 2187 0200 4828 6384 633A 4828 2B82 6337 8520 D50C 34AA 20AA 4642 14EB 5441 6296 1348 5322',
  2: '1600 1300 0200 1500 D708 615C 6744 0083 8402 63C0 4428 3AC4 3BCE 63C1 0002 4060 000A 4024 0000 A000 4024 A024 21CB 4050 6370',
};

const textOf = (word, alu) => disassemble(parseInt(word, 16), alu).text;
const wordsOf = (source, alu = 1) =>
  assemble(source, alu)
    .map(({ word }) => word)
    .join(' ');

test.each([
  [1, 31],
  [2, 25],
])('the patches of ALU%i, %i words, round-trip', (alu, count) => {
  const words = PATCHES[alu].split(' ');
  expect(words).toHaveLength(count);
  expect(wordsOf(words.map((word) => textOf(word, alu)).join('\n'), alu)).toBe(PATCHES[alu]);
});

test.each([1, 2])(
  'all 65,536 words of ALU%i round-trip',
  (alu) => {
    for (let first = 0; first < 0x10000; first += 0x800) {
      const words = Array.from({ length: 0x800 }, (_, at) => first + at);
      const source = words.map((word) => disassemble(word, alu).text).join('\n');
      const again = assemble(source, alu).map(({ word }) => parseInt(word, 16));
      expect(words.filter((word, at) => again[at] !== word)).toEqual([]);
    }
  },
  30_000,
);

test.each([
  [1, 'C400', "AND 4,X'00'"],
  [1, '62DE', "BU X'2DE'"],
  [1, '4828', 'XFR 8,STAT'],
  [1, '3B8C', "BOC STATD,X'8C'"],
  [1, '3A82', "BOC STATC,X'82'"],
  [1, '2B82', "BOC STATB,X'82'"],
  [1, '2085', "BOC DBUS,X'85'"],
  [1, '2187', "BOC NALCO,X'87'"],
  [1, '34AA', "BOC DREG4,X'AA'"],
  [1, 'D981', "ANDM 9,X'81'"],
  [1, 'A202', "ADD 2,X'02'"],
  [1, '8520', "ORI 5,X'20'"],
  [1, '4642', 'XFR 6,XOUTA'],
  [1, '5441', 'XFR 20,XOUTB'],
  [1, '5322', 'XFR 19,IC'],
  [2, '0083', "STO 0,X'83'"],
  [2, '3AC4', "BOC STATC,X'C4'"],
  [2, '4060', 'XFR 0,TUBO'],
  [2, '4024', 'XFR 0,TUTAG'],
  [2, '4050', 'XFR 0,COMITD'],
])("ALU%i's %s has the listing's mnemonics, %s", (alu, word, text) => {
  expect(textOf(word, alu)).toBe(text);
});

test("a patch written with labels gives the listing's addresses and words", () => {
  const listing = assemble(
    `WORK1    EQU 0
     STATIMG  EQU 4
              ORG 3C0
     FREEAREA XFR STATIMG, STAT
     PPOLMTIX BOC STATC, TAG00
              BOC STATD, EXITPTCH
              BU PPOLMTIX
     TAG00    STO WORK1, 2
              ORG X'3CB'
     TAG002   ADD WORK1, 36
              BOC NALCO, TAG002
              XFR COMITD
     EXITPTCH BU 370`,
    2,
  );
  expect(listing.map(({ address, word }) => `${address} ${word}`).join(' ')).toBe(
    '3C0 4428 3C1 3AC4 3C2 3BCE 3C3 63C1 3C4 0002 3CB A024 3CC 21CB 3CD 4050 3CE 6370',
  );
});

test.each([
  ['BU 2DE', '62DE'],
  ['BU 380, FREEAREA', '6380'],
  ['XFR LINK4, IC', '5322'],
  ['STOH 5, ZERO', '1500'],
  ['CEND EQU 8\nDEND EQU 4\nANDM 5, CEND+DEND', 'D50C'],
  ["STO LINK4, TERMATE\nORG X'248'\nTERMATE:", '1348'],
])("the listing's own form %j assembles to %s", (source, word) => {
  expect(wordsOf(source)).toBe(word);
});

test('a byte-order mark, CRLF, tabs, lower case and comments are accepted', () => {
  const source =
    "\uFEFF* a delay\r\n\torg\tx'387'\r\n\r\nwait:\tadd\t2 , x'02'\tcount\r\n\tboc nalco,wait ; again\r\n";
  expect(wordsOf(source)).toBe('A202 2187');
  expect(wordsOf('\uFEFFxfr 8,stat')).toBe('4828');
});

test.each([
  ['JMP 1,2', /no operation/],
  ['BU NOWHERE', /"NOWHERE" is not defined/],
  ['STO 32,0', /0 to 31/],
  ['STO 1,256', /0 to 255/],
  ['STO 1', /missing/],
  ['BOC DBUS', /missing/],
  ['STO 1,2,3', /too many fields/],
  ['XFR 0,TUBO', /"TUBO" is not defined/],
  ['START STO 1,2', /defined twice/],
  ['12 STO 1,2', /not a label/],
  ['BU380', /"BU380" is no operation/],
  ['EQU 5', /needs a name/],
  ["ORG X'800'", /0 to 2047/],
  ["BOC DBUS,X'100'", /cannot leave page 0/],
])('%s is refused by its line', (line, reason) => {
  const run = () => assemble(`START STO 0,0\r\n\r\n${line}`, 1);
  expect(run).toThrow(/^Line 3: /);
  expect(run).toThrow(reason);
});

test.each([
  ["START STO 0,0\nORG X'200'\nBOC DBUS,START", /^Line 3: .*cannot leave page 2/],
  ['STO 0,0\nORG 0\nSTO 1,1', /^Line 3: .*000 is already used by line 1/],
  ["ORG X'7FF'\nSTO 0,0\nSTO 0,0", /^Line 3: .*past 7FF/],
])('the misplaced code of %j is refused', (source, reason) => {
  expect(() => assemble(source, 1)).toThrow(reason);
});
