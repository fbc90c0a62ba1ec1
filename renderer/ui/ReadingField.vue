<script setup lang="ts">
import { computed } from 'vue';
import type { Tolerance } from '#shared/reference/schema.ts';
import { isWithin, limitsInWords, pointsFor, typedNumber } from '#shared/schedule/tolerance.ts';
import AppBadge from './AppBadge.vue';
import OriginNote from './OriginNote.vue';

/** A measurement, held against its limits as it is typed. The slot is shown when it is outside them. */
const { tolerance, machine } = defineProps<{ tolerance: Tolerance; machine: string | null }>();
const text = defineModel<string>({ required: true });

const points = computed(() =>
  pointsFor(tolerance, machine)
    .map((point) => point.replace(/\.?$/, '.'))
    .join(' '),
);
const value = computed(() => typedNumber(text.value));
const isOutside = computed(() => value.value !== null && !isWithin(tolerance, value.value));
const lacksSign = computed(() => isOutside.value && isWithin(tolerance, -(value.value ?? 0)));
</script>

<template>
  <div class="reading">
    <label class="row tight">
      <span class="name">{{ tolerance.name }}</span>
      <input
        v-model="text"
        class="mono"
        size="8"
        inputmode="decimal"
        autocomplete="off"
        :aria-invalid="isOutside"
      />
      {{ tolerance.unit }}
    </label>
    <div class="row tight" role="status">
      <AppBadge v-if="isOutside" tone="fault"
        >Out of limits{{ lacksSign ? ': is the sign missing?' : '' }}</AppBadge
      >
      <AppBadge v-else-if="value !== null" tone="accent">Within limits</AppBadge>
      <AppBadge v-else-if="!/^\s*[-+.]?$/.test(text)" tone="caution">Not a number</AppBadge>
      <slot v-if="isOutside" />
    </div>
    <p class="muted small where">
      Limits: {{ limitsInWords(tolerance) }}. {{ points }}
      <OriginNote :of="tolerance" />
    </p>
  </div>
</template>

<style scoped>
.reading {
  display: flex;
  flex-wrap: wrap;
  gap: 3px 12px;
  align-items: center;
}
.name {
  min-width: 170px;
  font-weight: 500;
}
.where {
  flex-basis: 100%;
}
</style>
