<script setup lang="ts">
import { Pencil, Plus, Server } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { machineLabel } from '#shared/logbook/views.ts';
import { MACHINE_STATUS_NAMES } from '#shared/logbook/vocabulary.ts';
import { byName } from '#shared/order.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { countOf, grouped } from '#shared/words.ts';
import { useOpenForm } from '../../../app/form-draft.ts';
import { call } from '../../../app/host.ts';
import { linkTo } from '../../../app/links.ts';
import { useQuery } from '../../../app/use-query.ts';
import { useRouteQuery } from '../../../app/use-route-query.ts';
import AppBadge from '../../../ui/AppBadge.vue';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import EmptyState from '../../../ui/EmptyState.vue';
import ErrorNotice from '../../../ui/ErrorNotice.vue';
import TextField from '../../../ui/TextField.vue';
import LogbookFrame from '../LogbookFrame.vue';
import MachineDialog from './MachineDialog.vue';
import SiteDialog from './SiteDialog.vue';

const MOST_SHOWN = 200;

const fleet = useQuery('fleet.list', () => ({}));
const text = useRouteQuery('text');
const { open, show } = useOpenForm();
const editedSite = computed(() => fleet.data?.sites.find(({ id }) => open.value === `site ${id}`));

const found = computed(() =>
  (fleet.data?.machines ?? []).filter(({ name, serial, site }) =>
    `${name} ${serial} ${site}`.toLowerCase().includes(text.value.trim().toLowerCase()),
  ),
);
const groups = computed(() => {
  const bySite = found.value
    .toSorted((one, other) => byName(one.site, other.site))
    .slice(0, MOST_SHOWN);
  return [...Map.groupBy(bySite, ({ site }) => site)].map(([name, machines]) => ({
    name,
    machines,
    site: fleet.data?.sites.find((site) => site.name === name),
  }));
});
</script>

<template>
  <LogbookFrame>
    <template #actions
      ><AppButton look="primary" :icon="Plus" @click="show('machine')"
        >Add a machine</AppButton
      ></template
    >
    <ErrorNotice :of="fleet" />
    <EmptyState v-if="fleet.data?.machines.length === 0" :icon="Server" title="No machines yet">
      Add one here, or just make an entry or import a spreadsheet: unknown machines are added as
      they appear.
      <template #actions
        ><AppButton @click="call('fleet.loadDemo', {})">Load a demo fleet</AppButton></template
      >
    </EmptyState>
    <TextField v-else v-model="text" label="Model, serial or site" type="search" />
    <AppCard v-for="{ name, site, machines } in groups" :key="name" :title="name || 'No site'">
      <template v-if="site" #actions
        ><AppButton
          look="quiet"
          :icon="Pencil"
          :label="`Edit ${name}`"
          @click="show(`site ${site.id}`)"
      /></template>
      <p v-if="site?.note" class="muted as-typed">{{ site.note }}</p>
      <table class="table">
        <thead>
          <tr>
            <th class="first">Machine</th>
            <th>Address</th>
            <th>Status</th>
            <th>Last entry</th>
            <th class="end">Meter</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="machine in machines" :key="machine.id">
            <td>
              <span class="row tight"
                ><RouterLink :to="linkTo.machine(machine.id)">{{
                  machineLabel(machine)
                }}</RouterLink
                ><AppBadge v-if="machine.demo">Demo</AppBadge></span
              >
            </td>
            <td class="mono">{{ machine.address }}</td>
            <td>{{ MACHINE_STATUS_NAMES[machine.status] }}</td>
            <td>{{ machine.lastDate && dayInWords(machine.lastDate) }}</td>
            <td class="end">{{ machine.meter === null ? '' : `${grouped(machine.meter)} h` }}</td>
          </tr>
        </tbody>
      </table>
    </AppCard>
    <p v-if="found.length > MOST_SHOWN" class="muted">
      And {{ countOf(found.length - MOST_SHOWN, 'more machine') }}: type above to narrow the list.
    </p>
    <MachineDialog v-if="open === 'machine'" />
    <SiteDialog v-if="editedSite" :site="editedSite" />
  </LogbookFrame>
</template>

<style scoped>
table {
  table-layout: fixed;
}
.first {
  width: 40%;
}
</style>
