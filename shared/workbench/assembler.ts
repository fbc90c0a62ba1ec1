/** Assembles "[label] OPCODE field1,field2 [comment]" (MLM 52-030), with EQU, ORG and DC. */
import { hex } from '../hex.ts';
import { Problem } from '../problem.ts';
import { excerpt } from '../words.ts';
import { disassemble, type Instruction } from './disassembler.ts';
import {
  ALU_OPS,
  BRANCHES,
  LINK_REGISTERS,
  ROS_WORDS,
  TRANSFERS,
  type Alu,
} from './micro-names.ts';

export interface Assembled extends Instruction {
  address: string;
  line: number;
}

const OPS = ['STO', 'STOH', 'BOC', 'XFR', 'BU', 'EQU', 'ORG', 'DC', ...ALU_OPS];

interface Statement {
  line: number;
  op: string;
  fields: string[];
  address: number;
}

class Assembler {
  readonly #alu: Alu;
  readonly #symbols: Map<string, number>;
  /** The symbols that name a place in ROS, as opposed to those made by EQU. */
  readonly #places = new Set<string>();
  #line = 0;

  constructor(alu: Alu) {
    this.#alu = alu;
    this.#symbols = new Map(Object.entries({ ZERO: 0, ONES: 0xff, ...LINK_REGISTERS[alu] }));
  }

