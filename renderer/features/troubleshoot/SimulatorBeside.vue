<script setup lang="ts">
/** The simulated machine beside a MAP, which can do the step that is showing. */
import { computed, ref } from 'vue';
import type { Step } from '#shared/maps/schema.ts';
import { call } from '../../app/host.ts';
import { usePlainKeys } from '../../app/keys.ts';
import { useAction } from '../../app/use-action.ts';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import { useSimulator } from '../simulator/store.ts';

const { step } = defineProps<{ step: Step | undefined }>();
const emit = defineEmits<{ answer: [value: string] }>();
const [simulator, action, found] = [useSimulator(), useAction(), ref('')];

const shows = computed(() => {
  const machine = simulator.view?.machine;
  if (!machine) return '';
  return machine.family === 'ibm'
    ? machine.lamps.join(' ')
    : `[${machine.display}] ${machine.lit.join(' ')}`;
});

const doStep = () =>
  action.run(async (job) => {
    const { value, words } = step
      ? await call('sim.step', { step, job })
      : { value: 'done', words: 'Done.' };
    found.value = words;
    if (value !== null) emit('answer', value);
  });

usePlainKeys((key) => {
  if (key === 'S') void doStep();
  return key === 'S';
});
</script>

<template>
  <AppCard :title="`Simulated ${simulator.view?.name ?? 'machine'}`">
    <template #actions>
      <AppButton look="quiet" to="/simulator">Go to it</AppButton>
      <AppButton shortcut="S" :disabled="action.busy" @click="doStep">Do this step on it</AppButton>
    </template>
    <p class="mono small as-typed">{{ shows.replaceAll('_', '-') }}</p>
    <p role="status">{{ found }}</p>
    <ErrorNotice :of="action" />
  </AppCard>
</template>
