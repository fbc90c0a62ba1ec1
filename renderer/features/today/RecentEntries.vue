<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { headlineOf } from '#shared/logbook/describe.ts';
import { machineLabel } from '#shared/logbook/views.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { excerpt } from '#shared/words.ts';
import { linkTo } from '../../app/links.ts';
import { useQuery } from '../../app/use-query.ts';
import AppCard from '../../ui/AppCard.vue';

const recent = useQuery('entries.list', () => ({ newestFirst: true, limit: 5 }));
</script>

<template>
  <AppCard v-if="recent.data" title="Latest entries">
    <p v-for="entry in recent.data.entries" :key="entry.id">
      <RouterLink :to="linkTo.entry(entry.id)">{{
        excerpt(headlineOf(entry), 80)
      }}</RouterLink><br />
      <span class="muted small"
        >{{ dayInWords(entry.date) }},
        {{ machineLabel({ name: entry.machine, serial: entry.serial }) }}</span
      >
    </p>
    <p v-if="recent.data.entries.length === 0" class="muted">
      None yet. A call that you follow to its end becomes one, or you can
      <RouterLink to="/logbook/new">write one</RouterLink>.
    </p>
  </AppCard>
</template>
