import type { MapRun } from '../logbook/records.ts';
import { excerpt } from '../words.ts';
import type { MapDocument } from './schema.ts';
import { markOf, type Walk } from './walker.ts';

const LONGEST = 400;

/** A run as the logbook keeps it: in words, so that it still reads when the MAP has changed or gone. */
export const runRecord = (
  { id, title, revision }: MapDocument,
  { path, ending }: Walk,
): MapRun => ({
  map: id,
  title,
  revision,
  outcome: ending?.outcome ?? null,
  conclusion: excerpt(ending?.title ?? '', LONGEST),
  path: path.map(({ prompt, label, fromCapture, ...visit }) => ({
    step: prompt.step,
    title: excerpt(prompt.title, LONGEST),
    answer: excerpt(label, LONGEST),
    fromCapture,
    ...markOf(visit),
  })),
});
