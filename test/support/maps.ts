import { LIBRARY } from '#electron/content/library.ts';
import { END_OF_CALL } from '#shared/maps/links.ts';

export const mapWith = (steps, more = {}) => ({
  ...{
    format: 1,
    id: 'test/map',
    revision: 1,
    role: 'map',
    title: 'Test',
    summary: 'A test.',
    family: 'ibm-3420',
    machines: ['3420'],
  },
  ...{
    origin: 'derived',
    source: 'A test',
    covers: [],
    tools: [],
    entries: [{ id: 'start', title: 'Start', step: Object.keys(steps)[0] }],
  },
  steps,
  ...more,
});

const endOfCall = mapWith(
  { tidy: { kind: 'action', title: 'Tidy up', next: 'back' }, back: { kind: 'return' } },
  { id: END_OF_CALL, role: 'procedure' },
);

export const libraryWith = (...maps) => ({ ...LIBRARY, maps: [...maps, endOfCall] });

export const runOf = (library, more = {}) => ({
  library,
  map: library.maps[0].id,
  entry: null,
  machine: null,
  features: {},
  capture: null,
  answers: [],
  ...more,
});

export const end = (title, outcome = 'repaired') => ({ kind: 'end', title, outcome });
