import { hex } from '../hex.ts';
import { ALU_OPS, BRANCHES, TRANSFERS, type Alu } from './micro-names.ts';

export interface Instruction {
  word: string;
  op: string;
  /** It assembles to the same word. */
  text: string;
  meaning: string;
}

const VERBS = ['ORs', 'Adds', 'ANDs', 'Exclusive-ORs'];

export function disassemble(word: number, alu: Alu): Instruction {
  const [code, field1, field2] = [word >> 12, (word >> 8) & 0x1f, word & 0xff];
  const constant = `X'${hex(field2)}'`;
  const made = (op: string, fields: string, meaning: string): Instruction => ({
    word: hex(word, 4),
    op,
    text: `${op} ${fields}`,
    meaning: `${meaning}.`,
  });

  if (code <= 1)
    return made('STO', `${field1},${constant}`, `Stores ${hex(field2)} in LSR ${field1}`);
  if (code <= 3) {
    const condition = BRANCHES[alu][field1] ?? '';
    return made(
      'BOC',
      `${condition},${constant}`,
      `Branches to ${hex(field2)} in ${field1 === 3 ? 'page 4' : 'this page'} on condition ${condition}`,
    );
  }
  if (code <= 5) {
    const [name, meaning] = TRANSFERS[alu][field2] ?? [
      constant,
      `A transfer that the manual does not name for ALU${alu}`,
    ];
    return made('XFR', `${field1},${name}`, meaning.replace('%', `LSR ${field1}`));
  }
  if (code === 6)
    return made('BU', `X'${hex(word & 0xfff, 3)}'`, `Branches to ${hex(word & 0xfff, 3)}`);
  const op = ALU_OPS[code - 8];
  if (!op)
    return made('DC', `X'${hex(word, 4)}'`, 'No instruction: it gives an instruction decode error');
  const kept = code % 2 === 1 ? 'only on the D bus' : 'in the LSR';
  return made(
    op,
    `${field1 & 0xf},${constant}`,
    `${VERBS[(code - 8) >> 1] ?? ''} ${hex(field2)}, ORed with the A register, with LSR ${field1 & 0xf}. The result is left ${kept}`,
  );
}
