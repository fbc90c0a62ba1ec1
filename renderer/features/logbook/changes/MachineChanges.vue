<script setup lang="ts">
import { STANDING_NAMES, type ChangeStanding } from '#shared/logbook/changes.ts';
import type { MachineView } from '#shared/logbook/views.ts';
import type { EngineeringChange } from '#shared/reference/schema.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { listOf } from '#shared/words.ts';
import AppBadge from '../../../ui/AppBadge.vue';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import ChangeSummary from './ChangeSummary.vue';
import { logChange, toneOf } from './standing.ts';

defineProps<{ machine: MachineView; changes: (EngineeringChange & ChangeStanding)[] }>();
</script>

<template>
  <AppCard title="Changes that apply to this model">
    <template #actions
      ><AppButton look="quiet" :to="`/logbook/changes?type=${machine.name.slice(0, 4)}`"
        >The catalogue and the fleet</AppButton
      ></template
    >
    <table v-if="changes.length > 0" class="table">
      <thead>
        <tr>
          <th>Change</th>
          <th>State</th>
          <th><span class="visually-hidden">Log</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="change in changes" :key="change.number">
          <td><ChangeSummary :change /></td>
          <td>
            <AppBadge :tone="toneOf(change.standing)">{{
              STANDING_NAMES[change.standing]
            }}</AppBadge>
            <div class="muted small nowrap">{{ change.date && dayInWords(change.date) }}</div>
            <div v-if="change.missing.length > 0" class="muted small">
              Lacks {{ listOf(change.missing) }}
            </div>
          </td>
          <td class="end nowrap">
            <AppButton :aria-label="`Log ${change.number}`" @click="logChange(machine, change)"
              >Log it</AppButton
            >
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">The catalogue has none for this model. You can add your own.</p>
  </AppCard>
</template>
