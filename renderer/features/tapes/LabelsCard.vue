<script setup lang="ts">
import { computed } from 'vue';
import type { Survey } from '#shared/tape/image.ts';
import { LABEL_FIELDS, describedBy, type Label } from '#shared/tape/labels.ts';
import AppCard from '../../ui/AppCard.vue';
import AppNotice from '../../ui/AppNotice.vue';
import FactList from '../../ui/FactList.vue';
import { optionsOf } from '../../ui/options.ts';
import { useTapes } from './store.ts';

const { survey } = defineProps<{ survey: Survey }>();
const tapes = useTapes();

const number = computed(() => tapes.file?.number ?? 1);
const trailer = computed(() =>
  survey.labels.find(({ file, id }) => file === number.value + 1 && /^EO[FV]1$/.test(id)),
);

/** Of the label that is selected; otherwise of the volume and the selected file. */
const fields = computed<Label['fields']>(
  () =>
    survey.labels.find(({ block }) => block === tapes.blockNumber)?.fields ?? {
      ...describedBy(survey.labels, number.value),
      ...survey.labels.find(({ id }) => id === 'VOL1')?.fields,
    },
);
const counted = computed(() => Number(trailer.value?.fields.blockCount ?? 0));
</script>

<template>
  <AppCard :title="`${survey.labels[0]?.standard} labels`">
    <FactList class="small">
      <template
        v-for="[field, name] in optionsOf(LABEL_FIELDS).filter(([field]) => fields[field])"
        :key="field"
      >
        <dt>{{ name }}</dt>
        <dd class="mono">{{ fields[field] }}</dd>
      </template>
    </FactList>
    <AppNotice v-if="counted > 0 && counted !== tapes.file?.blocks" tone="warning">
      The trailer label counts {{ counted }} blocks, but the file has {{ tapes.file?.blocks }}.
    </AppNotice>
  </AppCard>
</template>
