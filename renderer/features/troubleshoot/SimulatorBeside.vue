<script setup lang="ts">
/** The simulated machine beside a MAP, which can do the step that is showing. */
import { onKeyStroke } from '@vueuse/core';
import { computed, ref, watch } from 'vue';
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

/** What was found stays in view at the next step, but a refusal does not. */
let isRefused = false;
watch(
  () => step,
  () => isRefused && (found.value = ''),
);

const doStep = () =>
  action.run(async (job) => {
    const { value, words } = step
      ? await call('sim.step', { step, job })
      : { value: 'done', words: 'Done.' };
    isRefused = value === null;
    found.value = isRefused ? `${words} Answer it yourself, above.` : words;
    if (value !== null) emit('answer', value);
  });

usePlainKeys((key) => {
  if (key === 'S') void doStep();
  return key === 'S';
});

// A step that asks for a reading puts the focus in its field, where plain keys are typing.
onKeyStroke(['s', 'S'], (event) => {
  const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.repeat);
  if (!isPlain || !(event.target instanceof Element && event.target.closest('#reading'))) return;
  event.preventDefault();
  void doStep();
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
