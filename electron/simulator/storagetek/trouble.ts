import { hex } from '#shared/hex.ts';

/**
 * Return codes. Those from 1 to 3 are StorageTek's for the motion routines. The dictionary of the
 * others is not available, so they are this simulator's own.
 */
const RETURN_CODES = {
  'not-loaded': 1,
  'at-marker': 2,
  'marker-reached': 3,
  compare: 4,
  'time-out': 5,
  status: 6,
  reject: 7,
  'file-protected': 8,
  power: 9,
  arms: 0xa,
  capstan: 0xb,
  reels: 0xc,
  thread: 0xd,
  'no-marker': 0xe,
  signal: 0xf,
} as const;
export type TroubleKind = keyof typeof RETURN_CODES;

/** Stops whatever the drive is doing, and becomes a fault code. */
export class Trouble extends Error {
  readonly kind: TroubleKind;
  /** For status buffers B and C. */
  readonly compared: { expected: ArrayLike<number>; found: ArrayLike<number> } | undefined;

  constructor(kind: TroubleKind, sentence: string, compared?: Trouble['compared']) {
    super(sentence);
    this.kind = kind;
    this.compared = compared;
  }

  get returnCode(): number {
    return RETURN_CODES[this.kind];
  }
}

/** Faults outside the diagnostics show as Fxx (5.5.1). */
export const FUNCTIONAL_CODE = 0xf0;

export const faultCode = (routine: number, returnCode: number): string =>
  hex(routine * 0x10 + returnCode, 3);

export function demand(isSo: boolean, kind: TroubleKind, otherwise: string): asserts isSo {
  if (!isSo) throw new Trouble(kind, otherwise);
}

export function demandSame(
  expected: ArrayLike<number>,
  found: ArrayLike<number>,
  otherwise: string,
): void {
  let at = 0;
  while (at < expected.length && expected[at] === found[at]) at++;
  if (at === expected.length && at === found.length) return;
  const from = (bytes: ArrayLike<number>) => Array.from(bytes).slice(at, at + 16);
  throw new Trouble('compare', otherwise, { expected: from(expected), found: from(found) });
}
