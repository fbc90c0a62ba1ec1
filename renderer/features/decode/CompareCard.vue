<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { Finding } from '#shared/api/areas/decode.ts';
import { placeOf } from '#shared/sense/as-text.ts';
import { differences } from '#shared/sense/compare.ts';
import type { Report } from '#shared/sense/report.ts';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';

interface Side {
  report: Report;
  finding: Finding;
}

const { before, now } = defineProps<{ before: Side; now: Side }>();
defineEmits<{ close: [] }>();

const rows = computed(() => {
  const { family } = now.finding;
  return family && family === before.finding.family
    ? differences(before.report, now.report, family)
    : null;
});
</script>

<template>
  <AppCard title="Compared with the pinned capture">
    <template #actions
      ><AppButton look="quiet" :icon="X" label="Stop comparing" @click="$emit('close')"
    /></template>
    <p class="muted">
      Pinned: {{ [before.finding.headline, placeOf(before.report)].filter(Boolean).join(', ') }}.
    </p>
    <p v-if="!rows">The two are different kinds of sense data, so their bits cannot be compared.</p>
    <p v-else-if="rows.length === 0">Their sense bytes are the same.</p>
    <table v-else class="table">
      <thead>
        <tr>
          <th>Place</th>
          <th>Name</th>
          <th>Pinned</th>
          <th>This one</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ place, name, one, other } in rows" :key="place + name">
          <td class="mono nowrap">{{ place }}</td>
          <td>{{ name }}</td>
          <td>{{ one }}</td>
          <td>{{ other }}</td>
        </tr>
      </tbody>
    </table>
  </AppCard>
</template>
