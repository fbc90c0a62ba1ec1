<script setup lang="ts">
import { ArrowRightLeft, Disc3, FolderOpen } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { IMAGE_FORMATS } from '#shared/tape/image.ts';
import { useFileTarget } from '../../app/file-target.ts';
import { call, pickFile } from '../../app/host.ts';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import ProgressLine from '../../ui/ProgressLine.vue';
import ScreenFrame from '../../ui/ScreenFrame.vue';
import { optionsOf } from '../../ui/options.ts';
import { mountImage } from '../simulator/hand-off.ts';
import BlockCard from './BlockCard.vue';
import ConvertDialog from './ConvertDialog.vue';
import DamageNotices from './DamageNotices.vue';
import LabelsCard from './LabelsCard.vue';
import MapCard from './MapCard.vue';
import RecordingCard from './RecordingCard.vue';
import { useTapes } from './store.ts';
import SummaryCard from './SummaryCard.vue';

const tapes = useTapes();
const isConverting = ref(false);
/** Of the block that is shown. */
const bytes = shallowRef<Uint8Array>(new Uint8Array());
const FORMAT_NAMES = optionsOf(IMAGE_FORMATS);
useFileTarget('open it as a tape image', tapes.open);

async function choose(): Promise<void> {
  const file = await pickFile();
  if (file) await tapes.open(file);
}

const tryExample = async () => tapes.open(await call('tapes.example', {}));
</script>

<template>
  <ScreenFrame title="Tapes">
    <template v-if="tapes.image" #subtitle>{{ tapes.image.file.name }}</template>
    <template #actions>
      <AppButton v-if="tapes.image" look="quiet" @click="mountImage(tapes.image)"
        >Mount in the simulator</AppButton
      >
      <AppButton v-if="tapes.image" :icon="ArrowRightLeft" @click="isConverting = true"
        >Convert</AppButton
      >
      <AppButton :icon="FolderOpen" @click="choose">Open an image</AppButton>
    </template>
    <ProgressLine
      v-if="tapes.opening.busy && tapes.opening.fraction > 0"
      label="Reading the image"
      :fraction="tapes.opening.fraction"
      @cancel="tapes.opening.cancel"
    />
    <ErrorNotice :of="tapes.opening" />
    <div v-if="tapes.opening.error && tapes.refused" class="row tight">
      <span class="muted">Read it as</span>
      <AppButton
        v-for="[format, { name }] in FORMAT_NAMES"
        :key="format"
        @click="tapes.open(tapes.refused, { format })"
        >{{ name }}</AppButton
      >
    </div>
    <template v-if="tapes.image && tapes.survey">
      <DamageNotices :image="tapes.image" :survey="tapes.survey" />
      <div class="with-aside">
        <div class="stack">
          <MapCard :image="tapes.image" :survey="tapes.survey" />
          <BlockCard
            v-if="tapes.survey.blocks > 0"
            v-model:bytes="bytes"
            :image="tapes.image"
            :survey="tapes.survey"
          />
        </div>
        <div class="stack">
          <SummaryCard :survey="tapes.survey" />
          <LabelsCard v-if="tapes.survey.labels.length > 0" :survey="tapes.survey" />
        </div>
      </div>
      <RecordingCard
        v-if="tapes.survey.blocks > 0 && bytes.length > 0"
        :key="tapes.image.file.id"
        :bytes="bytes"
        :survey="tapes.survey"
      />
      <ConvertDialog
        v-if="isConverting"
        :image="tapes.image"
        :survey="tapes.survey"
        @close="isConverting = false"
      />
    </template>
    <EmptyState v-else :icon="Disc3" title="Drop a tape image here">
      SIMH, E11, TPC, P7B, AWS or HET, whatever its name. The image is only read, never changed.
      <template #actions><AppButton @click="tryExample">Try an example</AppButton></template>
    </EmptyState>
  </ScreenFrame>
</template>
