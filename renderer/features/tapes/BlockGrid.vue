<script setup lang="ts">
/** The blocks of one file, a page at a time. */
import { computed } from 'vue';
import type { Survey } from '#shared/tape/image.ts';
import { useTapes, type ListedFile } from './store.ts';

const { file, survey } = defineProps<{ file: ListedFile; survey: Survey }>();
const tapes = useTapes();
const PAGE = 100;

const bad = computed(() => new Set(survey.errorBlocks));
const page = computed(() => {
  const skipped = Math.floor((tapes.blockNumber - file.firstBlock) / PAGE) * PAGE;
  return Array.from(
    { length: Math.min(PAGE, file.blocks - skipped) },
    (_, at) => file.firstBlock + skipped + at,
  );
});
</script>

<template>
  <fieldset class="blocks" :aria-label="`Blocks of file ${file.number}`">
    <label v-for="block in page" :key="block" :class="{ bad: bad.has(block) }">
      <input
        v-model="tapes.blockNumber"
        class="visually-hidden"
        type="radio"
        name="block"
        :value="block"
        :aria-label="`Block ${block}${bad.has(block) ? ', bad' : ''}`"
      />
      {{ bad.has(block) ? '✕' : '' }}{{ block }}
    </label>
  </fieldset>
</template>

<style scoped>
.blocks {
  display: flex;
  flex-wrap: wrap;
  gap: 3px;
}
label {
  position: relative;
  min-width: 28px;
  padding: 3px 4px;
  border-radius: 3px;
  background: var(--sunken);
  font: var(--text-small) var(--mono);
  text-align: center;
  cursor: pointer;
}
.bad {
  background: var(--fault-wash);
  color: var(--fault);
}
label:has(:checked) {
  background: var(--accent);
  color: var(--on-accent);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
</style>
