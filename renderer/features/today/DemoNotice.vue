<script setup lang="ts">
import { call } from '../../app/host.ts';
import AppNotice from '../../ui/AppNotice.vue';
import ConfirmButton from '../../ui/ConfirmButton.vue';
</script>

<template>
  <AppNotice tone="info">
    The demo fleet is made up.
    <template #action>
      <ConfirmButton
        verb="Remove the demo"
        question="Remove the demo fleet?"
        :action="() => call('fleet.removeDemo', {})"
      >
        The demo machines go, with everything that was logged on them. Your own machines and their
        entries stay.
      </ConfirmButton>
    </template>
  </AppNotice>
</template>
