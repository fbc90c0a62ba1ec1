/** The 292X's three-digit codes: routine × 10 hex + return code (292X manual 4.4.17.3.2). */
import { hex } from '../hex.ts';
import { Problem } from '../problem.ts';
import { excerpt } from '../words.ts';
import type { Edition, Routine } from './schema.ts';

export const faultCodeOf = (routine: number, returnCode: number): string =>
  hex(routine * 0x10 + returnCode, 3);

export const isFaultCode = (text: string): boolean => /^[0-9A-F]{3}$/i.test(text);

export function faultCode(typed: string): string {
  const code = typed.trim().replace(/^0x/i, '');
  if (isFaultCode(code)) return code.toUpperCase();
  const hint = /o/i.test(code) ? ', and this has the letter O where a zero belongs' : '';
  throw new Problem(
    'invalid',
    `"${excerpt(typed)}" is not a fault code: a code is three hex digits${hint}.`,
  );
}

/**
 * Every routine that could show this code, nearest first. A return code is a whole byte, so the
 * first two digits need not be the routine; and zero is a pass, so it shows no code.
 */
export function routinesBehind(
  code: string,
  routines: readonly Routine[],
): { routine: Routine; returnCode: string }[] {
  return routines
    .filter(({ kind }) => kind !== 'external')
    .map((routine) => ({ routine, value: parseInt(code, 16) - parseInt(routine.id, 16) * 0x10 }))
    .filter(({ value }) => value > 0 && value <= 0xff)
    .sort((one, other) => one.value - other.value)
    .map(({ routine, value }) => ({ routine, returnCode: hex(value) }));
}

/** Null when the edition is not one whose levels are known. */
export function editionFits(
  edition: string,
  microcode: string,
  editions: readonly Edition[],
): boolean | null {
  const known = editions.find((candidate) => candidate.edition === edition);
  return known?.levels.some(({ from, to }) => from <= microcode && microcode <= to) ?? null;
}
