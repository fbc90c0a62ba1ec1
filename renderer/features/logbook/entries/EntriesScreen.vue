<script setup lang="ts">
import { NotebookPen, Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { EntryFilter } from '#shared/api/areas/entries.ts';
import { ENTRY_KIND_NAMES, type EntryKind } from '#shared/logbook/vocabulary.ts';
import { isDay } from '#shared/schedule/days.ts';
import { useQuery } from '../../../app/use-query.ts';
import { useRouteQuery } from '../../../app/use-route-query.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import EmptyState from '../../../ui/EmptyState.vue';
import { optionsOf } from '../../../ui/options.ts';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';
import ConflictNotice from '../ConflictNotice.vue';
import LogbookFrame from '../LogbookFrame.vue';
import PagedEntries from './PagedEntries.vue';

const KINDS = optionsOf({ '': 'Any', ...ENTRY_KIND_NAMES });
const SHOWN = optionsOf({ '': 'Current', deleted: 'Deleted', conflicted: 'Two versions' });

const [text, site, from, to] = [
  useRouteQuery('text'),
  useRouteQuery('site'),
  useRouteQuery('from'),
  useRouteQuery('to'),
];
const [kind, show] = [
  useRouteQuery<EntryKind>('kind'),
  useRouteQuery<'deleted' | 'conflicted'>('show'),
];

const status = useQuery('app.status', () => ({}));
const fleet = useQuery('fleet.list', () => ({}));
const sites = computed(() => [
  ['', 'Any'] as const,
  ...(fleet.data?.sites ?? []).map(({ id, name }) => [id, name] as const),
]);

const filter = computed((): Partial<EntryFilter> => ({
  text: text.value,
  kind: kind.value || null,
  site: site.value || null,
  from: isDay(from.value) ? from.value : null,
  to: isDay(to.value) ? to.value : null,
  show: show.value || 'current',
}));
</script>

<template>
  <LogbookFrame>
    <template #actions
      ><AppButton look="primary" :icon="Plus" to="/logbook/new">New entry</AppButton></template
    >
    <ConflictNotice v-if="show !== 'conflicted'" :count="status.data?.conflicts ?? 0" />
    <div class="filters">
      <TextField v-model="text" label="Words or a serial" type="search" maxlength="500" />
      <SelectField v-model="kind" label="Kind" :options="KINDS" />
      <SelectField v-model="site" label="Site" :options="sites" />
      <TextField v-model="from" label="From" type="date" />
      <TextField v-model="to" label="To" type="date" />
      <SelectField v-model="show" label="Show" :options="SHOWN" />
    </div>
    <AppCard>
      <PagedEntries :filter>
        <EmptyState
          v-if="status.data?.entries === 0 && !show"
          :icon="NotebookPen"
          title="The logbook is empty"
        >
          Make the first entry, or bring in your history from a spreadsheet.
          <template #actions
            ><AppButton to="/logbook/data">Import a spreadsheet</AppButton></template
          >
        </EmptyState>
        <p v-else class="muted">No entry fits these filters.</p>
      </PagedEntries>
    </AppCard>
  </LogbookFrame>
</template>

<style scoped>
.filters {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
}
.filters > * {
  flex: 1 1 115px;
}
.filters > :first-child {
  flex: 4 1 170px;
}
.filters > :has([type='date']) {
  flex-basis: 140px;
}
</style>
