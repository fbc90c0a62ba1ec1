import { stringify } from 'yaml';
import * as z from 'zod';
import { maps } from '#shared/api/areas/maps.ts';
import { modelsOf } from '#shared/machines.ts';
import { bundleFor, byId } from '#shared/maps/bundle.ts';
import { checkMap } from '#shared/maps/checker.ts';
import { mapSchema } from '#shared/maps/schema.ts';
import { Problem } from '#shared/problem.ts';
import { LIBRARY } from '../content/library.ts';
import { checkMapText } from '../files/map-text.ts';
import { subjectFor } from '../store/ids.ts';
import { serve } from './area.ts';
import { ownMaps, wholeLibrary } from './own-maps.ts';

const LATEST_REPAIRS = 2000;

const knownIds = async () => (await import('./known-ids.ts')).KNOWN_IDS;

export const area = serve(maps, {
  'maps.list': async ({ role }, context) => ({
    maps: (await wholeLibrary(context)).maps
      .filter((map) => map.role === role)
      .map(({ id, title, family, steps, origin, summary, machines, covers, entries }) => ({
        ...{ id, title, family, steps: Object.keys(steps).length, origin },
        ...{ summary, machines, covers, entries },
      })),
  }),

  'maps.get': async ({ id }, context) => {
    const library = await wholeLibrary(context);
    return { map: byId(library.maps, id, 'MAP'), library: bundleFor(id, library) };
  },

  'maps.source': async ({ id }, context) => ({
    text:
      (await ownMaps(context)).find(({ map }) => map.id === id)?.text ??
      stringify(byId(LIBRARY.maps, id, 'MAP')),
  }),

  'maps.schema': () => z.toJSONSchema(mapSchema),

  'maps.check': async ({ text }, context) =>
    checkMapText(text, await wholeLibrary(context), await knownIds()),

  'maps.checkAll': async (_, context) => {
    const library = await wholeLibrary(context);
    const known = await knownIds();
    return {
      checked: library.maps.length,
      problems: library.maps.flatMap((map) =>
        checkMap(map, library, known).map(({ message }) => ({ map: map.id, message })),
      ),
    };
  },

  'maps.import': async ({ text }, context) => {
    const { map, problems } = checkMapText(text, await wholeLibrary(context), await knownIds());
    if (!map || problems.length > 0) return { map: null, problems };
    await context.write(({ records }) =>
      records.write('ownMap', subjectFor('ownMap', map.id), { text, map }),
    );
    return { map, problems };
  },

  'maps.remove': async ({ id }, context) => {
    const own = await ownMaps(context);
    const caller = own.find(
      ({ map }) =>
        map.id !== id &&
        Object.values(map.steps).some((step) => step.kind === 'call' && step.map === id),
    );
    if (caller && !LIBRARY.maps.some((map) => map.id === id))
      throw new Problem(
        'invalid',
        `Your MAP "${caller.map.title}" calls this one: change that first.`,
      );
    await context.write(({ records }) => {
      records.delete('ownMap', subjectFor('ownMap', id));
    });
    return null;
  },

  'maps.repairs': async ({ machine }, context) => {
    const parts = await context.readIfAny((logbook) =>
      logbook.partsRepaired([machine, ...modelsOf(machine)], LATEST_REPAIRS),
    );
    return {
      repairs: Object.fromEntries(
        [...Map.groupBy(parts, (part) => part)].map(([part, { length }]) => [part, length]),
      ),
    };
  },
});
