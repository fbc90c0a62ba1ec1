import { maps } from '#shared/api/areas/maps.ts';
import { bundleFor, byId } from '#shared/maps/bundle.ts';
import { LIBRARY } from '../content/library.ts';
import { serve } from './area.ts';

export const area = serve(maps, {
  'maps.list': () => ({
    maps: LIBRARY.maps
      .filter(({ role }) => role === 'map')
      .map(({ id, title, family, steps, origin, summary, machines, covers, entries }) => ({
        ...{ id, title, family, steps: Object.keys(steps).length, origin },
        ...{ summary, machines, covers, entries },
      })),
  }),

  'maps.get': ({ id }) => ({ map: byId(LIBRARY.maps, id, 'MAP'), library: bundleFor(id, LIBRARY) }),
});
