<script setup lang="ts">
import { ref } from 'vue';
import { call } from '../../app/host.ts';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';
import FormDialog from '../../ui/FormDialog.vue';

const isAsking = ref(false);
</script>

<template>
  <AppNotice tone="info">
    The demo fleet is loaded. Its machines and entries are made up.
    <template #action
      ><AppButton look="quiet" @click="isAsking = true">Remove the demo</AppButton></template
    >
  </AppNotice>
  <FormDialog
    v-if="isAsking"
    title="Remove the demo fleet?"
    verb="Remove"
    :submit="() => call('fleet.removeDemo', {})"
    @close="isAsking = false"
  >
    <p>
      The demo machines go, with everything that was logged on them. Your own machines and their
      entries stay.
    </p>
  </FormDialog>
</template>
