import { explain } from '#shared/sense/explain.ts';
import { Session } from '#electron/simulator/session.ts';
import { parseScript } from '#shared/simulator/script.ts';

export const decoded = (sense, family, more = {}) =>
  explain(
    { sense, pBits: null, command: null, status: null, reporter: 'typed', device: null, ...more },
    family,
  );

/** Gives a function that runs script lines on a new machine, and returns the last one's fields. */
export function simulate(machine, seed = 0) {
  const session = new Session(seed);
  function run(...lines) {
    let fields;
    for (const line of parseScript(lines.join('\n'))) {
      const work = session.finish(session.start(line));
      let step = work.next();
      while (!step.done) step = work.next();
      fields = step.value;
    }
    return fields;
  }
  run(`machine ${machine}`);
  return Object.assign(run, {
    session,
    view: () => session.machine.view(),
    /** How long some lines take, in virtual milliseconds. */
    time(...lines) {
      const since = session.world.clock.nowMs;
      run(...lines);
      return session.world.clock.nowMs - since;
    },
  });
}
