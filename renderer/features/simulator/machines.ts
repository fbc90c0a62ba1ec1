export const UNIT_CHOICES = [
  ...[3, 4, 5, 6, 7, 8].map((model) => `3420-${model}`),
  ...[3, 5, 7].flatMap((model) => [`3420-${model} dual-density`, `3420-${model} seven-track`]),
  '2401',
  '2401 dual-density',
  '2401 seven-track',
];

/** The `machine` lines that the screen offers, by maker. */
export const MACHINES = {
  StorageTek: [
    ...['2921', '2922', '2925'].flatMap((model) => [`${model} stk`, `${model} pertec`]),
    '2922 stk horizontal',
  ],
  IBM: UNIT_CHOICES,
};

const WORDS: Record<string, string> = { stk: 'StorageTek interface', pertec: 'industry interface' };

/** A `machine` line as a person would say it. */
export const machineInWords = (line: string): string =>
  line
    .split(' ')
    .map((word) => WORDS[word] ?? word)
    .join(', ');
