import { globSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import {
  CHANGES,
  FAULT_CODES,
  LIBRARY,
  MEMORY_MAPS,
  PLAN_TASKS,
  REGISTERS,
  ROUTINES,
} from '#electron/content/index.ts';
import { allArticles } from '#electron/services/articles/index.ts';
import { KNOWN_IDS } from '#electron/services/known-ids.ts';
import { bundleFor } from '#shared/maps/bundle.ts';
import { checkMap } from '#shared/maps/checker.ts';
import { listSteps } from '#shared/maps/listing.ts';
import { mapSchema } from '#shared/maps/schema.ts';
import { answered, walk } from '#shared/maps/walker.ts';
import * as schemas from '#shared/reference/schema.ts';
import { planFor } from '#shared/schedule/plan.ts';
import { runOf } from '../../support/maps.ts';

const SCHEMAS = {
  maps: mapSchema,
  'memory-maps': schemas.memoryMapSchema,
  parts: schemas.partSchema.array(),
  routines: schemas.routineSchema.array(),
  'fault-codes': schemas.faultCodeSchema.array(),
  editions: schemas.editionSchema.array(),
  registers: schemas.registerSchema.array(),
  'ibm-index': schemas.indexTopicSchema.array(),
  tolerances: schemas.toleranceSchema.array(),
  plans: schemas.planTaskSchema.array(),
  charts: schemas.chartSchema.array(),
  theory: schemas.theorySchema.array(),
  changes: schemas.engineeringChangeSchema.array(),
};

test.each(globSync('electron/content/**/*.yaml'))('%s fits its schema', (path) => {
  expect(
    SCHEMAS[path.split(/[/\\]/)[2]].safeParse(parse(readFileSync(path, 'utf8'))).error?.issues,
  ).toBeUndefined();
});

test('every id that the content refers to exists, and no article has two', () => {
  const lacking = (wanted, known) => wanted.filter((id) => !known.some((item) => item.id === id));
  const parts = [...ROUTINES, ...FAULT_CODES]
    .flatMap(({ frus }) => frus)
    .concat(
      PLAN_TASKS.flatMap(({ parts = [], afterReplacing = [] }) => [...parts, ...afterReplacing]),
    );
  expect(lacking(parts, LIBRARY.parts)).toEqual([]);
  expect(
    lacking(
      PLAN_TASKS.flatMap(({ readings = [] }) => readings),
      LIBRARY.tolerances,
    ),
  ).toEqual([]);
  expect(
    lacking(
      REGISTERS.flatMap(({ maps }) => maps),
      MEMORY_MAPS,
    ),
  ).toEqual([]);
  for (const { map, entry } of LIBRARY.tolerances)
    expect(LIBRARY.maps.find(({ id }) => id === map).entries.map(({ id }) => id)).toEqual(
      expect.arrayContaining(entry ? [entry] : []),
    );
  const articles = allArticles().map(({ kind, id }) => `${kind} ${id}`);
  expect(articles.filter((key, index) => articles.indexOf(key) !== index)).toEqual([]);
});

describe.each(LIBRARY.maps.map((map) => [map.id, map]))('%s', (id, map) => {
  test('passes the checker, prints, and is marked as derived', () => {
    expect(checkMap(map, LIBRARY, KNOWN_IDS)).toEqual([]);
    expect(
      listSteps(map, LIBRARY)
        .flatMap(({ answers }) => answers)
        .filter(({ number }) => number === 0),
    ).toEqual([]);
    expect(map.role === 'procedure' || map.origin === 'derived').toBe(true);
  });

  test('comes to an end, through end of call, whatever is answered', () => {
    const library = bundleFor(id, LIBRARY);
    fc.assert(
      fc.property(
        fc.constantFrom(...map.entries),
        fc.infiniteStream(fc.noBias(fc.nat(1000))),
        (entry, picks) => {
          let run = runOf(library, { entry: entry.id });
          for (
            let { prompt } = walk(run);
            prompt && run.answers.length < 400;
            { prompt } = walk(run)
          ) {
            const { min, max } = prompt.tolerance ?? {};
            const values = [
              ...prompt.choices.map(({ value }) => value),
              ...(prompt.tolerance ? [String(max ?? min), '-9999999', '9999999'] : []),
            ];
            run = answered(run, values[picks.next().value % values.length]);
          }
          const { prompt, ending, path } = walk(run);
          expect(prompt).toBeNull();
          if (map.role === 'map')
            expect([ending !== null, path.at(-1).prompt.step.split('#')[0]]).toEqual([
              true,
              'common/end-of-call',
            ]);
        },
      ),
      { numRuns: 25 },
    );
  });
});

test('the 3420 and 3803 plans have the rows of MLM 85-005', () => {
  const counts = (tasks) =>
    Object.fromEntries(
      [...Map.groupBy(tasks, ({ interval }) => interval)].map(([name, same]) => [
        name,
        same.length,
      ]),
    );
  expect(
    PLAN_TASKS.filter(({ id, months }) => id.startsWith('3420/') && months === 12),
  ).toHaveLength(16);
  expect(counts(planFor('3420-8', PLAN_TASKS, []))).toEqual({
    '8-hour': 1,
    '4-month': 7,
    '12-month': 15,
    '36-month': 1,
    '60-month': 3,
  });
  expect(counts(planFor('3420-5', PLAN_TASKS, []))['12-month']).toBe(14);
  expect(counts(planFor('3803-2', PLAN_TASKS, []))).toEqual({ '2-month': 1, '6-month': 1 });
});

test('the voltages have the limits of MLM 90-180', () => {
  const limits = (id) =>
    LIBRARY.tolerances
      .filter((tolerance) => tolerance.id === id)
      .flatMap(({ min, max }) => [min, max]);
  expect(['3420/plus-6v', '3420/minus-4v', '3803/plus-6v', '3803/minus-4v'].map(limits)).toEqual([
    [5.9, 6.1],
    [-4.1, -4],
    [5.99, 6.01],
    [-4.01, -3.99],
  ]);
});

test('the catalogue has the changes that the manuals name', () => {
  expect(CHANGES.map(({ number }) => number)).toEqual(
    expect.arrayContaining(['734776', '734801', '735810', '734316']),
  );
  expect(CHANGES.filter(({ kind }) => kind === 'patch')).toHaveLength(7);
});
