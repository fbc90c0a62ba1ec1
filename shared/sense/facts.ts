import type { Fact, Reading } from './family.ts';
import { readField, type Field, type Words } from './layout.ts';

/** A field's value in words; null when the capture stops short of it. */
export function describeField(field: Field, words: Words): string | null {
  const value = readField(field, words);
  return value === null ? null : (field.describe ?? String)(value);
}

/** The fields with these keys that the capture holds, in the order asked for. */
export function fieldFacts({ layout, words }: Reading, ...keys: string[]): Fact[] {
  return keys.flatMap((key) => {
    const field = layout.fields.find((candidate) => candidate.key === key);
    const text = field && describeField(field, words);
    return text ? [{ label: field.name, text, origin: field.origin, source: field.source }] : [];
  });
}
