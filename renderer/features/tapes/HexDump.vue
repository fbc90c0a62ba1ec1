<script setup lang="ts">
import { useElementSize, useVirtualList } from '@vueuse/core';
import { computed } from 'vue';
import { hex, hexOfBytes, spacedHex } from '#shared/hex.ts';
import { textOf, type CharacterSet } from '#shared/tape/text.ts';

const { bytes, from, set } = defineProps<{ bytes: Uint8Array; from: number; set: CharacterSet }>();
const LINE_PIXELS = 20;
const WIDE_PIXELS = 1300;

const starts = computed((): number[] =>
  Array.from(
    { length: Math.ceil(bytes.length / perLine.value) },
    (_, line) => line * perLine.value,
  ),
);
const perLine = computed(() => (width.value >= WIDE_PIXELS ? 32 : 16));
const { width } = useElementSize(() => document.querySelector('main'));
const { list, containerProps, wrapperProps } = useVirtualList(starts, { itemHeight: LINE_PIXELS });

function lineAt(start: number): string {
  const line = bytes.subarray(start, start + perLine.value);
  return `${hex(from + start, 6)}  ${spacedHex(hexOfBytes(line)).padEnd(perLine.value * 2.25)} ${textOf(line, set)}`;
}
</script>

<template>
  <div
    v-bind="containerProps"
    class="dump"
    tabindex="0"
    role="group"
    aria-label="The block in hex and as text"
  >
    <div v-bind="wrapperProps">
      <pre v-for="{ data: start } in list" :key="start">{{ lineAt(start) }}</pre>
    </div>
  </div>
</template>

<style scoped>
.dump {
  height: 160px;
}
pre {
  font: var(--text-small) / 20px var(--mono);
}
</style>