  #refuse(sentence: string): never {
    throw new Problem('invalid', `Line ${this.#line}: ${sentence}`);
  }

  #term(term: string): number {
    const [, digits] = /^X'([0-9A-F]+)'$/.exec(term) ?? [];
    if (digits) return parseInt(digits, 16);
    const [, decimal] = /^(?:LSR|R)?(\d+)$/.exec(term) ?? [];
    return (
      this.#symbols.get(term) ??
      (decimal
        ? Number(decimal)
        : this.#refuse(`"${excerpt(term)}" is not defined. Write hex as X'2F'.`))
    );
  }

  #value(field: string | undefined, most: number, what: string): number {
    if (!field) this.#refuse(`${what} is missing.`);
    const terms = field.split(/(?=[+-])/);
    const value = terms.reduce(
      (sum, term) => sum + (term.startsWith('-') ? -1 : 1) * this.#term(term.replace(/^[+-]/, '')),
      0,
    );
    return value >= 0 && value <= most
      ? value
      : this.#refuse(`${what} must be from 0 to ${most} (X'${hex(most)}'), and is ${value}.`);
  }

  /** The listings write an address as three hex digits with no quotes, as in "BU 380". */
  #address(field: string | undefined, most: number, what: string): number {
    return this.#value(field?.replace(/^\d[0-9A-F]{2}(?=$|[+-])/, "X'$&'"), most, what);
  }

  parse(source: string): Statement[] {
    const labels = new Set<string>();
    const lineAt = new Map<number, number>();
    const uses = Map.groupBy(source.toUpperCase().split(/[^\w@$]+/), (word) => word);
    let address = 0;
    return source.split(/\r\n?|\n/).flatMap((text, index) => {
      this.#line = index + 1;
      const words = text
        .replace(/^\s*\*.*|[;#].*/, '')
        .toUpperCase()
        .replace(/\s*,\s*/g, ',')
        .split(/\s+/)
        .filter(Boolean);
      const label =
        words.length > 0 && !OPS.includes(words[0] ?? '')
          ? (words.shift() ?? '').replace(/:$/, '')
          : null;
      const [op, operands = ''] = words;
      if (op !== undefined && !OPS.includes(op))
        this.#refuse(
          `"${excerpt(label ?? '')} ${excerpt(op)}" has no operation: use ${OPS.join(', ')}.`,
        );
      if (label !== null && !/^[A-Z_@$][\w@$]*$/.test(label))
        this.#refuse(`"${excerpt(label)}" is not a label: use a letter, then letters and digits.`);
      // "BU380" would otherwise be taken for a label, and the branch be left out.
      if (label && op === undefined && !text.includes(':') && uses.get(label)?.length === 1)
        this.#refuse(
          `"${excerpt(label)}" is no operation, and nothing refers to it. If it is a label, end it with a colon.`,
        );
      if (op === 'EQU' && !label) this.#refuse('EQU needs a name before it.');
      if (op === 'ORG') address = this.#address(operands, ROS_WORDS - 1, 'The address');
      if (label && labels.has(label)) this.#refuse(`${label} is defined twice.`);
      if (label)
        this.#symbols.set(
          label,
          op === 'EQU' ? this.#value(operands, 0xffff, 'The value') : address,
        );
      if (label) labels.add(label);
      if (label && op !== 'EQU') this.#places.add(label);
      if (op === undefined || op === 'ORG' || op === 'EQU') return [];
      if (address >= ROS_WORDS) this.#refuse('The program runs past 7FF, the end of ROS.');
      if (lineAt.has(address))
        this.#refuse(`Address ${hex(address, 3)} is already used by line ${lineAt.get(address)}.`);
      lineAt.set(address, this.#line);
      const fields = operands.split(',');
      // The listings put the target's name after a BU's address, so a BU too may have two.
      if (fields.length > (op === 'DC' ? 1 : 2)) this.#refuse(`${op} has too many fields.`);
      return { line: this.#line, op, fields, address: address++ };
    });
  }

  #branch({ fields: [name = '', to = ''], address }: Statement): number {
    const listed = BRANCHES[this.#alu].indexOf(name);
    const condition =
      listed >= 0 ? listed : this.#value(name, 31, `The branch condition of ALU${this.#alu}`);
    const [target, page] = [
      this.#address(to, ROS_WORDS - 1, 'The target'),
      condition === 3 ? 4 : address >> 8,
    ];
    // A plain number up to FF is a place within the page, but a label is a whole address.
    const isWhole = target > 0xff || to.split(/[+-]/).some((term) => this.#places.has(term));
    if (isWhole && target >> 8 !== page) this.#refuse(`A BOC cannot leave page ${page}.`);
    return 0x2000 | (condition << 8) | (target & 0xff);
  }

  #transfer(fields: string[]): number {
    const name = fields.at(-1);
    const [listed] =
      Object.entries(TRANSFERS[this.#alu]).find(([, [known]]) => known === name) ?? [];
    const decode = listed
      ? Number(listed)
      : this.#value(name, 0xff, `The transfer of ALU${this.#alu}`);
    return 0x4000 | ((fields.length > 1 ? this.#value(fields[0], 31, 'The LSR') : 0) << 8) | decode;
  }

  wordOf(statement: Statement): number {
    const { line, op, fields } = statement;
    const [first, second] = fields;
    this.#line = line;
    if (op === 'DC') return this.#value(first, 0xffff, 'The word');
    if (op === 'BU') return 0x6000 | this.#address(first, 0xfff, 'The target');
    if (op === 'BOC') return this.#branch(statement);
    if (op === 'XFR') return this.#transfer(fields);
    // A label may stand as a constant, for a return through a link register.
    const constant = this.#symbols.has(second ?? '')
      ? this.#value(second, ROS_WORDS - 1, 'The constant') & 0xff
      : this.#value(second, 0xff, 'The constant');
    if (op.startsWith('STO'))
      return ((this.#value(first, 31, 'The LSR') | (op === 'STOH' ? 16 : 0)) << 8) | constant;
    return (
      ((8 + ALU_OPS.findIndex((known) => known === op)) << 12) |
      ((this.#value(first, 31, 'The LSR') & 0xf) << 8) |
      constant
    );
  }
}

export function assemble(source: string, alu: Alu): Assembled[] {
  const assembler = new Assembler(alu);
  return assembler.parse(source).map((statement) => ({
    address: hex(statement.address, 3),
    line: statement.line,
    ...disassemble(assembler.wordOf(statement), alu),
  }));
}
