<script setup lang="ts">
const { colour = 'amber' } = defineProps<{
  name: string;
  lit: boolean;
  flashing?: boolean;
  colour?: keyof typeof COLOURS;
}>();
const COLOURS = { green: '#5ff08a', amber: '#ffd24a', red: '#ff5a4d', white: '#fff3d0' };
</script>

<template>
  <div
    class="lamp"
    role="img"
    :aria-label="`${name} lamp ${flashing ? 'flashing' : lit ? 'on' : 'off'}`"
    :style="{ '--glow': COLOURS[colour] }"
  >
    <svg viewBox="0 0 16 16" width="16" height="16">
      <circle cx="8" cy="8" r="7" class="bezel" />
      <circle cx="8" cy="8" r="5" class="glass" />
      <circle v-if="lit" cx="8" cy="8" r="5" class="glow" :class="{ flashing }" />
    </svg>
    <span class="legend">{{ name }}</span>
  </div>
</template>

<style scoped>
.lamp {
  display: grid;
  gap: 3px;
  align-content: start;
  justify-items: center;
}
svg {
  overflow: visible;
}
.bezel {
  fill: #101214;
  stroke: #6b7278;
}
.glass {
  fill: var(--glow);
  opacity: 0.14;
}
.glow {
  fill: var(--glow);
  filter: drop-shadow(0 0 4px var(--glow));
}
</style>
