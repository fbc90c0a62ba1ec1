import { defineStore } from 'pinia';
import { reactive, ref, shallowRef, watch } from 'vue';
import type { Catalogue } from '#shared/api/areas/sim.ts';
import type { ArgsOf } from '#shared/api/contract.ts';
import { Problem, messageOf } from '#shared/problem.ts';
import type { SimulatorView } from '#shared/simulator/view.ts';
import { call, onHostEvent } from '../../app/host.ts';

export const useSimulator = defineStore('simulator', () => {
  const view = shallowRef<SimulatorView | null>(null);
  const catalogue = shallowRef<Catalogue>({ faults: [], checks: [], parts: [] });
  const problem = reactive({ error: '' });
  /** The image that was just refused for its damage. */
  const damaged = shallowRef<ArgsOf<'sim.mount'> | null>(null);
  const tab = ref('Host');
  /** The script in the editor. */
  const script = ref('');
  const practiceBeganAt = ref(Date.now());
  let turn: Promise<unknown> = Promise.resolve();

  function show(latest: SimulatorView): void {
    if (latest.serial > (view.value?.serial ?? 0)) view.value = latest;
  }

  /** One after another, so that keys arrive in the order they were pressed. Gives false if it was refused. */
  function ask(request: () => Promise<SimulatorView>): Promise<boolean> {
    const answered = turn
      .then(() => {
        damaged.value = null;
        return request();
      })
      .then(
        (answer) => {
          show(answer);
          problem.error = '';
          return true;
        },
        (error: unknown) => {
          problem.error = messageOf(error);
          return false;
        },
      );
    return (turn = answered);
  }

  const run = (lines: string) => ask(() => call('sim.do', { script: lines }));

  const mount = (image: ArgsOf<'sim.mount'>) =>
    ask(() =>
      call('sim.mount', image).catch((error: unknown) => {
        if (error instanceof Problem && error.code === 'damaged' && !image.salvage)
          damaged.value = image;
        throw error;
      }),
    );

  onHostEvent((event) => {
    if (event.type === 'simulator') show(event.view);
  });
  watch(
    () => view.value?.name,
    async () => (catalogue.value = await call('sim.catalogue', {})),
  );
  void ask(() => call('sim.view', {}));

  return { view, catalogue, problem, damaged, tab, script, practiceBeganAt, show, ask, run, mount };
});
