<script setup lang="ts">
import { computed, ref } from 'vue';
import { Problem } from '#shared/problem.ts';
import type { Survey } from '#shared/tape/image.ts';
import { describedBy } from '#shared/tape/labels.ts';
import { CHARACTER_SETS, type CharacterSet } from '#shared/tape/text.ts';
import { call } from '../../app/host.ts';
import { optionsOf } from '../../ui/options.ts';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import SaveDialog from './SaveDialog.vue';
import type { ListedFile, OpenImage } from './store.ts';

const { image, survey, file } = defineProps<{
  image: OpenImage;
  survey: Survey;
  file: ListedFile;
}>();
const FORMS: [CharacterSet | null, string][] = [
  [null, 'The bytes as they are'],
  ...optionsOf(CHARACTER_SETS).map(([set, name]): [CharacterSet, string] => [
    set,
    `Lines of text, from ${name}`,
  ]),
];
const [text, length] = [ref<CharacterSet | null>(null), ref('')];

const hint = computed(() => {
  const { recordFormat } = describedBy(survey.labels, file.number);
  return recordFormat
    ? `Leave it empty to follow the label, which says ${recordFormat}.`
    : 'Leave it empty for a line to each block.';
});

function make(job: string) {
  if (!/^([1-9]\d{0,7})?$/.test(length.value.trim()))
    throw new Problem('invalid', 'The record length must be a whole number of bytes.');
  return call('tapes.extract', {
    ...image,
    number: file.number,
    text: text.value,
    recordLength: Number(length.value) || null,
    job,
  });
}
</script>

<template>
  <SaveDialog :title="`Extract file ${file.number}`" :make="make">
    <SelectField v-model="text" label="Save as" :options="FORMS" />
    <TextField v-if="text" v-model="length" label="Record length" :hint="hint" />
  </SaveDialog>
</template>
