<script setup lang="ts">
/** The whole tape as one strip: its files by size, with the bad blocks and the damage marked. */
import { computed } from 'vue';
import type { Survey } from '#shared/tape/image.ts';
import { useTapes, type ListedFile } from './store.ts';

const { survey } = defineProps<{ survey: Survey }>();
const tapes = useTapes();
const WIDTH = 1000;
const MOST_DRAWN = 400;

const spans = computed(() => {
  // Each file gets a little room of its own, so that a label can still be seen beside a long file.
  const room = (file: ListedFile) =>
    file.bytes + Math.max(survey.bytes, 1) / (40 + tapes.files.length);
  const scale = WIDTH / tapes.files.reduce((sum, file) => sum + room(file), 0);
  let next = 0;
  return tapes.files.map((file) => ({
    file,
    width: room(file) * scale,
    x: (next += room(file) * scale) - room(file) * scale,
  }));
});

function xOf(block: number): number {
  const span = spans.value.find(({ file }) => block < file.firstBlock + file.blocks);
  return span
    ? span.x + (span.width * (block - span.file.firstBlock + 0.5)) / span.file.blocks
    : WIDTH - 4;
}

const thinned = <Item,>(items: readonly Item[]): Item[] =>
  items.filter((_, at) => at % Math.ceil(items.length / MOST_DRAWN) === 0);
const faults = computed(() =>
  thinned([...survey.errorBlocks, ...survey.skipped.map(({ afterBlock }) => afterBlock + 0.5)]).map(
    xOf,
  ),
);
</script>

<template>
  <svg :viewBox="`0 0 ${WIDTH} 44`" preserveAspectRatio="none" aria-hidden="true">
    <rect class="tape" y="8" :width="WIDTH" height="28" />
    <rect
      v-for="{ file, x, width } in thinned(spans)"
      :key="file.number"
      class="file"
      :class="{ chosen: file === tapes.file, empty: file.blocks === 0 }"
      :x="x"
      y="8"
      :width="width"
      height="28"
      @click="file.blocks > 0 && (tapes.blockNumber = file.firstBlock)"
    >
      <title>File {{ file.number }} {{ file.holds }}</title>
    </rect>
    <rect
      v-for="(x, at) in faults"
      :key="at"
      class="fault"
      :x="x - 4"
      y="4"
      width="8"
      height="36"
    />
    <path class="here" :d="`M${xOf(tapes.blockNumber)} 0v44`" />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 44px;
}
svg * {
  vector-effect: non-scaling-stroke;
}
.tape {
  fill: var(--sunken);
}
.file {
  fill: var(--line-strong);
  stroke: var(--surface);
  stroke-width: 2;
  cursor: pointer;
}
.file.chosen {
  fill: var(--accent);
}
.file.empty {
  fill: var(--sunken);
  cursor: default;
}
.fault {
  fill: var(--fault);
  stroke: var(--surface);
  stroke-width: 3;
  paint-order: stroke;
}
.here {
  stroke: var(--text);
  stroke-width: 1.5;
}
</style>
