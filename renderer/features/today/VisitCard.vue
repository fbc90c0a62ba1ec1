<script setup lang="ts">
import { ClipboardCheck } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { machineLabel } from '#shared/logbook/views.ts';
import { byId } from '#shared/maps/bundle.ts';
import type { Part } from '#shared/reference/schema.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import type { Visit } from '#shared/schedule/visits.ts';
import { countOf } from '#shared/words.ts';
import { linkTo } from '../../app/links.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import { partInWords } from '../logbook/pm/parts.ts';

const { visit, catalogue } = defineProps<{ visit: Visit; catalogue: Part[] }>();

const limit = ref(8);

/** One tool serves every machine; a part is used up by each. */
const parts = computed(() =>
  visit.parts.map(({ id, machines }) => {
    const part = byId(catalogue, id, 'part');
    return `${part.kind === 'tool' || machines === 1 ? '' : `For ${machines} machines: `}${partInWords(part)}`;
  }),
);
</script>

<template>
  <AppCard :title="visit.site || 'No site'">
    <template #actions>
      <span class="muted">{{ countOf(visit.tasks, 'task') }}</span>
      <AppBadge :tone="visit.overdue ? 'caution' : undefined">{{
        visit.overdue ? 'Overdue' : dayInWords(visit.date)
      }}</AppBadge>
    </template>
    <div v-for="machine in visit.machines.slice(0, limit)" :key="machine.id" class="row">
      <div class="grow">
        <RouterLink :to="linkTo.machine(machine.id)">{{ machineLabel(machine) }}</RouterLink>
        <p
          v-for="{ interval, tasks, due, overdue } in machine.batches"
          :key="interval + due"
          class="muted small"
        >
          {{ interval }}: {{ countOf(tasks, 'task') }}, {{ overdue ? 'overdue since' : 'due' }}
          {{ dayInWords(due) }}
        </p>
      </div>
      <AppButton
        :icon="ClipboardCheck"
        :to="linkTo.checklist(machine.id)"
        :aria-label="`Do PM on ${machineLabel(machine)}`"
        >Do PM</AppButton
      >
    </div>
    <div v-if="visit.machines.length > limit">
      <AppButton look="quiet" @click="limit = Infinity"
        >Show all {{ visit.machines.length }} machines</AppButton
      >
    </div>
    <details v-if="parts.length > 0">
      <summary class="muted">Parts and tools to bring ({{ parts.length }})</summary>
      <ul>
        <li v-for="part in parts" :key="part">{{ part }}</li>
      </ul>
    </details>
  </AppCard>
</template>
