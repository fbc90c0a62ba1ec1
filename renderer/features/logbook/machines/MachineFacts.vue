<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { machineLabel, type MachineView } from '#shared/logbook/views.ts';
import { MACHINE_STATUS_NAMES } from '#shared/logbook/vocabulary.ts';
import { FEATURE_NAMES } from '#shared/machines.ts';
import { grouped } from '#shared/words.ts';
import { linkTo } from '../../../app/links.ts';
import AppCard from '../../../ui/AppCard.vue';
import FactList from '../../../ui/FactList.vue';

const { machine, level, control, drives } = defineProps<{
  machine: MachineView;
  control: MachineView | null;
  drives: MachineView[];
  level: string | null;
}>();

const facts = computed(() =>
  Object.entries({
    Status: MACHINE_STATUS_NAMES[machine.status],
    'EC level': level ?? 'Not recorded',
    Address: machine.address,
    Meter: machine.meter === null ? '' : `${grouped(machine.meter)} h`,
    Features: machine.features.map((feature) => FEATURE_NAMES[feature]).join(', '),
    Note: machine.note,
  }).filter(([, text]) => text !== ''),
);
const cabled = computed(() => (control ? [control] : drives));
</script>

<template>
  <AppCard title="The machine">
    <FactList>
      <template v-for="[label, text] in facts" :key="label"
        ><dt>{{ label }}</dt>
        <dd class="as-typed">{{ text }}</dd></template
      >
      <template v-if="cabled.length > 0">
        <dt>Cabled to</dt>
        <dd class="stack tight">
          <RouterLink v-for="other in cabled" :key="other.id" :to="linkTo.machine(other.id)">{{
            machineLabel(other)
          }}</RouterLink>
        </dd>
      </template>
    </FactList>
  </AppCard>
</template>
