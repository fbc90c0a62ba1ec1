<script setup lang="ts">
import { Binary, FolderOpen, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { countOf } from '#shared/words.ts';
import { pickFile } from '../../app/host.ts';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';
import EmptyState from '../../ui/EmptyState.vue';
import ScreenFrame from '../../ui/ScreenFrame.vue';
import CaptureInput from './CaptureInput.vue';
import EventCards from './EventCards.vue';
import EventDetail from './EventDetail.vue';
import EventTable from './EventTable.vue';
import { EXAMPLE_LOG } from './example.ts';
import LogOverview from './LogOverview.vue';
import { useDecode } from './store.ts';
import UnreadLines from './UnreadLines.vue';

/** Up to this many, each event is shown with its whole sentence. */
const MOST_AS_CARDS = 8;

const decode = useDecode();
const isLong = computed(() => (decode.capture?.events.length ?? 0) > MOST_AS_CARDS);

const heading = computed(() => {
  const { events = [], faults = 0 } = decode.capture ?? {};
  const others = events.length - faults;
  return [countOf(faults, 'error'), others > 0 && countOf(others, 'other report')]
    .filter(Boolean)
    .join(', ');
});

async function openFile(): Promise<void> {
  const file = await pickFile();
  if (file) decode.replaceInput({ file });
}
</script>

<template>
  <ScreenFrame title="Decode" fixed>
    <template #actions>
      <AppButton v-if="decode.earlier" look="quiet" :icon="Undo2" @click="decode.bringBack"
        >Bring back what was here</AppButton
      >
      <AppButton
        v-if="decode.input.text || decode.input.file"
        look="quiet"
        @click="decode.replaceInput({})"
        >Clear</AppButton
      >
      <AppButton :icon="FolderOpen" @click="openFile">Open a file</AppButton>
    </template>
    <div class="columns">
      <div class="stack column" data-keeps-place>
        <CaptureInput />
        <template v-if="decode.capture">
          <UnreadLines
            v-if="decode.capture.unread.length > 0"
            :lines="decode.capture.unread"
            :open="decode.capture.events.length === 0"
          />
          <template v-if="decode.capture.events.length > 1">
            <h2 role="status">{{ heading }}</h2>
            <component
              :is="isLong ? EventTable : EventCards"
              v-model="decode.selected"
              :events="decode.capture.events"
            />
          </template>
        </template>
      </div>
      <div class="stack column" data-keeps-place>
        <template v-if="decode.capture && decode.selected">
          <AppNotice
            v-for="{ sentence } in decode.capture.tally.patterns()"
            :key="sentence"
            tone="info"
            >{{ sentence }} This outweighs what any one report suggests.</AppNotice
          >
          <LogOverview
            v-if="isLong && decode.capture.faults > 0"
            :capture="decode.capture"
            @select="decode.selected = $event"
          />
          <EventDetail :event="decode.selected" />
        </template>
        <EmptyState v-else :icon="Binary" title="Paste what the site sent">
          Sense bytes in hex, a console log, a Hercules trace or an EREP print-out. A file can be
          dropped anywhere on this window.
          <template v-if="!decode.input.text && !decode.input.file" #actions>
            <AppButton @click="decode.replaceInput({ text: EXAMPLE_LOG })"
              >Try an example</AppButton
            >
          </template>
        </EmptyState>
      </div>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1;
  grid-template-columns: clamp(300px, 37%, 520px) minmax(0, 1fr);
  gap: 10px;
  min-height: 0;
  margin: -3px;
}
.column {
  position: relative;
  gap: 10px;
  padding: 3px 3px 20px;
  overflow-y: auto;
}
</style>
