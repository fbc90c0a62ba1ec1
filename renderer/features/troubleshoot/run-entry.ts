import type { Measurement } from '#shared/logbook/records.ts';
import type { MapDocument } from '#shared/maps/schema.ts';
import { runRecord } from '#shared/maps/transcript.ts';
import type { Walk } from '#shared/maps/walker.ts';
import type { EntrySeed } from '../logbook/hand-off.ts';

/** The log entry that a run comes to, from what was known before it began. */
export function entryOfRun(seed: EntrySeed, map: MapDocument, state: Walk): EntrySeed {
  const { work, readings, tasks, ending } = state;
  const isRepeated = ({ tolerance, value }: Measurement) =>
    readings.some((again) => again.tolerance === tolerance && again.value === value);
  return {
    symptom: map.title,
    ...seed,
    kind: ending?.outcome === 'repaired' || work.length > 0 ? 'repair' : 'inspection',
    task: ending?.title ?? map.title,
    work,
    tasks,
    readings: [...(seed.readings ?? []).filter((before) => !isRepeated(before)), ...readings],
    runs: [runRecord(map, state)],
  };
}
