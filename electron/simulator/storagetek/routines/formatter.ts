/** Section 2: loop write-to-read (9.3.2). The errata settle the lengths of the short records. */
import { encodeBlock } from '#shared/recording/block.ts';
import { maskOf, tracksIn } from '#shared/recording/character.ts';
import type { Defect } from '#shared/recording/defects.ts';
import { TRACKS, tracksInWords } from '#shared/sense/tracks.ts';
import type { Process } from '../../clock.ts';
import { numberedBlock } from '../../reels.ts';
import type { Ending, ErrorName } from '../ending.ts';
import type { Density } from '../streaming.ts';
import { demand, demandSame } from '../trouble.ts';
import { demandGood, type Bench, type Diagnostic } from './routine.ts';

const SHORT = {
  pe: { lengths: [5, 6, 7, 8], walking: 8 },
  gcr: { lengths: [1, 2, 3, 4, 5, 6], walking: 6 },
};
const FIXED = [[0xff], [0x00], [0xaa, 0x55], [0x55, 0xaa]];

const repeated = (pattern: ArrayLike<number>, length: number): Uint8Array =>
  Uint8Array.from({ length }, (_, at) => pattern[at % pattern.length] ?? 0);

/** A record for each bit of each byte. */
const walking = (length: number, background: number): Uint8Array[] =>
  Array.from({ length: length * 8 }, (_, bit) =>
    new Uint8Array(length).fill(background).with(bit >> 3, background ^ (0x80 >> (bit % 8))),
  );

const LONG = [1, 2, 3, 4, 5, 6, 7, 8].map((kilobytes) =>
  repeated(numberedBlock(0x5a, 32), kilobytes * 1024),
);
const ONE_TRACK = TRACKS.map(maskOf);
const TWO_TRACKS = ONE_TRACK.flatMap((one, at) =>
  ONE_TRACK.slice(at + 1).map((other) => one | other),
);

/** Loops each record with each set of tracks forced dead. In a long record they die half way through the preamble. */
function* loopAll(
  { drive, counts }: Bench,
  density: Density,
  ips: 50 | 100,
  short: Uint8Array[],
  forcedSets: number[],
  judge: (ending: Ending, data: Uint8Array, dead: number) => void,
): Process {
  yield* drive.setSpeed(ips);
  drive.formatter.density = density;
  const records = [...short, ...LONG].map((data) => ({
    data,
    rows: encodeBlock(data, density),
    size: data.length > 8 ? 'long' : 'short',
  }));
  for (const tracks of forcedSets) {
    for (const { data, rows, size } of records) {
      const forced: Defect[] = tracks
        ? [{ kind: 'dropout', tracks, row: size === 'long' ? 20 : 0, rows: rows.length }]
        : [];
      judge(
        yield* drive.formatter.loop(data, { forced, asRead: tracks !== 0, rows }),
        data,
        tracks,
      );
      counts[`${size}Records`] = (counts[`${size}Records`] ?? 0) + 1;
      counts[`${size}Bytes`] = (counts[`${size}Bytes`] ?? 0) + data.length;
    }
  }
}

function demandCorrect(ending: Ending, data: Uint8Array, dead: number): void {
  demandGood(ending, 'A looped record');
  if (ending.deadTracks !== dead)
    demand(
      false,
      'status',
      `A looped record had ${tracksInWords(tracksIn(ending.deadTracks))} dead, and should have had ${tracksInWords(tracksIn(dead))}.`,
    );
  demandSame(data, ending.data, 'A looped record came back changed.');
}

const demandErrors = (ending: Ending, ...names: ErrorName[]): void => {
  demand(
    names.every((name) => ending.errors.includes(name)),
    'status',
    'Two dead tracks did not give the status that they should.',
  );
};

const basic =
  (density: Density, ips: 50 | 100): Diagnostic =>
  (bench) => {
    const { lengths, walking: length } = SHORT[density];
    const fixed = FIXED.flatMap((pattern) => lengths.map((each) => repeated(pattern, each)));
    return loopAll(
      bench,
      density,
      ips,
      [...fixed, ...walking(length, 0xff), ...walking(length, 0)],
      [0],
      demandCorrect,
    );
  };

const withDead =
  (density: Density, sets: number[], judge = demandCorrect): Diagnostic =>
  (bench) =>
    loopAll(bench, density, 50, walking(SHORT[density].walking, 0xff), sets, judge);

/** The check must trip beyond 10%, and only there. */
const velocity = (density: Density): Diagnostic =>
  function* ({ drive, counts }) {
    yield* drive.setSpeed(50);
    drive.formatter.density = density;
    for (const [percent, mustTrip] of [
      [12.5, true],
      [5.6, false],
      [-8.2, false],
      [-11.7, true],
    ] as const) {
      const ending = yield* drive.formatter.loop(numberedBlock(0, 200), {
        speedError: percent / 100,
      });
      const hasTripped = ending.errors.includes('Velocity Error');
      demand(
        hasTripped === mustTrip,
        'status',
        `A speed error of ${percent}% ${mustTrip ? 'gave no' : 'gave a'} velocity check.`,
      );
      if (!mustTrip) demandGood(ending, 'A looped record');
      counts.velocityChecks = (counts.velocityChecks ?? 0) + Number(hasTripped);
    }
  };

export const FORMATTER: Record<string, Diagnostic> = {
  '22': basic('pe', 50),
  '23': velocity('pe'),
  '24': basic('gcr', 50),
  '25': velocity('gcr'),
  '26': withDead('pe', ONE_TRACK),
  '27': withDead('gcr', ONE_TRACK),
  '28': withDead('pe', TWO_TRACKS, (ending) => {
    demandErrors(
      ending,
      'Uncorrectable Error',
      'Partial Record',
      'Multiple Track Error',
      'End of Data Check',
    );
  }),
  '29': withDead('gcr', TWO_TRACKS, (ending, data, dead) => {
    demandCorrect(ending, data, dead);
    demandErrors(ending, 'Multiple Track Error');
  }),
  '2C': basic('pe', 100),
  '2E': basic('gcr', 100),
};
