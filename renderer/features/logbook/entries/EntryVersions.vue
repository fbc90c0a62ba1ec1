<script setup lang="ts">
import { computed } from 'vue';
import { sectionsOf, type Section } from '#shared/logbook/describe.ts';
import { machineLabel, type EntryVersion, type NamedEntry } from '#shared/logbook/views.ts';
import { ENTRY_KIND_NAMES } from '#shared/logbook/vocabulary.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { call } from '../../../app/host.ts';
import { momentInWords } from '../../../app/moments.ts';
import AppBadge from '../../../ui/AppBadge.vue';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import EntrySections from './EntrySections.vue';

const { versions } = defineProps<{ id: string; versions: EntryVersion[] }>();

const wholeOf = (entry: NamedEntry): Section[] => [
  { label: 'Date', lines: [dayInWords(entry.date)] },
  { label: 'Kind', lines: [ENTRY_KIND_NAMES[entry.kind]] },
  { label: 'Machine', lines: [machineLabel({ name: entry.machine, serial: entry.serial })] },
  { label: 'Site', lines: [entry.site] },
  { label: 'What was done', lines: [entry.task] },
  ...sectionsOf(entry),
];

/** Each version shows only the parts in which the versions differ. */
const shown = computed(() => {
  const wholes = versions.map(({ entry }) => wholeOf(entry));
  const linesIn = (whole: Section[], label: string) =>
    whole.find((section) => section.label === label)?.lines ?? ['None'];
  const labels = [...new Set(wholes.flat().map(({ label }) => label))];
  const differing = labels.filter(
    (label) => new Set(wholes.map((whole) => linesIn(whole, label).join('\n'))).size > 1,
  );
  return versions.map((version, index) => ({
    ...version,
    sections: differing.map((label) => ({ label, lines: linesIn(wholes[index] ?? [], label) })),
  }));
});
const isConflict = computed(() => versions.filter(({ current }) => current).length > 1);
</script>

<template>
  <AppCard title="Versions">
    <div
      v-for="{ record, writtenAt, deleted, current, sections } in shown"
      :key="record"
      class="stack tight version"
    >
      <div class="row">
        <h3>{{ deleted ? 'Deleted' : 'Written' }} {{ momentInWords(writtenAt) }}</h3>
        <AppBadge :tone="current ? (isConflict ? 'caution' : 'accent') : undefined">{{
          current ? (isConflict ? 'One of the rivals' : 'Current') : 'Earlier'
        }}</AppBadge>
        <span class="grow" />
        <AppButton
          v-if="current ? isConflict : !deleted"
          :look="current ? 'plain' : 'quiet'"
          @click="call('entries.choose', { id, record })"
        >
          {{ current ? 'Keep this one' : 'Go back to this' }}
        </AppButton>
      </div>
      <EntrySections v-if="!deleted" :sections />
    </div>
  </AppCard>
</template>

<style scoped>
.version {
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
</style>
