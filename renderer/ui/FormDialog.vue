<script setup lang="ts">
import { ref } from 'vue';
import { messageOf } from '#shared/problem.ts';
import AppButton from './AppButton.vue';
import AppDialog from './AppDialog.vue';
import ErrorNotice from './ErrorNotice.vue';

/** Closes once `submit` succeeds. If it fails, the error is shown and what was typed stays. */
const { submit, verb = 'Save' } = defineProps<{
  title: string;
  verb?: string;
  submit: () => unknown;
}>();
const emit = defineEmits<{ close: []; cancel: [] }>();

const state = ref({ busy: false, error: '' });

function cancel(): void {
  emit('cancel');
  emit('close');
}

async function send(): Promise<void> {
  state.value = { busy: true, error: '' };
  try {
    await submit();
    emit('close');
  } catch (error) {
    state.value = { busy: false, error: messageOf(error) };
  }
}
</script>

<template>
  <AppDialog :title @close="emit('close')">
    <form class="stack" @submit.prevent.stop="send">
      <slot />
      <ErrorNotice :of="state" />
      <div class="row">
        <AppButton look="primary" type="submit" :disabled="state.busy">{{ verb }}</AppButton>
        <AppButton @click="cancel">Cancel</AppButton>
        <span class="grow" />
        <slot name="more" />
      </div>
    </form>
  </AppDialog>
</template>
