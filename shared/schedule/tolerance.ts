import type { Measurement } from '../logbook/records.ts';
import { isAmong } from '../machines.ts';
import type { Tolerance } from '../reference/schema.ts';

interface Limits {
  unit: string;
  min?: number | null | undefined;
  max?: number | null | undefined;
}

/** A reading exactly on a limit is within it. With only an upper limit, as for ripple, its size is judged whatever its sign. */
export const isWithin = ({ min = null, max = null }: Limits, value: number): boolean =>
  value >= (min ?? -(max ?? Infinity)) && value <= (max ?? Infinity);

export function limitsInWords({ min = null, max = null, unit }: Limits): string {
  if (min === null) return `at most ${max ?? ''} ${unit}`;
  return max === null ? `at least ${min} ${unit}` : `${min} to ${max} ${unit}`;
}

/** Where to measure on this machine; with no machine, on each kind. */
export function pointsFor({ points }: Tolerance, machine: string | null): string[] {
  const own = points.find(
    ({ machines }) => machine !== null && machines && isAmong(machine, machines),
  );
  if (own) return [own.at];
  return points.map(({ machines, at }) => (machines ? `${machines.join(', ')}: ${at}` : at));
}

/** A reading keeps the limits that it was judged by, whatever later becomes of the table. */
export const measurementOf = (
  { id, name, unit, min, max }: Tolerance,
  value: number,
): Measurement => ({
  tolerance: id,
  name,
  value,
  unit,
  min: min ?? null,
  max: max ?? null,
});

/** A number as typed at a meter: either decimal mark, either minus sign. Null for anything else. */
export function typedNumber(text: string): number | null {
  const plain = text.trim().replace(/^[−–]/, '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : null;
}

export const doneButOutside = (task: string, { name }: Measurement): string =>
  `“${task}” is marked done, but ${name} is out of limits: measure it again, or mark the task failed.`;
