/** What is on a tape besides blocks: tape marks, and the bursts at load point. 292X manual appendix B. */
import { TRACKS_ACROSS_TAPE } from '../sense/tracks.ts';
import { ALL_TRACKS, maskOf, maskOfTracks } from './character.ts';
import { MODES, type Mode, type ModeId } from './modes.ts';
import type { Signal } from './signal.ts';

const zone = (wanted: number): number =>
  maskOfTracks(TRACKS_ACROSS_TAPE.filter(({ zone }) => zone === wanted).map(({ track }) => track));
const [ZONE_1, ZONE_2, ZONE_3] = [zone(1), zone(2), zone(3)];

/** A burst is given as flux: 1 where a track is recorded, and 0 where it is erased. */
const burst = (tracks: number, rows: number): Uint16Array =>
  new Uint16Array(Math.round(rows)).fill(tracks);
const twice = (character: number, apart: number): Uint16Array =>
  Uint16Array.of(character, ...burst(0, apart), character);

/** The lengths in PE and GCR are the project's choice within the standards' ranges. */
const TAPE_MARKS: Record<Mode['method'], Uint16Array> = {
  gcr: burst(ZONE_1 | ZONE_2, 300),
  pe: burst(ZONE_1 | ZONE_2, 64),
  nrzi: twice(0x013, 7),
  'seven-track': twice(0o17, 3),
};

export const encodeTapeMark = (mode: ModeId): Uint16Array => TAPE_MARKS[MODES[mode].method].slice();

/** The tracks that carry flux through most of a burst. */
function activeTracks(rows: Uint16Array): number {
  let active = 0;
  for (let track = 1; track <= ALL_TRACKS; track <<= 1)
    if (rows.filter((row) => row & track).length * 2 > rows.length) active |= track;
  return active;
}

/** In PE and GCR one whole zone is enough, beside an erased zone 3. So one dead track never hides a mark. */
export function isTapeMark({ rows }: Signal, mode: ModeId): boolean {
  const { method } = MODES[mode];
  const pattern = TAPE_MARKS[method];
  if (method === 'nrzi' || method === 'seven-track') return String(rows) === String(pattern);
  if (rows.length < pattern.length / 2 || rows.length > pattern.length * 2) return false;
  const active = activeTracks(rows);
  return (active & ZONE_3) === 0 && [ZONE_1, ZONE_2].some((tracks) => (active & tracks) === tracks);
}

export interface Burst {
  name: 'ID burst' | 'ARA burst' | 'ARA ID burst';
  tracks: number;
  inches: number;
}

/** In the order written. NRZI has none, and is known by that. */
export const LOAD_POINT_BURSTS: Partial<Record<ModeId, readonly Burst[]>> = {
  gcr: [
    { name: 'ID burst', tracks: maskOf('1'), inches: 3 },
    { name: 'ARA burst', tracks: ALL_TRACKS, inches: 7 },
    { name: 'ARA ID burst', tracks: ZONE_2 | ZONE_3, inches: 2 },
  ],
  pe: [{ name: 'ID burst', tracks: maskOf('P'), inches: 3 }],
};

export const encodeBurst = ({ tracks, inches }: Burst, mode: ModeId): Uint16Array =>
  burst(tracks, inches * MODES[mode].rowsPerInch);

/** The mode that an ID burst announces. Null if there is none to be seen. */
export function modeOfIdBurst({ rows }: Signal): 'gcr' | 'pe' | null {
  const active = activeTracks(rows);
  return (
    (['gcr', 'pe'] as const).find((mode) => LOAD_POINT_BURSTS[mode]?.[0]?.tracks === active) ?? null
  );
}
