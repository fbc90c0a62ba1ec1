<script setup lang="ts">
import { countOf } from '#shared/words.ts';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';

defineProps<{ count: number }>();
</script>

<template>
  <AppNotice v-if="count > 0" tone="warning">
    {{ countOf(count, 'entry was', 'entries were') }} changed differently on two laptops. Both
    versions are kept until you choose.
    <template #action
      ><AppButton look="quiet" to="/logbook?show=conflicted">Choose</AppButton></template
    >
  </AppNotice>
</template>
