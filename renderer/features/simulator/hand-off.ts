/** How other screens hand something to the simulator. The store loads only then. */
import type { ArgsOf } from '#shared/api/contract.ts';
import { call } from '../../app/host.ts';
import { router } from '../../app/router.ts';

async function open() {
  await router.push('/simulator');
  return (await import('./store.ts')).useSimulator();
}

export async function mountImage(image: Omit<ArgsOf<'sim.mount'>, 'ring'>): Promise<void> {
  await (await open()).mount({ ...image, ring: false });
}

export async function runOnSimulator(script: string): Promise<void> {
  await (await open()).run(script);
}

/** Keys in a routine, on the 292X that is in the simulator or else on a new one of this model. */
export async function runRoutine(routine: string, model: string): Promise<void> {
  const simulator = await open();
  await simulator.ask(() => call('sim.view', {}));
  const isThere = simulator.view?.machine.family === 'storagetek';
  await simulator.run(
    [
      isThere ? '' : `machine ${model}\nmount scratch`,
      `keys RESET ENTER_DIAG ${routine.charAt(0)} ${routine.charAt(1)} ENTER`,
    ].join('\n'),
  );
}

/** Puts some words in an ALU, and leaves the CE panel ready to step them. */
export async function stepOnPanel(
  alu: 1 | 2,
  words: readonly { address: string; word: string }[],
): Promise<void> {
  const simulator = await open();
  await simulator.ask(() => call('sim.view', {}));
  const machine = simulator.view?.machine;
  await simulator.run(
    [
      machine?.family === 'ibm' && machine.ce ? '' : 'machine 3420-8\nmount scratch',
      `ros ${alu} ${words.map(({ address, word }) => `${address}=${word}`).join(' ')}`,
      `ce ros=norm set-mode panel=on alu=${alu} ros=step set-mode reset entry=cmpr-reg dials=${words[0]?.address ?? '000'} set`,
      'ce ros=set-ic set-mode ros=step set-mode display=ic',
    ].join('\n'),
  );
}
