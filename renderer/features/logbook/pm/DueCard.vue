<script setup lang="ts">
import { computed } from 'vue';
import type { MachinePlan } from '#shared/api/areas/pm.ts';
import type { MachineView } from '#shared/logbook/views.ts';
import { capitalised, countOf } from '#shared/words.ts';
import AppCard from '../../../ui/AppCard.vue';
import DueBadge from './DueBadge.vue';

const { tasks } = defineProps<{ machine: MachineView; tasks: MachinePlan['tasks'] }>();

const batches = computed(() => {
  const dated = tasks
    .flatMap(({ task, due }) => (due ? [{ task, due }] : []))
    .sort((one, other) => (one.due.due ?? '9').localeCompare(other.due.due ?? '9'));
  return [
    ...Map.groupBy(dated, ({ task, due }) => `${task.interval} ${due.due ?? ''}`).values(),
  ].flatMap((same) =>
    same.slice(0, 1).map(({ task, due }) => ({
      due,
      name: `${capitalised(task.interval)}: ${same.length > 1 ? countOf(same.length, 'task') : task.title}`,
    })),
  );
});
</script>

<template>
  <AppCard title="What is due">
    <p v-for="({ name, due }, index) in batches" :key="index">{{ name }}<br /><DueBadge :due /></p>
    <p v-if="machine.status !== 'in-service'" class="muted">
      Nothing falls due while a machine is {{ machine.status }}.
    </p>
    <p v-else-if="tasks.length === 0" class="muted">
      No maker’s plan is known for this machine. You can add tasks under PM plan.
    </p>
    <p v-else-if="machine.entries === 0" class="muted">
      Log the installation or the last PM, so that there is a date to count from.
    </p>
  </AppCard>
</template>
