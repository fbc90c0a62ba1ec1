import * as z from 'zod';
import type { Unread } from '../../capture/format.ts';
import type { MapSuggestion } from '../../maps/capture-test.ts';
import type { Explanation } from '../../sense/family.ts';
import { FAMILY_IDS, evidenceSchema, hexDigits, type Report } from '../../sense/report.ts';
import type { Track } from '../../sense/tracks.ts';
import { fileRef, method, optional } from '../method.ts';

export interface Finding extends Explanation {
  maps: MapSuggestion[];
}

/** A report with as much of its explanation as a list needs. */
export interface CaptureEvent
  extends Report, Pick<Explanation, 'verdict' | 'family' | 'headline' | 'summary' | 'fault'> {
  tracks: Track[];
  physical: boolean;
}

export interface CaptureSlice {
  events: CaptureEvent[];
  unread: Unread[];
  /** How much of the capture has been read, from 0 to 1. */
  fraction: number;
  done: boolean;
}

const family = optional(z.enum(FAMILY_IDS));

export const decode = {
  /** A capture is read in slices, so that a log of any size can show progress and be given up. */
  'decode.open': method({
    source: z.union([z.object({ text: z.string() }), z.object({ file: fileRef })]),
    family,
    /** For reports that lack their own. */
    command: optional(hexDigits(2)),
    status: optional(hexDigits(4)),
    ccw: optional(hexDigits(16)),
    csw: optional(hexDigits(16)),
  }).returns<{ capture: string }>(),
  'decode.next': method({ capture: z.string() }).returns<CaptureSlice>(),
  'decode.close': method({ capture: z.string() }).returns<null>(),
  /** With `ownMaps`, the logbook is opened so that the user's MAPs can be suggested too. */
  'decode.explain': method({
    evidence: evidenceSchema,
    family,
    ownMaps: z.boolean().optional(),
  }).returns<Finding>(),
};
