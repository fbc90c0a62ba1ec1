/** How other screens hand something to the simulator. The store loads only then. */
import type { ArgsOf } from '#shared/api/contract.ts';
import { call } from '../../app/host.ts';
import { router } from '../../app/router.ts';

async function open() {
  await router.push('/simulator');
  return (await import('./store.ts')).useSimulator();
}

export async function mountImage(image: Omit<ArgsOf<'sim.mount'>, 'ring'>): Promise<void> {
  await (await open()).ask(() => call('sim.mount', { ...image, ring: false }));
}
