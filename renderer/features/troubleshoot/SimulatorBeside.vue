<script setup lang="ts">
/** The simulated machine beside a MAP, which can do the step that is showing. */
import { computed, ref, watch } from 'vue';
import type { Prompt } from '#shared/maps/prompt.ts';
import type { Step } from '#shared/maps/schema.ts';
import { call } from '../../app/host.ts';
import { usePlainKeys } from '../../app/keys.ts';
import { useAction } from '../../app/use-action.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import { useSimulator } from '../simulator/store.ts';

/** `asked` is what is showing. One step can ask more than one thing. */
const { step, asked } = defineProps<{ step: Step | undefined; asked: Prompt }>();
const emit = defineEmits<{ answer: [value: string] }>();
const [simulator, action, found] = [useSimulator(), useAction(), ref('')];

const lampName = (lamp: string) => lamp.replace('EOT_', 'EOT/').replace('_', ' ');
const machine = computed(() => simulator.view?.machine);
const lamps = computed(() =>
  machine.value?.family === 'ibm' ? machine.value.lamps : (machine.value?.lit ?? []),
);

/** What was found stays in view at the next step, but a refusal does not. */
let isRefused = false;
let isWaiting = false;
watch(
  () => asked,
  () => {
    if (isRefused) found.value = '';
    if (isWaiting) void action.cancel();
  },
);

const doStep = () =>
  action.run(async (job) => {
    const answering = asked;
    isWaiting = step !== undefined;
    const { value, words } = step
      ? await call('sim.step', { step, job }).finally(() => (isWaiting = false))
      : { value: 'done', words: 'Done.' };
    if (asked !== answering) return;
    isRefused = value === null;
    found.value = isRefused ? `${words} Answer it yourself, above.` : words;
    if (value !== null) emit('answer', value);
  });

usePlainKeys((key) => {
  if (key === 'S') void doStep();
  return key === 'S';
});
</script>

<template>
  <AppCard :title="`Simulated ${simulator.view?.model ?? 'machine'}`">
    <template #actions>
      <AppButton look="quiet" to="/simulator">Go to it</AppButton>
      <AppButton shortcut="S" :disabled="action.busy" @click="doStep">Do this step on it</AppButton>
    </template>
    <p class="row tight small">
      <template v-if="machine?.family === 'storagetek'"
        ><span class="muted">Its display shows</span
        ><code class="as-typed">{{ machine.display }}</code></template
      >
      <AppBadge v-for="lamp in lamps" :key="lamp">{{ lampName(lamp) }}</AppBadge>
    </p>
    <p role="status">{{ found }}</p>
    <ErrorNotice :of="action" />
  </AppCard>
</template>
