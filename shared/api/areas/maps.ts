import * as z from 'zod';
import type { Library } from '../../maps/bundle.ts';
import type { MapDocument } from '../../maps/schema.ts';
import { method } from '../method.ts';

export interface MapSummary extends Pick<
  MapDocument,
  'id' | 'title' | 'family' | 'origin' | 'summary' | 'machines' | 'covers' | 'entries'
> {
  steps: number;
}

export const maps = {
  'maps.list': method({}).returns<{ maps: MapSummary[] }>(),
  /** The MAP, and with it all that walking it needs. */
  'maps.get': method({ id: z.string() }).returns<{ map: MapDocument; library: Library }>(),
};
