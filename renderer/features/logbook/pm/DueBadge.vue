<script setup lang="ts">
import { dayInWords } from '#shared/schedule/days.ts';
import type { Due } from '#shared/schedule/due.ts';
import { grouped } from '#shared/words.ts';
import AppBadge from '../../../ui/AppBadge.vue';

const { due } = defineProps<{ due: Pick<Due, 'due' | 'overdue'> & Partial<Due> }>();

const when = () =>
  [due.due && dayInWords(due.due), !due.isDue && due.dueMeter && `at ${grouped(due.dueMeter)} h`]
    .filter(Boolean)
    .join(' or ');
</script>

<template>
  <AppBadge v-if="due.overdue" tone="caution">Overdue since {{ when() }}</AppBadge>
  <span v-else class="muted small">{{ when() ? `Due ${when()}` : 'Needs a meter reading' }}</span>
</template>
