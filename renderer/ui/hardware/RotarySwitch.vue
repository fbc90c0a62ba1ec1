<script setup lang="ts">
/** A knob. A click on it turns it one step, and the list under it goes straight to a position. */
const { positions } = defineProps<{ name: string; positions: readonly string[] }>();
const position = defineModel<string>({ required: true });
const turn = () =>
  (position.value = positions[(positions.indexOf(position.value) + 1) % positions.length] ?? '');
const angleOf = (at: number) =>
  positions.length > 8 ? (360 * at) / positions.length : (240 * at) / (positions.length - 1) - 120;
</script>

<template>
  <div class="rotary">
    <span class="legend">{{ name }}</span>
    <svg viewBox="-22 -22 44 44" width="44" height="44" aria-hidden="true" @click="turn">
      <path
        v-for="(_, at) in positions"
        :key="at"
        class="tick"
        d="M0 -18v-3"
        :transform="`rotate(${angleOf(at)})`"
      />
      <g :style="{ rotate: `${angleOf(positions.indexOf(position))}deg` }">
        <circle r="15" />
        <path class="pointer" d="M0 -3v-11" />
      </g>
    </svg>
    <select v-model="position" class="legend" :aria-label="name">
      <option v-for="each in positions" :key="each">{{ each }}</option>
    </select>
  </div>
</template>

<style scoped>
.rotary {
  display: grid;
  gap: 2px;
  align-content: end;
  justify-items: center;
}
svg {
  cursor: pointer;
}
g {
  transition: rotate 90ms;
}
circle {
  fill: #121416;
  stroke: #6b7278;
}
.tick {
  stroke: #b9c0c4;
}
.pointer {
  stroke: #fff;
  stroke-linecap: round;
  stroke-width: 2.5;
}
select {
  min-height: 24px;
  padding: 0 2px;
  background: #15181a;
  color: #ffe08a;
}
</style>
