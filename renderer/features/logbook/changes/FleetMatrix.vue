<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { ChangeMatrix } from '#shared/api/areas/changes.ts';
import { STANDING_NAMES } from '#shared/logbook/changes.ts';
import { machineLabel } from '#shared/logbook/views.ts';
import { countOf } from '#shared/words.ts';
import { linkTo } from '../../../app/links.ts';
import AppBadge from '../../../ui/AppBadge.vue';
import { logChange, toneOf } from './standing.ts';

const { matrix, text } = defineProps<{ matrix: ChangeMatrix; text: string }>();

const MOST_SHOWN = 100;

const rows = computed(() =>
  matrix.rows.filter(({ serial, site }) =>
    `${serial} ${site}`.toLowerCase().includes(text.trim().toLowerCase()),
  ),
);
</script>

<template>
  <div class="scroller">
    <table class="table">
      <thead>
        <tr>
          <th>Machine</th>
          <th v-for="{ number, title } in matrix.changes" :key="number" :title>{{ number }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows.slice(0, MOST_SHOWN)" :key="row.id">
          <td class="nowrap">
            <RouterLink :to="`${linkTo.machine(row.id)}?tab=changes`">{{
              machineLabel(row)
            }}</RouterLink>
            <div class="muted small">{{ row.site }}</div>
          </td>
          <td v-for="(change, index) in matrix.changes" :key="change.number">
            <button
              v-if="row.standings[index]"
              type="button"
              :title="`Log ${change.number} on ${machineLabel(row)}`"
              @click="logChange(row, change)"
            >
              <AppBadge :tone="toneOf(row.standings[index])">{{
                STANDING_NAMES[row.standings[index]]
              }}</AppBadge>
            </button>
            <span v-else class="muted small nowrap">Other models</span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="muted small">
    Click a state to log a new one.<template v-if="rows.length > MOST_SHOWN">
      There are {{ countOf(rows.length - MOST_SHOWN, 'more machine') }}: narrow the list
      above.</template
    >
  </p>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}
button {
  padding: 2px 0;
  border: 0;
  background: none;
}
</style>
