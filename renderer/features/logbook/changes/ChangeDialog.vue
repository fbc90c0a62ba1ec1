<script setup lang="ts">
import type { EngineeringChange } from '#shared/reference/schema.ts';
import { useFormDraft } from '../../../app/form-draft.ts';
import { call } from '../../../app/host.ts';
import ConfirmButton from '../../../ui/ConfirmButton.vue';
import TextField from '../../../ui/TextField.vue';
import DraftDialog from '../DraftDialog.vue';

const { change, type } = defineProps<{ change: EngineeringChange | null; type: string }>();

const number = change?.number ?? '';
const { form, draft } = useFormDraft(
  `/logbook/changes?type=${type}`,
  (typed) => `Engineering change ${typed.number}`,
  () => ({
    number,
    title: change?.title ?? '',
    description: change?.description ?? '',
    machines: change?.machines.join(', ') ?? type,
    requires: change?.requires?.join(', ') ?? '',
    supersedes: change?.supersedes?.join(', ') ?? '',
  }),
);

const listIn = (text: string) =>
  text
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter(Boolean);

const save = () =>
  call('changes.save', {
    isNew: form.number !== number,
    change: {
      ...form,
      machines: listIn(form.machines),
      requires: listIn(form.requires),
      supersedes: listIn(form.supersedes),
    },
  });

async function remove(): Promise<void> {
  await call('changes.remove', { number });
  await draft.finish();
}
</script>

<template>
  <DraftDialog :title="change ? `Edit ${number}` : 'Add a change'" :draft :submit="save">
    <div class="fields">
      <TextField v-model="form.number" label="Number" required :readonly="!!change" />
      <TextField
        v-model="form.machines"
        label="Applies to"
        required
        hint="Types or models, such as 3420-4, 3420-6"
      />
    </div>
    <TextField v-model="form.title" label="Title" required />
    <TextField v-model="form.description" label="Description" :rows="3" />
    <div class="fields">
      <TextField
        v-model="form.requires"
        label="Needs these first"
        hint="Numbers, with commas between"
      />
      <TextField v-model="form.supersedes" label="Supersedes" />
    </div>
    <template v-if="change?.origin === 'imported'" #more
      ><ConfirmButton
        verb="Remove my version"
        question="Remove your version of this change?"
        :action="remove"
        >What is logged against it stays.</ConfirmButton
      ></template
    >
  </DraftDialog>
</template>
