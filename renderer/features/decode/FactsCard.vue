<script setup lang="ts">
import { computed } from 'vue';
import type { Finding } from '#shared/api/areas/decode.ts';
import { FAMILIES } from '#shared/sense/families.ts';
import { channelFacts } from '#shared/sense/ibm/channel-words.ts';
import type { FamilyId, Report } from '#shared/sense/report.ts';
import AppCard from '../../ui/AppCard.vue';
import FactList from '../../ui/FactList.vue';
import OriginNote from '../../ui/OriginNote.vue';

const { report, finding, family } = defineProps<{
  report: Report;
  finding: Finding;
  family: FamilyId;
}>();

const facts = computed(() => [
  ...(FAMILIES[family].onChannel ? channelFacts(report) : []),
  ...finding.facts,
]);
</script>

<template>
  <AppCard v-if="facts.length > 0" title="The machine and the operation">
    <FactList>
      <template v-for="fact in facts" :key="fact.label">
        <dt>{{ fact.label }}</dt>
        <dd class="fact">
          <span>{{ fact.text }}</span><OriginNote :of="fact" brief />
        </dd>
      </template>
    </FactList>
  </AppCard>
</template>

<style scoped>
.fact {
  display: flex;
  gap: 12px;
  align-items: baseline;
  justify-content: space-between;
}
</style>
