import { listOf } from '../words.ts';

/** Tracks go by the bit that they carry, as in IBM's manuals. */
export const TRACKS = ['0', '1', '2', '3', '4', '5', '6', '7', 'P'] as const;
export type Track = (typeof TRACKS)[number];

/** Across the tape from the reference edge, with the skew zones: 292X manual appendix B. */
export const TRACKS_ACROSS_TAPE: readonly { track: Track; position: number; zone: number }[] = (
  ['5', '7', '3', 'P', '2', '1', '0', '6', '4'] as const
).map((track, index) => ({ track, position: index + 1, zone: (index % 3) + 1 }));

/** The tracks named by a byte whose most significant bit is track `topTrack`. */
export function tracksOf(byte: number, topTrack: 0 | 7, parityTrack = false): Track[] {
  return TRACKS.filter((track, index) =>
    track === 'P' ? parityTrack : (byte & (1 << (topTrack === 7 ? index : 7 - index))) !== 0,
  );
}

/** "track 3", "tracks 2 and 5". */
export const tracksInWords = (tracks: readonly Track[]): string =>
  tracks.length === 0 ? 'no track' : `${tracks.length > 1 ? 'tracks' : 'track'} ${listOf(tracks)}`;

/** What the places of the failing tracks suggest. Reasoned from the layout of the tape. IBM's byte 2 has no bit for P. */
export function trackPattern(tracks: readonly Track[], showsParity: boolean): string | null {
  const places = TRACKS_ACROSS_TAPE.filter(({ track }) => tracks.includes(track)).map(
    ({ position }) => position,
  );
  const [first, last] = [places[0], places.at(-1)];
  if (first === undefined || last === undefined) return null;
  if (places.length >= 7) {
    return 'Nearly the whole width failed: think of lost head contact, a crease or the read path as a whole.';
  }
  const adjacent = last - first === places.length - 1;
  if (adjacent && (first === 1 || last === 9)) {
    return 'The failure lies at an edge of the tape: think of edge damage, the guides and tracking.';
  }
  if (places.length === 1) {
    return 'If the same track fails on other reels, suspect its head element or read channel.';
  }
  const parity = TRACKS_ACROSS_TAPE.find(({ track }) => track === 'P')?.position ?? 0;
  if (!showsParity && first < parity && parity < last && last - first === places.length) {
    return 'Only track P lies between these, and this sense has no bit for it: one speck of debris or one flaw could lift them all.';
  }
  return adjacent
    ? 'These tracks are neighbours on the tape: one speck of debris or one flaw could lift them all.'
    : 'These tracks are not neighbours on the tape, so one speck of debris does not explain them.';
}
