/** The checks of 292X manual 7.3, 7.4, 7.6 and 7.7 count as done only when they are passed. */
import { describe, expect, test } from 'vitest';
import { LIBRARY, PLAN_TASKS } from '#electron/content/index.ts';
import { bundleFor } from '#shared/maps/bundle.ts';
import { answered, walk } from '#shared/maps/walker.ts';
import { laptop } from '../../support/api.ts';
import { runOf } from '../../support/maps.ts';

/** Takes the first answer and a reading on a limit; but the reading numbered `failing` is beyond it, and is not tried again. */
function follow(map, machine, failing = -1, simulated = undefined) {
  let run = runOf(bundleFor(map, LIBRARY), { map, machine });
  for (let state = walk(run); ; state = walk(run)) {
    if (!state.prompt) return state;
    const { tolerance, choices, title } = state.prompt;
    const beyond = state.readings.length === failing ? 1 : 0;
    const reading =
      tolerance && (tolerance.max === undefined ? tolerance.min - beyond : tolerance.max + beyond);
    const choice = title.includes('another round') ? 'no' : choices[0]?.value;
    run = answered(run, String(reading ?? choice), undefined, simulated);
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

describe('in the logbook', () => {
  const [REPLACE, CHECK, TASK] = [
    '292x/replace-regulator',
    '292x/check-supplies',
    '292x/supply-check',
  ];
  const entryOf = ({ work, readings, tasks }) => ({
    machine: '2922',
    kind: 'repair',
    work,
    readings,
    tasks,
  });
  const isOwed = async ({ due }) => (await due()).some(({ taskId }) => taskId === TASK);

  test('a failed check stays due until it is passed on the machine itself', async () => {
    const mine = laptop();
    await mine.add(entryOf(follow(REPLACE, '2922', 2)));
    await mine.add(entryOf(follow(CHECK, '2922', -1, true)));
    expect(await isOwed(mine)).toBe(true);
    await mine.add(entryOf(follow(CHECK, '2922')));
    expect(await isOwed(mine)).toBe(false);
  });

  test('a part replaced on the simulator makes nothing due, and a repair counts once', async () => {
    const mine = laptop();
    await mine.add(entryOf(follow(REPLACE, '2922', -1, true)));
    expect(await isOwed(mine)).toBe(false);
    await mine.add(entryOf(follow('292x/replace-head', '2922')));
    const { repairs } = await mine.call('maps.repairs', { machine: '2922' });
    expect([repairs['292x/head'], repairs['292x/regulator']]).toEqual([1, undefined]);
  });

  test('a check cannot stay done when its reading is corrected to one out of limits', async () => {
    const mine = laptop();
    const entry = entryOf(follow(REPLACE, '2922'));
    const { id } = await mine.add(entry);
    entry.readings.find(({ tolerance }) => tolerance === '292x/plus-15v').value = 19;
    await expect(mine.add(entry, id)).rejects.toThrow('marked done, but +15 V');
    entry.tasks[0].result = 'failed';
    await mine.add(entry, id);
    expect(await isOwed(mine)).toBe(true);
  });
});
