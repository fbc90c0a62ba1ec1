/** The built-in MAPs and what they refer to. */
import type { Library } from '#shared/maps/bundle.ts';
import type { MapDocument } from '#shared/maps/schema.ts';
import type { Part, Tolerance } from '#shared/reference/schema.ts';

export const LIBRARY: Library = {
  maps: Object.values(
    import.meta.glob<MapDocument>('./maps/**/*.yaml', { eager: true, import: 'default' }),
  ),
  parts: Object.values(
    import.meta.glob<Part[]>('./parts/*.yaml', { eager: true, import: 'default' }),
  ).flat(),
  tolerances: Object.values(
    import.meta.glob<Tolerance[]>('./tolerances/*.yaml', { eager: true, import: 'default' }),
  ).flat(),
};
