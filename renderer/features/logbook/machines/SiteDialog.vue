<script setup lang="ts">
import type { SiteView } from '#shared/api/areas/fleet.ts';
import { useFormDraft } from '../../../app/form-draft.ts';
import { call } from '../../../app/host.ts';
import TextField from '../../../ui/TextField.vue';
import DraftDialog from '../DraftDialog.vue';

const { site } = defineProps<{ site: SiteView }>();

const { form, draft } = useFormDraft(
  '/logbook/machines',
  () => `Details of ${site.name}`,
  () => site,
);
const save = () => call('fleet.saveSite', { id: site.id, site: form });
</script>

<template>
  <DraftDialog title="Edit the site" :draft :submit="save">
    <TextField v-model="form.name" label="Name" required />
    <TextField v-model="form.note" label="Address, contacts and notes" :rows="4" />
  </DraftDialog>
</template>
