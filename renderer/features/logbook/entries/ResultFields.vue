<script setup lang="ts">
import type { EntryFields } from '#shared/logbook/records.ts';
import { TASK_RESULT_NAMES } from '#shared/logbook/vocabulary.ts';
import { limitsInWords } from '#shared/schedule/tolerance.ts';
import AppCard from '../../../ui/AppCard.vue';
import AppField from '../../../ui/AppField.vue';
import { optionsOf } from '../../../ui/options.ts';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';

/** What a checklist or a MAP recorded, so that a slip in it can be corrected. */
const readings = defineModel<EntryFields['readings']>('readings', { required: true });
const tasks = defineModel<EntryFields['tasks']>('tasks', { required: true });
</script>

<template>
  <AppCard v-if="readings.length > 0" title="Readings">
    <div class="fields readings">
      <AppField
        v-for="(reading, index) in readings"
        :key="index"
        :label="`${reading.name} (${reading.unit})`"
        :hint="`Limits: ${limitsInWords(reading)}`"
      >
        <input v-model.number="reading.value" type="number" step="any" required />
      </AppField>
    </div>
  </AppCard>
  <AppCard v-if="tasks.length > 0" title="Tasks">
    <div v-for="task in tasks" :key="task.task" class="fields">
      <SelectField
        v-model="task.result"
        :label="task.title"
        :options="optionsOf(TASK_RESULT_NAMES)"
      />
      <TextField
        v-if="task.result !== 'done'"
        v-model="task.reason"
        label="Reason"
        :required="task.result === 'skipped'"
      />
    </div>
  </AppCard>
</template>

<style scoped>
/* Keeps the boxes in line where some names wrap. */
.readings {
  align-items: end;
}
</style>
