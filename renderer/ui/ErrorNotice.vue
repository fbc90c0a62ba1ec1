<script setup lang="ts">
import { computed } from 'vue';
import AppNotice from './AppNotice.vue';

/** Of several sources, the first that has an error. */
const { of } = defineProps<{ of: { error: string } | { error: string }[] }>();
const error = computed(() => [of].flat().find((source) => source.error)?.error);
</script>

<template>
  <AppNotice v-if="error" tone="error"
    >{{ error }}<template v-if="$slots.action" #action><slot name="action" /></template
  ></AppNotice>
</template>
