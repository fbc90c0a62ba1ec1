<script setup lang="ts">
import { X } from '@lucide/vue';
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue';
import AppButton from './AppButton.vue';

/** Open for as long as it is mounted. A bare one has no heading, and closes at a click outside it. */
defineProps<{ title: string; bare?: boolean }>();
const emit = defineEmits<{ close: [] }>();

const dialog = useTemplateRef<HTMLDialogElement>('dialog');
onMounted(() => dialog.value?.showModal());
// Closing it properly gives the focus back to whatever opened it.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog
    ref="dialog"
    :class="{ bare }"
    :aria-label="title"
    @cancel.self="emit('close')"
    @click.self="bare && emit('close')"
  >
    <slot v-if="bare" />
    <div v-else class="stack body">
      <h2>{{ title }}</h2>
      <slot />
      <AppButton class="close" look="quiet" :icon="X" label="Close" @click="emit('close')" />
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  width: min(620px, 92vw);
  max-height: 86vh;
  margin-top: 8vh;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
}
dialog::backdrop {
  background: #0007;
}
.body {
  padding: 18px 20px;
}
h2 {
  padding-right: 30px;
  font-size: var(--text-large);
}
.close {
  position: absolute;
  top: 14px;
  right: 14px;
}
</style>
