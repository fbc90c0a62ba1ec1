<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { headlineOf } from '#shared/logbook/describe.ts';
import { machineLabel, type EntryView } from '#shared/logbook/views.ts';
import { ENTRY_KIND_NAMES } from '#shared/logbook/vocabulary.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { excerpt, grouped } from '#shared/words.ts';
import { linkTo } from '../../../app/links.ts';
import AppBadge from '../../../ui/AppBadge.vue';
import EntryBadges from './EntryBadges.vue';

/** `ofOneMachine` leaves the machine out and shows the meter. */
defineProps<{ entries: EntryView[]; ofOneMachine?: boolean }>();
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th>Date</th>
        <th>Kind</th>
        <th>Work</th>
        <th :class="{ end: ofOneMachine }">{{ ofOneMachine ? 'Meter' : 'Machine' }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="entry in entries" :key="entry.id">
        <td class="nowrap">{{ dayInWords(entry.date) }}</td>
        <td>
          <AppBadge>{{ ENTRY_KIND_NAMES[entry.kind] }}</AppBadge>
        </td>
        <td class="work">
          <span class="row tight"
            ><RouterLink :to="linkTo.entry(entry.id)">{{
              excerpt(headlineOf(entry), 120)
            }}</RouterLink
            ><EntryBadges :entry
          /></span>
          <span v-if="entry.note && entry.task" class="muted small">{{
            excerpt(entry.note, 140)
          }}</span>
        </td>
        <td v-if="ofOneMachine" class="end nowrap">
          {{ entry.meter === null ? '' : `${grouped(entry.meter)} h` }}
        </td>
        <td v-else class="machine">
          <RouterLink :to="linkTo.machine(entry.machineId)">{{
            machineLabel({ name: entry.machine, serial: entry.serial })
          }}</RouterLink>
          <div class="muted small">{{ entry.site }}</div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.work {
  width: 60%;
  overflow-wrap: anywhere;
}
.machine {
  min-width: 200px;
  overflow-wrap: anywhere;
}
.machine a {
  color: inherit;
  text-decoration-color: var(--line-strong);
}
</style>
