<script setup lang="ts">
import AppNotice from './AppNotice.vue';

defineProps<{ of: { danger?: string | undefined; caution?: string | undefined } }>();
</script>

<template>
  <AppNotice v-if="of.danger" tone="danger">{{ of.danger }}</AppNotice>
  <AppNotice v-if="of.caution" tone="caution">{{ of.caution }}</AppNotice>
</template>
