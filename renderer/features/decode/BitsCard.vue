<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Finding } from '#shared/api/areas/decode.ts';
import { readingOf } from '#shared/sense/explain.ts';
import { describeField } from '#shared/sense/facts.ts';
import { fieldAt, flagAt, locate } from '#shared/sense/layout.ts';
import { digitsOf, wordsOf, type FamilyId, type Report } from '#shared/sense/report.ts';
import AppCard from '../../ui/AppCard.vue';
import BitGrid from '../../ui/BitGrid.vue';
import OriginNote from '../../ui/OriginNote.vue';
import PageList from '../../ui/PageList.vue';

const { report, finding, family } = defineProps<{
  report: Report;
  finding: Finding;
  family: FamilyId;
  machine: string | null;
  other: Report | null;
}>();
const emit = defineEmits<{ edit: [digits: Pick<Report, 'sense' | 'pBits'>] }>();

const layout = computed(() => readingOf(report, family).layout);
const nineBit = computed(() => report.pBits !== null);
const errors = computed(() =>
  finding.flags.filter(({ kind }) => kind === 'error').map(({ at }) => at),
);

/** Flipped here at once, so that a second click need not wait for the first one's diagnosis. */
const words = ref(wordsOf(report));
watch(
  () => report,
  () => (words.value = wordsOf(report)),
);

function flip(at: string): void {
  const { byte, mask } = locate(layout.value, at);
  words.value = words.value.with(byte, (words.value[byte] ?? 0) ^ mask);
  emit('edit', digitsOf(words.value, nineBit.value));
}

const pointedAt = ref('');
const pointed = computed(() => {
  const at = pointedAt.value;
  const field = at ? fieldAt(layout.value, at) : undefined;
  if (!field) return at ? flagAt(layout.value, at) : undefined;
  return {
    ...field,
    at,
    pages: [],
    name: `${field.name}: ${describeField(field, words.value) ?? 'not all captured'}`,
  };
});
</script>

<template>
  <AppCard title="Every bit">
    <template #actions
      ><span class="muted small"
        >Bit {{ layout.topBit }} is the most significant. Errors are round.</span
      ></template
    >
    <BitGrid
      :layout
      :words
      :nine-bit
      :errors
      :other="other && wordsOf(other)"
      @flip="flip"
      @point="pointedAt = $event"
    />
    <div class="pointed">
      <template v-if="pointed">
        <p>
          <span class="mono">{{ pointed.at }}</span> <strong>{{ pointed.name }}.</strong>
          {{ pointed.meaning }}
        </p>
        <p class="row">
          <PageList :pages="pointed.pages ?? []" :machine /><OriginNote :of="pointed" />
        </p>
      </template>
      <p v-else class="muted">
        Point at a bit to see what it means. Click it to flip it, and the diagnosis follows.
      </p>
      <p class="summary small">{{ finding.summary }}</p>
    </div>
  </AppCard>
</template>

<style scoped>
.pointed {
  display: flex;
  flex-direction: column;
  min-height: 130px;
}
.summary {
  margin-top: auto;
  padding-top: 6px;
  border-top: 1px solid var(--line);
}
</style>
