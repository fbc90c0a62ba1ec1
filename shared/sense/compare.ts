import { readingOf } from './explain.ts';
import { describeField } from './facts.ts';
import type { Reading } from './family.ts';
import { flagAt, placesOf } from './layout.ts';
import type { Evidence, FamilyId } from './report.ts';

export interface Difference {
  place: string;
  name: string;
  one: string;
  other: string;
}

const MISSING = 'not captured';

/** The bits and fields in which two captures of one family differ, by byte. */
export function differences(one: Evidence, other: Evidence, family: FamilyId): Difference[] {
  const [first, second] = [readingOf(one, family), readingOf(other, family)];
  const { layout } = second;
  const row = (place: string, name: string, text: (reading: Reading) => string) => ({
    place,
    name,
    one: text(first),
    other: text(second),
  });
  const bitsOf = (byte: number) =>
    [`${byte}.P`, ...placesOf(layout, byte)]
      .filter((at) => first.on(at) !== second.on(at))
      .flatMap((at) => flagAt(layout, at) ?? [])
      .map(({ at, name }) =>
        row(at, name, ({ on, words }) => (byte >= words.length ? MISSING : on(at) ? 'on' : 'off')),
      );
  const fieldsOf = (byte: number) =>
    layout.fields
      .filter((field) => field.byte === byte)
      .map((field) =>
        row(String(byte), field.name, ({ words }) => describeField(field, words) ?? MISSING),
      );
  return Array.from({ length: layout.length }, (_, byte) => [...bitsOf(byte), ...fieldsOf(byte)])
    .flat()
    .filter((difference) => difference.one !== difference.other);
}
