<script setup lang="ts">
import { computed } from 'vue';
import AppCard from '../../ui/AppCard.vue';
import { decodeSaved } from '../decode/hand-off.ts';
import LookUpCode from './LookUpCode.vue';
import { useSimulator } from './store.ts';

const simulator = useSimulator();
const entries = computed(() => simulator.view?.trace.toReversed() ?? []);
</script>

<template>
  <AppCard title="Trace">
    <template #actions
      ><span class="muted small mono"
        >{{ ((simulator.view?.nowMs ?? 0) / 1000).toFixed(1) }} s</span
      ></template
    >
    <p v-if="entries.length === 0" class="muted">
      Commands, tests and fault codes appear here, newest first.
    </p>
    <ol v-else class="bare-list small" tabindex="0" aria-label="What has happened">
      <li
        v-for="{ id, atMs, text, isFault, data, report, code } in entries"
        :key="id"
        v-memo="[id, text]"
      >
        <span class="muted mono">{{ (atMs / 1000).toFixed(3) }}</span>
        <span :class="{ fault: isFault }"
          >{{ text }} <code v-if="data" class="muted">{{ data }}</code></span
        >
        <button
          v-if="report"
          class="link"
          :aria-label="`Decode the sense of ${text}`"
          @click="decodeSaved({ ...report, simulated: true })"
        >
          Decode
        </button>
        <LookUpCode v-else-if="code" :code>Look up</LookUpCode>
      </li>
    </ol>
  </AppCard>
</template>

<style scoped>
ol {
  max-height: 330px;
  overflow-y: auto;
}
li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: 8px;
  align-items: baseline;
  padding: 3px 4px 3px 0;
  border-bottom: 1px solid var(--line);
}
.fault {
  color: var(--fault);
}
</style>
