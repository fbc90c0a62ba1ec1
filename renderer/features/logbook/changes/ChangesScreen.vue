<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { MACHINE_NAMES, typeOf } from '#shared/machines.ts';
import { useOpenForm } from '../../../app/form-draft.ts';
import { useQuery } from '../../../app/use-query.ts';
import { useRouteQuery } from '../../../app/use-route-query.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import ErrorNotice from '../../../ui/ErrorNotice.vue';
import { optionsFrom } from '../../../ui/options.ts';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';
import LogbookFrame from '../LogbookFrame.vue';
import ChangeDialog from './ChangeDialog.vue';
import ChangeSummary from './ChangeSummary.vue';
import FleetMatrix from './FleetMatrix.vue';

const TYPES = optionsFrom([...new Set(MACHINE_NAMES.map(typeOf))].sort());

const [chosen, text] = [useRouteQuery('type'), useRouteQuery('text')];
const type = computed({
  get: () => chosen.value || '3420',
  set: (value) => (chosen.value = value),
});
const matrix = useQuery('changes.matrix', () => ({ type: type.value }));
const { open, show } = useOpenForm();
const edited = computed(() =>
  matrix.data?.changes.find(({ number }) => open.value === `change ${number}`),
);
</script>

<template>
  <LogbookFrame>
    <template #actions
      ><AppButton look="primary" :icon="Plus" @click="show('change')"
        >Add a change</AppButton
      ></template
    >
    <div class="fields">
      <SelectField v-model="type" label="Machine type" :options="TYPES" />
      <TextField v-model="text" label="Serial or site" type="search" />
    </div>
    <ErrorNotice :of="matrix" />
    <template v-if="matrix.data">
      <AppCard title="The fleet">
        <FleetMatrix
          v-if="matrix.data.rows.length > 0 && matrix.data.changes.length > 0"
          :matrix="matrix.data"
          :text
        />
        <p v-else class="muted">
          {{
            matrix.data.rows.length > 0
              ? 'The catalogue has no change for this type.'
              : `The logbook has no ${type}.`
          }}
        </p>
      </AppCard>
      <AppCard v-if="matrix.data.changes.length > 0" title="The catalogue">
        <div v-for="change in matrix.data.changes" :key="change.number" class="row">
          <div class="grow"><ChangeSummary :change /></div>
          <AppButton
            look="quiet"
            :icon="Pencil"
            :label="`Edit ${change.number}`"
            @click="show(`change ${change.number}`)"
          />
        </div>
      </AppCard>
    </template>
    <ChangeDialog v-if="edited || open === 'change'" :change="edited ?? null" :type />
  </LogbookFrame>
</template>
