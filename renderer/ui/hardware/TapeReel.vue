<script setup lang="ts">
/** For use inside an SVG. `fill` is how much of a full pack it holds. */
import { computed } from 'vue';

const { radius, fill, inches } = defineProps<{
  x: number;
  y: number;
  radius: number;
  fill: number;
  inches: number;
  hasRing?: boolean;
}>();
const MEAN_TURN_INCHES = 24;
const HUB = 0.48;
const pack = computed(
  () => radius * Math.sqrt(HUB ** 2 + (0.95 ** 2 - HUB ** 2) * Math.min(Math.max(fill, 0), 1)),
);
</script>

<template>
  <g :transform="`translate(${x} ${y})`">
    <circle :r="pack" class="pack" />
    <g class="turning" :style="{ rotate: `${inches / MEAN_TURN_INCHES}turn` }">
      <circle :r="radius" class="flange" />
      <circle :r="radius * 0.73" class="windows" :stroke-width="radius * 0.42" pathLength="6" />
      <circle :r="radius * HUB" class="hub" />
      <circle v-if="hasRing" :r="radius * 0.41" class="ring" />
      <circle :r="radius * 0.3" class="latch" />
      <rect
        :x="-radius * 0.24"
        :y="-radius * 0.05"
        :width="radius * 0.48"
        :height="radius * 0.1"
        rx="2"
        class="hub"
      />
    </g>
  </g>
</template>

<style scoped>
.pack {
  fill: #5b3a24;
}
.turning {
  transition: rotate 60ms linear;
}
.flange {
  fill: #cfe0e814;
  stroke: #aeb9bf;
  stroke-width: 1.5;
}
.windows {
  fill: none;
  stroke: #cfdde452;
  stroke-dasharray: 1.25 0.75;
}
.hub {
  fill: #c9ced1;
}
.ring {
  fill: none;
  stroke: #e3b93c;
  stroke-width: 3;
}
.latch {
  fill: #1c1f22;
}
</style>
