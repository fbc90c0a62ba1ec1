/** What an engineer can run on an IBM subsystem to provoke a fault. */
import { check, seen, type Check } from '../../check.ts';
import { numberedBlock, stockReel } from '../../reels.ts';
import { ccw } from '../ccw.ts';
import { UnitStatus } from '../ending.ts';
import { Op } from '../opcodes.ts';
import { makeReady, runSiteJob } from '../site-job.ts';
import type { Path, Subsystem } from '../subsystem.ts';
import type { TapeUnit } from '../unit.ts';

export function tests(subsystem: Subsystem, path: Path, unit: TapeUnit): Record<string, Check> {
  function* loadOwnTape() {
    subsystem.world.trace.evidence = null;
    unit.mount(stockReel('good', unit.mode));
    const isReady = yield* makeReady(unit);
    if (!isReady) yield* subsystem.run(path, [ccw(Op.noOperation)]);
    return seen(isReady, 'It loads and goes ready.', 'It does not go ready.');
  }
  return {
    job: check('test', "Run the site's job on the site's tape", () =>
      runSiteJob(subsystem, path, unit, false),
    ),
    'job-own-tape': check('test', "Run the site's job on a known-good tape", () =>
      runSiteJob(subsystem, path, unit, true),
    ),
    'load-own-tape': check('test', 'Load a known-good tape', loadOwnTape),
    loop: check('test', 'Loop write-to-read from the CE panel', function* () {
      const loaded = yield* loadOwnTape();
      if (!loaded.value) return loaded;
      const program = Array.from({ length: 16 }, (_, number) =>
        ccw(Op.loopWriteToRead, 256, { data: numberedBlock(number, 256) }),
      );
      const { unitStatus } = yield* subsystem.run({ ...path, channel: 'CE' }, program);
      return seen(
        !(unitStatus & UnitStatus.unitCheck),
        'It loops without an error.',
        'It gives a unit check.',
      );
    }),
  };
}
