<script setup lang="ts">
import { computed } from 'vue';
import type { EntryFields } from '#shared/logbook/records.ts';
import { CHANGE_STATE_NAMES } from '#shared/logbook/vocabulary.ts';
import { typeOf } from '#shared/machines.ts';
import { listOf } from '#shared/words.ts';
import { useQuery } from '../../../app/use-query.ts';
import AppNotice from '../../../ui/AppNotice.vue';
import { optionsOf } from '../../../ui/options.ts';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';

const { machine, serial } = defineProps<{ machine: string; serial: string }>();
const change = defineModel<EntryFields['change']>({ required: true });

const current = computed(() => change.value ?? { number: '', state: 'installed' as const });

const matrix = useQuery('changes.matrix', () => ({ type: typeOf(machine) }));
const own = useQuery('changes.ofMachine', () => {
  const row = matrix.data?.rows.find((known) => known.serial === serial);
  return row ? { machine: row.id } : null;
});
const missing = computed(
  () => own.data?.changes.find(({ number }) => number === current.value.number)?.missing ?? [],
);
</script>

<template>
  <div class="fields">
    <TextField
      :model-value="current.number"
      label="EC number"
      :suggestions="matrix.data?.changes.map(({ number }) => number) ?? []"
      @update:model-value="change = { ...current, number: $event }"
    />
    <SelectField
      :model-value="current.state"
      label="State"
      :options="optionsOf(CHANGE_STATE_NAMES)"
      @update:model-value="change = { ...current, state: $event }"
    />
  </div>
  <AppNotice v-if="missing.length > 0 && current.state === 'installed'" tone="warning"
    >This change needs {{ listOf(missing) }} first, which the logbook does not show as
    installed.</AppNotice
  >
</template>
