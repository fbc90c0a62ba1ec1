<script setup lang="ts">
import AppNotice from './AppNotice.vue';

defineProps<{ of: { error: string } }>();
</script>

<template>
  <AppNotice v-if="of.error" tone="error">{{ of.error }}</AppNotice>
</template>
