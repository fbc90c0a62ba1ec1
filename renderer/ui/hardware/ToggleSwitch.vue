<script setup lang="ts">
/** A bat-handle toggle. The first position is down. */
const { positions } = defineProps<{ name: string; positions: readonly string[] }>();
const position = defineModel<string>({ required: true });
const flip = () =>
  (position.value = positions[(positions.indexOf(position.value) + 1) % positions.length] ?? '');
</script>

<template>
  <button type="button" :aria-label="`${name}: ${position}`" @click="flip">
    <span class="legend">{{ name }}</span>
    <svg viewBox="-14 -17 28 34" width="28" height="34" aria-hidden="true">
      <circle r="8" />
      <path :d="`M0 0V${12 - (24 * positions.indexOf(position)) / (positions.length - 1)}`" />
    </svg>
    <span class="legend position">{{ position }}</span>
  </button>
</template>

<style scoped>
button {
  display: grid;
  align-content: end;
  justify-items: center;
  min-width: 48px;
  max-width: 72px;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
}
circle {
  fill: #15181a;
  stroke: #9aa2a7;
  stroke-width: 3;
}
path {
  stroke: #e4e8ea;
  stroke-linecap: round;
  stroke-width: 7;
}
.position {
  color: #ffe08a;
}
</style>
