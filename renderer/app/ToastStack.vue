<script setup lang="ts">
import { X } from '@lucide/vue';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import { toasts } from './toasts.ts';
</script>

<template>
  <div class="toasts stack tight no-print" role="status">
    <AppNotice v-for="toast in toasts" :key="toast.text" :tone="toast.isError ? 'error' : 'done'">
      {{ toast.text }}
      <template #action
        ><AppButton look="quiet" :icon="X" label="Dismiss" @click="toasts.delete(toast)"
      /></template>
    </AppNotice>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 10;
  bottom: 16px;
  left: 112px;
  max-width: 460px;
}
.toasts > * {
  box-shadow: var(--shadow);
}
</style>
