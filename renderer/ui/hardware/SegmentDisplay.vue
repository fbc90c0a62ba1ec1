<script setup lang="ts">
/** Null text lights every segment. */
defineProps<{ text: string | null; flashing: boolean }>();

const SEGMENTS: Record<string, string> = {
  a: 'M3 0h14',
  b: 'M20 3v12',
  c: 'M20 21v12',
  d: 'M3 36h14',
  e: 'M0 21v12',
  f: 'M0 3v12',
  g: 'M3 18h4.5',
  h: 'M12.5 18h4.5',
  i: 'M10 4v10',
  j: 'M10 22v10',
  k: 'M4 5l3 9',
  l: 'M16 5l-3 9',
  m: 'M4 31l3-9',
  n: 'M16 31l-3-9',
};
const FONT: Record<string, string> = {
  0: 'abcdeflm',
  1: 'bc',
  2: 'abdegh',
  3: 'abcdh',
  4: 'bcfgh',
  5: 'acdfgh',
  6: 'acdefgh',
  7: 'abc',
  8: 'abcdefgh',
  9: 'abcdfgh',
  A: 'abcefgh',
  B: 'abcdhij',
  C: 'adef',
  D: 'abcdij',
  E: 'adefg',
  F: 'aefg',
  H: 'bcefgh',
  L: 'def',
  P: 'abefgh',
  X: 'klmn',
  '-': 'gh',
  '?': 'abhj',
  '@': 'abdefhi',
};
const ALL = Object.values(SEGMENTS).join('');
const pathOf = (character: string): string =>
  Array.from(FONT[character] ?? '', (segment) => SEGMENTS[segment]).join('');
</script>

<template>
  <svg viewBox="0 0 152 56" role="img" :aria-label="`Display: ${text?.trim() || 'blank'}`">
    <rect width="152" height="56" rx="4" />
    <g v-for="place in 4" :key="place" :transform="`translate(${place * 34 - 17} 10) skewX(-5)`">
      <path class="dark" :d="ALL" />
      <path
        class="lit"
        :class="{ flashing }"
        :d="text === null ? ALL : pathOf(text.charAt(place - 1))"
      />
    </g>
  </svg>
</template>

<style scoped>
rect {
  fill: #170605;
  stroke: #000;
}
path {
  fill: none;
  stroke-linecap: round;
  stroke-width: 2.8;
}
.dark {
  stroke: #2c0f0c;
}
.lit {
  --flash-period: 0.35s;

  stroke: #ff5747;
  filter: drop-shadow(0 0 2px #ff2a1a);
}
</style>
