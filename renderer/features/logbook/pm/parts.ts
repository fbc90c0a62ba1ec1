import type { Part } from '#shared/reference/schema.ts';

export const partInWords = ({ name, numbers = [] }: Part): string =>
  numbers.length > 0 ? `${name} (${numbers.map(({ number }) => number).join(', ')})` : name;
