<script setup lang="ts">
/** The meter, and whatever else an engineer can look at or run. */
import { watchThrottled } from '@vueuse/core';
import { computed, ref } from 'vue';
import type { Instrument } from '#shared/simulator/view.ts';
import { useQuery } from '../../app/use-query.ts';
import AppButton from '../../ui/AppButton.vue';
import SelectField from '../../ui/SelectField.vue';
import { useSimulator } from './store.ts';

const simulator = useSimulator();
const optionsFor = (...instruments: Instrument[]) =>
  simulator.catalogue.checks
    .filter(({ instrument }) => instruments.includes(instrument))
    .map(({ id, label }) => [id, label] as const);

const points = computed(() => optionsFor('meter', 'gauge'));
const others = computed(() => optionsFor('test', 'sight', 'scope'));
const [point, other] = [ref(''), ref('job')];
const probed = computed({
  get: () => point.value || (points.value[0]?.[0] ?? ''),
  set: (id) => (point.value = id),
});

const meter = useQuery('sim.read', () => ({ checks: [probed.value] }));
watchThrottled(() => simulator.view, meter.refresh, { throttle: 300 });
</script>

<template>
  <div class="row ends">
    <SelectField
      v-model="probed"
      class="grow"
      label="Put the meter or gauge on"
      :options="points"
    />
    <output class="meter mono" aria-label="Reading">{{ meter.data?.[0]?.words }}</output>
  </div>
  <div class="row ends">
    <SelectField v-model="other" class="grow" label="Look or run" :options="others" />
    <AppButton @click="simulator.run(`check ${other}`)">Find out</AppButton>
  </div>
  <p class="muted small">What you find goes into the trace. The longer runs go quicker flat out.</p>
</template>

<style scoped>
.meter {
  min-width: 150px;
  padding: 3px 12px;
  border: 3px solid #33383d;
  border-radius: var(--radius);
  background: #c3cdb4;
  color: #1a2018;
  font-size: var(--text-large);
  text-align: right;
}
</style>
