<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { BLOCK_PAGE_BYTES } from '#shared/api/areas/tapes.ts';
import { bytesOfHex } from '#shared/hex.ts';
import type { Survey } from '#shared/tape/image.ts';
import { CHARACTER_SETS, likelyCharacterSet, type CharacterSet } from '#shared/tape/text.ts';
import { countOf, grouped } from '#shared/words.ts';
import { useQuery } from '../../app/use-query.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import { optionsOf } from '../../ui/options.ts';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import HexDump from './HexDump.vue';

import { useTapes, type OpenImage } from './store.ts';

const { image, survey } = defineProps<{ image: OpenImage; survey: Survey }>();
const tapes = useTapes();
const from = ref(0);
const chosenSet = ref<CharacterSet | null>(null);

const block = useQuery('tapes.block', () => ({
  file: image.file,
  number: tapes.blockNumber,
  from: from.value,
}));
const bytes = defineModel<Uint8Array>('bytes', { required: true });
watch(
  () => block.data?.data ?? '',
  (data) => (bytes.value = bytesOfHex(data)),
);
const set = computed({
  get: () => chosenSet.value ?? (survey.format === 'p7b' ? 'bcd' : likelyCharacterSet(bytes.value)),
  set: (chosen) => (chosenSet.value = chosen),
});
watch(
  () => tapes.blockNumber,
  () => (from.value = 0),
  { flush: 'sync' },
);
watch(() => survey, block.refresh);

function goTo(number: number): void {
  if (Number.isInteger(number)) tapes.blockNumber = Math.min(Math.max(number, 1), survey.blocks);
}
</script>

<template>
  <ErrorNotice :of="block" />
  <template v-if="block.data">
    <AppCard :title="`Block ${grouped(block.data.number)}`">
      <template #actions>
        <AppBadge v-if="block.data.flagged" tone="fault">Read with an error</AppBadge>
        <span class="muted small"
          >{{ countOf(block.data.length, 'byte') }}, at byte {{ grouped(block.data.offset) }} of the
          image</span
        >
        <SegmentedChoice
          v-model="set"
          label="Show the text as"
          :options="optionsOf(CHARACTER_SETS)"
        />
        <span class="row tight">
          <AppButton
            :icon="ChevronLeft"
            label="Previous block"
            @click="goTo(tapes.blockNumber - 1)"
          />
          <input
            type="number"
            min="1"
            :max="survey.blocks"
            aria-label="Go to block"
            :value="tapes.blockNumber"
            @change="goTo(($event.target as HTMLInputElement).valueAsNumber)"
          />
          <AppButton :icon="ChevronRight" label="Next block" @click="goTo(tapes.blockNumber + 1)" />
        </span>
      </template>
      <HexDump :bytes="bytes" :from="block.data.from" :set="set" />
      <div v-if="block.data.length > BLOCK_PAGE_BYTES" class="row">
        <AppButton :disabled="from === 0" @click="from -= BLOCK_PAGE_BYTES"
          >Earlier bytes</AppButton
        >
        <AppButton
          :disabled="from + BLOCK_PAGE_BYTES >= block.data.length"
          @click="from += BLOCK_PAGE_BYTES"
          >Later bytes</AppButton
        >
      </div>
    </AppCard>
  </template>
</template>

<style scoped>
input {
  width: 90px;
}
</style>
