<script setup lang="ts">
import type { EntryFilter } from '#shared/api/areas/entries.ts';
import { usePaging } from '../../../app/use-paging.ts';
import { useQuery } from '../../../app/use-query.ts';
import AppButton from '../../../ui/AppButton.vue';
import ErrorNotice from '../../../ui/ErrorNotice.vue';
import EntryTable from './EntryTable.vue';

/** The entries that a filter finds, newest first. The slot is shown when there are none. */
const { filter } = defineProps<{ filter: Partial<EntryFilter> }>();

const PAGE = 50;

const { limit, showMore } = usePaging(PAGE);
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
    <AppButton @click="showMore">Show older entries</AppButton>
  </div>
</template>
