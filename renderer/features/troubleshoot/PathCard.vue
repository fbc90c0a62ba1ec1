<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import type { Visit } from '#shared/maps/walker.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppCard from '../../ui/AppCard.vue';

const { path } = defineProps<{ path: Visit[]; revisited: Visit | null }>();
defineEmits<{ revisit: [visit: Visit] }>();

const list = useTemplateRef<HTMLElement>('list');
watch([list, () => path.length], () => list.value?.scrollTo(0, list.value.scrollHeight), {
  flush: 'post',
});
</script>

<template>
  <AppCard title="The path so far">
    <p v-if="path.length === 0" class="muted">Your answers gather here. Click one to change it.</p>
    <ol v-else ref="list" class="bare-list">
      <li v-for="(visit, index) in path" :key="index">
        <button
          type="button"
          :aria-current="visit === revisited ? 'step' : undefined"
          @click="$emit('revisit', visit)"
        >
          <span class="muted small">{{ visit.prompt.title }}</span>
          <span class="row tight"
            ><strong>{{ visit.label }}</strong
            ><AppBadge v-if="visit.fromCapture" tone="accent">From the sense data</AppBadge
            ><AppBadge v-if="visit.simulated">On the simulator</AppBadge></span
          >
        </button>
      </li>
    </ol>
  </AppCard>
</template>

<style scoped>
ol {
  max-height: 52vh;
  margin: 0 -8px;
  overflow-y: auto;
}
button {
  display: grid;
  width: 100%;
  padding: 5px 8px 5px 12px;
  border: 0;
  border-left: 2px solid var(--line);
  background: none;
  color: inherit;
  text-align: left;
  outline-offset: -2px;
}
button:hover,
button[aria-current] {
  border-color: var(--accent);
  background: var(--sunken);
}
</style>
