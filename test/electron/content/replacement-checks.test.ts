/** The checks of 292X manual 7.3, 7.4, 7.6 and 7.7 count as done only when they are passed. */
import { describe, expect, test } from 'vitest';
import { LIBRARY, PLAN_TASKS } from '#electron/content/index.ts';
import { bundleFor } from '#shared/maps/bundle.ts';
import { answered, walk } from '#shared/maps/walker.ts';
import { runOf } from '../../support/maps.ts';

/** Takes the first answer and a reading on a limit; but the reading numbered `failing` is beyond it, and is not tried again. */
function follow(map, machine, failing = -1) {
  let run = runOf(bundleFor(map, LIBRARY), { map, machine });
  for (let state = walk(run); ; state = walk(run)) {
    if (!state.prompt) return state;
    const { tolerance, choices, title } = state.prompt;
    const beyond = state.readings.length === failing ? 1 : 0;
    const reading =
      tolerance && (tolerance.max === undefined ? tolerance.min - beyond : tolerance.max + beyond);
    const choice = title.includes('another round') ? 'no' : choices[0]?.value;
    run = answered(run, String(reading ?? choice));
  }
}

const PROCEDURES = {
  '292x/supply-check': '292x/check-supplies',
  '292x/tracking-and-skew': '292x/adjust-skew',
  '292x/bit-position-check': '292x/check-bit-position',
  '292x/amplitude-check': '292x/check-amplitude',
};

describe.each(['2921', '2922'])('on a %s', (machine) => {
  test.each(Object.entries(PROCEDURES))(
    '%s is done by %s, unless any reading fails',
    (task, map) => {
      const { tasks, readings } = follow(map, machine);
      expect(tasks).toMatchObject([{ task, result: 'done' }]);
      expect(readings.flatMap((_, at) => follow(map, machine, at).tasks)).toEqual([]);
    },
  );
});

test('the procedure that replaces a part does every check that the part makes due', () => {
  const replacements = LIBRARY.maps.filter(({ id }) => id.startsWith('292x/replace-'));
  const owed = replacements.flatMap(({ id }) => {
    const { work, tasks } = follow(id, '2922');
    const parts = work.filter(({ action }) => action === 'replace').map(({ partId }) => partId);
    return PLAN_TASKS.filter(({ afterReplacing = [] }) =>
      afterReplacing.some((part) => parts.includes(part)),
    ).map((due) => [id, due.id, tasks.some(({ task }) => task === due.id)]);
  });
  expect(owed.length).toBeGreaterThan(10);
  expect(owed.filter(([, , isDone]) => !isDone)).toEqual([]);
});
