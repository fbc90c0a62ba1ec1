<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { deliver } from '../../../app/deliver.ts';
import { call } from '../../../app/host.ts';
import { useAction } from '../../../app/use-action.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import ErrorNotice from '../../../ui/ErrorNotice.vue';
import LogbookFrame from '../LogbookFrame.vue';
import BackupsCard from './BackupsCard.vue';
import ImportCard from './ImportCard.vue';

const EXPORTS = {
  'Excel (xlsx)': () => call('exchange.export', { format: 'xlsx' }),
  CSV: () => call('exchange.export', { format: 'csv' }),
  JSON: () => call('exchange.export', { format: 'json' }),
  'Histories as PDF': () => call('exchange.report', {}),
};

const exporting = useAction();
</script>

<template>
  <LogbookFrame>
    <ImportCard />
    <AppCard title="Export">
      <p class="muted">
        Every current entry. An export imports back unchanged, but only a backup also carries
        attachments, earlier versions and machine details.
      </p>
      <div class="row tight">
        <AppButton
          v-for="(make, name) in EXPORTS"
          :key="name"
          :icon="FileDown"
          :disabled="exporting.busy"
          @click="exporting.run(() => deliver(make()))"
          >{{ name }}</AppButton
        >
      </div>
      <ErrorNotice :of="exporting" />
    </AppCard>
    <BackupsCard />
  </LogbookFrame>
</template>
