<script setup lang="ts">
import { ref } from 'vue';
import {
  IMAGE_FORMATS,
  IMAGE_FORMAT_IDS,
  type ImageFormatId,
  type Survey,
} from '#shared/tape/image.ts';
import { call } from '../../app/host.ts';
import SelectField from '../../ui/SelectField.vue';
import SaveDialog from './SaveDialog.vue';
import type { OpenImage } from './store.ts';

const { image, survey } = defineProps<{ image: OpenImage; survey: Survey }>();
const to = ref<ImageFormatId>(survey.format === 'aws' ? 'simh' : 'aws');
</script>

<template>
  <SaveDialog
    title="Convert the image"
    :make="(job) => call('tapes.convert', { ...image, to, job })"
  >
    <SelectField
      v-model="to"
      label="New format"
      hint="SIMH reads SIMH, E11, TPC and P7B images. Hercules reads AWS and HET."
      :options="IMAGE_FORMAT_IDS.map((id) => [id, IMAGE_FORMATS[id].name] as const)"
    />
  </SaveDialog>
</template>
