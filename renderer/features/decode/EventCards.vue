<script setup lang="ts">
import type { CaptureEvent } from '#shared/api/areas/decode.ts';
import { placeOf } from '#shared/sense/as-text.ts';
import { capitalised } from '#shared/words.ts';
import IndicatorLamp from '../../ui/IndicatorLamp.vue';
import { lampOf } from './lamp.ts';

defineProps<{ events: CaptureEvent[] }>();
const selected = defineModel<CaptureEvent | null>({ required: true });
</script>

<template>
  <div class="stack tight" role="radiogroup" aria-label="Reports">
    <label
      v-for="(event, index) in events"
      :key="index"
      class="event"
      :class="{ selected: event === selected }"
    >
      <input
        class="visually-hidden"
        type="radio"
        name="event"
        :checked="event === selected"
        @change="selected = event"
      />
      <span class="row tight muted small"
        ><IndicatorLamp :lit="lampOf(event)" />{{
          capitalised(placeOf({ ...event, job: null }) || `line ${event.line}`)
        }}</span
      >
      {{ event.summary }}
    </label>
  </div>
</template>

<style scoped>
.event {
  position: relative;
  padding: 8px 12px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  cursor: pointer;
}
.event:hover {
  border-color: var(--line-strong);
}
.event.selected {
  border-color: var(--accent);
  background: var(--accent-wash);
}
.event:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>
