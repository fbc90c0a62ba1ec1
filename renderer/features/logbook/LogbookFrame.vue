<script setup lang="ts">
import ScreenFrame from '../../ui/ScreenFrame.vue';
import TabLinks from '../../ui/TabLinks.vue';

const TABS = [
  ['/logbook', 'Entries'],
  ['/logbook/machines', 'Machines'],
  ['/logbook/changes', 'Engineering changes'],
  ['/logbook/data', 'Import, export and backups'],
] as const;
</script>

<template>
  <ScreenFrame title="Logbook">
    <template #actions><slot name="actions" /></template>
    <TabLinks label="Logbook" :tabs="TABS" />
    <slot />
  </ScreenFrame>
</template>
