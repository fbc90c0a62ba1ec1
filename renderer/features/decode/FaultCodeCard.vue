<script setup lang="ts">
import type { Finding } from '#shared/api/areas/decode.ts';
import { useQuery } from '../../app/use-query.ts';
import AppCard from '../../ui/AppCard.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import FaultAnswerView from '../reference/FaultAnswerView.vue';

const { code, finding } = defineProps<{ code: string; finding: Finding }>();

const answer = useQuery('faults.lookup', () => ({
  code,
  routine: finding.fields.routine ?? null,
  microcode: finding.fields.microcode ?? null,
  interface: finding.family?.startsWith('stk') ? ('stk' as const) : ('pertec' as const),
}));
</script>

<template>
  <AppCard :title="`Fault code ${code}`">
    <ErrorNotice :of="answer" />
    <FaultAnswerView v-if="answer.data" :answer="answer.data" />
  </AppCard>
</template>
