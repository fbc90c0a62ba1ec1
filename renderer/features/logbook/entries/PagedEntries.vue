<script setup lang="ts">
import { computed } from 'vue';
import type { EntryFilter } from '#shared/api/areas/entries.ts';
import { useQuery } from '../../../app/use-query.ts';
import { useRouteQuery } from '../../../app/use-route-query.ts';
import AppButton from '../../../ui/AppButton.vue';
import ErrorNotice from '../../../ui/ErrorNotice.vue';
import EntryTable from './EntryTable.vue';

/** The entries that a filter finds, newest first. The slot is shown when there are none. */
const { filter } = defineProps<{ filter: Partial<EntryFilter> }>();

const PAGE = 50;

const shown = useRouteQuery('shown');
const limit = computed(() => Number(shown.value) || PAGE);
const list = useQuery('entries.list', () => ({ filter, newestFirst: true, limit: limit.value }));
</script>

<template>
  <ErrorNotice :of="list" />
  <EntryTable
    v-if="list.data?.entries.length"
    :entries="list.data.entries"
    :of-one-machine="!!filter.machine"
  />
  <slot v-else-if="list.data" />
  <div v-if="list.data?.more">
    <AppButton @click="shown = String(limit + 2 * PAGE)">Show older entries</AppButton>
  </div>
</template>
