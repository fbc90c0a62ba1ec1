import type { Library } from '#shared/maps/bundle.ts';
import { LIBRARY } from '../content/library.ts';
import type { Context } from './context.ts';

export const ownMaps = (context: Context) =>
  context.readIfAny(({ records }) => records.current('ownMap').map(({ body }) => body));

/** The user's MAPs come first, and take the place of built-in ones with the same id. */
export async function wholeLibrary(context: Context): Promise<Library> {
  const own = (await ownMaps(context)).map(({ map }) => ({ ...map, origin: 'imported' as const }));
  return {
    ...LIBRARY,
    maps: [...own, ...LIBRARY.maps.filter(({ id }) => !own.some((map) => map.id === id))],
  };
}
