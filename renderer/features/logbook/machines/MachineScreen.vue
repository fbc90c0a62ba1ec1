<script setup lang="ts">
import { ClipboardCheck, FileText, Pencil, Plus } from '@lucide/vue';
import { computed, defineAsyncComponent } from 'vue';
import { useRoute } from 'vue-router';
import { machineLabel } from '#shared/logbook/views.ts';
import { deliver } from '../../../app/deliver.ts';
import { useOpenForm } from '../../../app/form-draft.ts';
import { call } from '../../../app/host.ts';
import { linkTo } from '../../../app/links.ts';
import { useQuery } from '../../../app/use-query.ts';
import AppBadge from '../../../ui/AppBadge.vue';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import AppNotice from '../../../ui/AppNotice.vue';
import ErrorNotice from '../../../ui/ErrorNotice.vue';
import ScreenFrame from '../../../ui/ScreenFrame.vue';
import TabLinks from '../../../ui/TabLinks.vue';
import MachineChanges from '../changes/MachineChanges.vue';
import PagedEntries from '../entries/PagedEntries.vue';
import { namingOf, startEntry } from '../hand-off.ts';
import DueCard from '../pm/DueCard.vue';
import PlanCard from '../pm/PlanCard.vue';
import MachineDialog from './MachineDialog.vue';
import MachineFacts from './MachineFacts.vue';

const { id } = defineProps<{ id: string }>();

const ReadingChart = defineAsyncComponent(() => import('./ReadingChart.vue'));

const route = useRoute();
const here = linkTo.machine(id);
const TABS = [
  [here, 'Overview'],
  [`${here}?tab=plan`, 'PM plan'],
  [`${here}?tab=changes`, 'Engineering changes'],
] as const;

const found = useQuery('fleet.machine', () => ({ id }));
const plan = useQuery('pm.plan', () => ({ machine: id }));
const changes = useQuery('changes.ofMachine', () => ({ machine: id }));
const machine = computed(() => found.data?.machine);
const filter = { machine: id };
const { open, show } = useOpenForm();
</script>

<template>
  <ScreenFrame
    :title="machine ? machineLabel(machine) : 'Machine'"
    :under="{ name: 'Machines', to: '/logbook/machines' }"
  >
    <template v-if="machine" #subtitle
      >{{ machine.site }} <AppBadge v-if="machine.demo">Demo</AppBadge></template
    >
    <template v-if="machine" #actions>
      <AppButton look="quiet" :icon="Pencil" @click="show('machine')">Edit</AppButton>
      <AppButton :icon="FileText" @click="deliver(call('exchange.report', { filter }))"
        >History as PDF</AppButton
      >
      <AppButton :icon="Plus" @click="startEntry(namingOf(machine))">New entry</AppButton>
      <AppButton
        v-if="plan.data?.tasks.length"
        look="primary"
        :icon="ClipboardCheck"
        :to="linkTo.checklist(machine.id)"
        >Do PM</AppButton
      >
    </template>
    <ErrorNotice :of="[found, plan, changes]" />
    <template v-if="found.data && machine && plan.data && changes.data">
      <AppNotice v-if="found.data.clashes.length > 0" tone="warning"
        >{{ found.data.clashes.join(' ') }} Edit the machine and save it to settle which is
        right.</AppNotice
      >
      <TabLinks label="This machine" :tabs="TABS" />
      <PlanCard v-if="route.query.tab === 'plan'" :machine :tasks="plan.data.tasks" />
      <MachineChanges
        v-else-if="route.query.tab === 'changes'"
        :machine
        :changes="changes.data.changes"
      />
      <div v-else class="with-aside">
        <div class="stack">
          <AppCard v-if="found.data.series.length > 0" title="Readings">
            <div class="charts">
              <ReadingChart v-for="series in found.data.series" :key="series.tolerance" :series />
            </div>
          </AppCard>
          <AppCard title="Timeline">
            <PagedEntries :filter
              ><p class="muted">
                Nothing is logged yet. PM counts from the installation, or else from the first
                entry.
              </p></PagedEntries
            >
          </AppCard>
        </div>
        <div class="stack">
          <DueCard :machine :tasks="plan.data.tasks" />
          <MachineFacts
            :machine
            :control="found.data.control"
            :drives="found.data.drives"
            :level="changes.data.level"
          />
        </div>
      </div>
      <MachineDialog v-if="open === 'machine'" :machine />
    </template>
  </ScreenFrame>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
  gap: 14px;
}
</style>
