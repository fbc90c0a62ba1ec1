<script setup lang="ts">
/** The tools under the machine, beside the trace. A machine adds its own as slots. */
import { computed } from 'vue';
import AppCard from '../../ui/AppCard.vue';
import { optionsFrom } from '../../ui/options.ts';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import ChecksTab from './ChecksTab.vue';
import FaultsTab from './FaultsTab.vue';
import LoadTab from './LoadTab.vue';
import ScriptTab from './ScriptTab.vue';
import { useSimulator } from './store.ts';
import TraceCard from './TraceCard.vue';

const { own } = defineProps<{ own: string[] }>();
const COMMON = { Load: LoadTab, Checks: ChecksTab, Faults: FaultsTab, Script: ScriptTab };

const simulator = useSimulator();
const names = computed(() => [...own, ...Object.keys(COMMON)]);
const tab = computed({
  get: () => (names.value.includes(simulator.tab) ? simulator.tab : 'Host'),
  set: (name) => (simulator.tab = name),
});
</script>

<template>
  <div class="with-aside">
    <AppCard>
      <SegmentedChoice v-model="tab" class="tabs" label="Tool" :options="optionsFrom(names)" />
      <component :is="COMMON[tab as keyof typeof COMMON]" v-if="tab in COMMON" />
      <slot v-else :name="tab" />
    </AppCard>
    <TraceCard />
  </div>
</template>

<style scoped>
.tabs {
  flex-wrap: wrap;
  align-self: start;
}
</style>
