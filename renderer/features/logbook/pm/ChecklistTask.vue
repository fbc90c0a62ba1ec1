<script setup lang="ts">
import { Waypoints } from '@lucide/vue';
import { computed } from 'vue';
import type { MachinePlan } from '#shared/api/areas/pm.ts';
import { TASK_RESULT_NAMES, type TaskResult } from '#shared/logbook/vocabulary.ts';
import { byId } from '#shared/maps/bundle.ts';
import type { Tolerance } from '#shared/reference/schema.ts';
import type { Due } from '#shared/schedule/due.ts';
import type { Task } from '#shared/schedule/plan.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import OriginNote from '../../../ui/OriginNote.vue';
import ReadingField from '../../../ui/ReadingField.vue';
import SafetyNotices from '../../../ui/SafetyNotices.vue';
import TextField from '../../../ui/TextField.vue';
import type { Item } from './checklist.ts';
import DueBadge from './DueBadge.vue';
import { partInWords } from './parts.ts';

const { task, plan } = defineProps<{
  task: Task;
  due: Due | null;
  plan: MachinePlan;
  machine: string;
}>();
const item = defineModel<Item>({ required: true });
defineEmits<{ troubleshoot: [tolerance: Tolerance] }>();

const tolerances = computed(() =>
  (task.readings ?? []).map((id) => byId(plan.tolerances, id, 'tolerance')),
);
const parts = computed(() =>
  (task.parts ?? []).map((id) => partInWords(byId(plan.parts, id, 'part'))),
);

const mark = (result: TaskResult) =>
  (item.value.result = item.value.result === result ? null : result);
</script>

<template>
  <AppCard :title="task.title">
    <template #actions
      ><span class="muted small">{{ task.interval }}</span
      ><DueBadge v-if="due" :due
    /></template>
    <SafetyNotices :of="task" />
    <component
      :is="task.steps.length > 1 ? 'ol' : 'ul'"
      v-if="task.steps.length > 0"
      :class="{ 'bare-list': task.steps.length === 1 }"
    >
      <li v-for="step in task.steps" :key="step">{{ step }}</li>
    </component>
    <p v-if="parts.length > 0" class="muted small">You need: {{ parts.join('; ') }}.</p>
    <ReadingField
      v-for="tolerance in tolerances"
      :key="tolerance.id"
      :model-value="item.readings[tolerance.id] ?? ''"
      :tolerance
      :machine
      @update:model-value="item.readings[tolerance.id] = $event"
    >
      <AppButton look="quiet" :icon="Waypoints" @click="$emit('troubleshoot', tolerance)"
        >Open its MAP</AppButton
      >
    </ReadingField>
    <div class="row tight" role="group" :aria-label="`Result of ${task.title}`">
      <AppButton
        v-for="(name, result) in TASK_RESULT_NAMES"
        :key="result"
        :aria-pressed="item.result === result"
        @click="mark(result)"
        >{{ name }}</AppButton
      >
      <span class="grow" />
      <OriginNote :of="task" />
    </div>
    <TextField
      v-if="item.result === 'skipped' || item.result === 'failed'"
      v-model="item.reason"
      :required="item.result === 'skipped'"
      :label="item.result === 'skipped' ? 'Why it was skipped' : 'What was found'"
    />
  </AppCard>
</template>
