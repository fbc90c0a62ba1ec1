<script setup lang="ts">
import { useRouter } from 'vue-router';
import type { FormDraft } from '../../app/form-draft.ts';
import FormDialog from '../../ui/FormDialog.vue';

/** Saving and Cancel discard the draft, and any other way out keeps it. */
const { draft, submit } = defineProps<{
  title: string;
  draft: FormDraft;
  /** May give an address to go on to. */
  submit: () => Promise<unknown>;
}>();

const router = useRouter();

async function save(): Promise<void> {
  const next = await submit();
  await draft.finish();
  if (typeof next === 'string') await router.push(next);
}
</script>

<template>
  <FormDialog :title :submit="save" @cancel="draft.finish" @close="draft.setAside">
    <p v-if="draft.isRestored.value" class="muted" role="status">
      This is as you left it, and not saved yet. Cancel discards your changes.
    </p>
    <slot />
    <template #more><slot name="more" /></template>
  </FormDialog>
</template>
