<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Survey } from '#shared/tape/image.ts';
import { countOf, grouped } from '#shared/words.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import BlockGrid from './BlockGrid.vue';
import ExtractDialog from './ExtractDialog.vue';
import { useTapes, type OpenImage } from './store.ts';
import TapeStrip from './TapeStrip.vue';

const { survey } = defineProps<{ image: OpenImage; survey: Survey }>();
const tapes = useTapes();
const isExtracting = ref(false);

/** A very long list is shown around the selected file. */
const MOST_LISTED = 300;
const listed = computed(() => {
  const first = Math.max(
    Math.min((tapes.file?.number ?? 0) - MOST_LISTED / 2, tapes.files.length - MOST_LISTED),
    0,
  );
  return tapes.files.slice(first, first + MOST_LISTED);
});

function nextBadBlock(): void {
  tapes.blockNumber =
    survey.errorBlocks.find((block) => block > tapes.blockNumber) ?? survey.errorBlocks[0] ?? 1;
}
</script>

<template>
  <AppCard title="Files and blocks">
    <template #actions>
      <AppButton v-if="survey.errorBlocks.length > 0" look="quiet" @click="nextBadBlock"
        >Next bad block</AppButton
      >
      <AppButton v-if="tapes.file" :icon="FileDown" @click="isExtracting = true"
        >Extract file {{ tapes.file.number }}</AppButton
      >
    </template>
    <p v-if="tapes.files.length === 0" class="muted">There is nothing on this tape.</p>
    <template v-else>
      <TapeStrip :survey="survey" />
      <div class="files">
        <table class="table">
          <thead>
            <tr>
              <th>File</th>
              <th>Holds</th>
              <th class="end">Blocks</th>
              <th class="end">Block size</th>
              <th class="end">Bytes</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="file in listed" :key="file.number" :class="{ chosen: file === tapes.file }">
              <td>
                <button
                  class="file"
                  :disabled="file.blocks === 0"
                  :aria-pressed="file === tapes.file"
                  @click="tapes.blockNumber = file.firstBlock"
                >
                  File {{ file.number }}
                </button>
              </td>
              <td>
                <span v-if="file.blocks === 0" class="muted">Empty </span
                ><span class="mono">{{ file.holds }} </span>
                <AppBadge v-if="file.badBlocks > 0" tone="fault">{{
                  countOf(file.badBlocks, 'bad block')
                }}</AppBadge>
              </td>
              <td class="end">{{ grouped(file.blocks) }}</td>
              <td class="end nowrap">
                {{ file.min === file.max ? '' : `${grouped(file.min)} to` }} {{ grouped(file.max) }}
              </td>
              <td class="end">{{ grouped(file.bytes) }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <BlockGrid v-if="tapes.file" :file="tapes.file" :survey="survey" />
    </template>
    <ExtractDialog
      v-if="isExtracting && tapes.file"
      :image="image"
      :survey="survey"
      :file="tapes.file"
      @close="isExtracting = false"
    />
  </AppCard>
</template>

<style scoped>
.files {
  max-height: 236px;
  overflow-y: auto;
}
.table :is(th, td) {
  padding: 4px 8px;
}
.table :is(th, td):last-child {
  padding-right: 8px;
}
.chosen {
  background: var(--accent-wash);
}
.file {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  white-space: nowrap;
}
.file:disabled {
  color: var(--muted);
  cursor: default;
}
</style>
