<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { MachinePlan } from '#shared/api/areas/pm.ts';
import type { MachineView } from '#shared/logbook/views.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { useOpenForm } from '../../../app/form-draft.ts';
import AppBadge from '../../../ui/AppBadge.vue';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import DueBadge from './DueBadge.vue';
import TaskDialog from './TaskDialog.vue';

const { tasks } = defineProps<{ machine: MachineView; tasks: MachinePlan['tasks'] }>();

const { open, show } = useOpenForm();
const edited = computed(() => tasks.find(({ task }) => open.value === `task ${task.id}`)?.task);
</script>

<template>
  <AppCard title="Tasks">
    <template #actions
      ><AppButton :icon="Plus" @click="show('task')">Add a task</AppButton></template
    >
    <table v-if="tasks.length > 0" class="table">
      <thead>
        <tr>
          <th>Task</th>
          <th>Interval</th>
          <th>Last done</th>
          <th>Next</th>
          <th><span class="visually-hidden">Change</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ task, due } in tasks" :key="task.id">
          <td>
            {{ task.title }}
            <AppBadge v-if="task.customised">{{
              task.origin === 'imported' ? 'Yours' : 'Changed'
            }}</AppBadge>
          </td>
          <td>{{ task.interval }}{{ task.fixedFrom ? ', fixed dates' : '' }}</td>
          <td class="nowrap">{{ due?.lastDone && dayInWords(due.lastDone) }}</td>
          <td>
            <DueBadge v-if="due" :due /><span v-else-if="task.off" class="muted small"
              >Switched off</span
            >
          </td>
          <td class="end">
            <AppButton
              look="quiet"
              :icon="Pencil"
              :label="`Change ${task.title}`"
              @click="show(`task ${task.id}`)"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">No maker’s plan is known for this machine.</p>
    <TaskDialog v-if="edited || open === 'task'" :machine :task="edited ?? null" />
  </AppCard>
</template>

<style scoped>
.table td {
  padding-block: 2px;
  vertical-align: middle;
}
</style>
