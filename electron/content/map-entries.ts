/** The built-in MAPs without their steps, which is all that decoding needs and far quicker to load. */
import type { MapEntries } from '#shared/maps/capture-test.ts';

export const MAP_ENTRIES = Object.values(
  import.meta.glob<MapEntries>('./maps/**/*.yaml', {
    eager: true,
    import: 'default',
    query: '?only=id,title,family,entries',
  }),
);
