<script setup lang="ts">
import type { FormDraft } from '../../app/form-draft.ts';
import { tell } from '../../app/toasts.ts';
import FormDialog from '../../ui/FormDialog.vue';

/** Saving and Cancel discard the draft. Any other way out keeps it. */
const { draft, submit } = defineProps<{ title: string; draft: FormDraft; submit: () => unknown }>();
const emit = defineEmits<{ close: [] }>();

async function save(): Promise<void> {
  await submit();
  await draft.discard();
}

function close(): void {
  if (draft.isKept.value) tell('Not saved yet. What you typed is kept under Unfinished, on Today.');
  emit('close');
}
</script>

<template>
  <FormDialog :title :submit="save" @cancel="draft.discard" @close="close">
    <p v-if="draft.isRestored.value" class="muted" role="status">
      This is as you left it, and not saved yet. Cancel discards your changes.
    </p>
    <slot />
    <template #more><slot name="more" /></template>
  </FormDialog>
</template>
