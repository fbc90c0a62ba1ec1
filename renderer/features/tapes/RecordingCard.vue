<script setup lang="ts">
/** The block recorded in a mode of the user's choice, spoilt as they like, and read back. */
import { computed, ref, watch } from 'vue';
import { ALL_TRACKS, maskOf } from '#shared/recording/character.ts';
import type { Defect } from '#shared/recording/defects.ts';
import { MODES, MODE_IDS, type ModeId } from '#shared/recording/modes.ts';
import { partsOf } from '#shared/recording/parts.ts';
import { SEVEN_TRACKS, type SevenTrackSetting } from '#shared/recording/seven-track.ts';
import { CHECKS } from '#shared/recording/signal.ts';
import { tryBlock } from '#shared/recording/trial.ts';
import type { Track } from '#shared/sense/tracks.ts';
import type { Survey } from '#shared/tape/image.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import AppNotice from '../../ui/AppNotice.vue';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import SelectField from '../../ui/SelectField.vue';
import TrackDrawing from './TrackDrawing.vue';

const { bytes, survey } = defineProps<{ bytes: Uint8Array; survey: Survey }>();

const SETTINGS = {
  'Odd parity': { parity: 'odd', through: null },
  'Even parity': { parity: 'even', through: null },
  'Odd parity, translator': { parity: 'odd', through: 'translator' },
  'Even parity, translator': { parity: 'even', through: 'translator' },
  'Data converter': { parity: 'odd', through: 'converter' },
} satisfies Record<string, SevenTrackSetting>;
const CLICKS = [
  ['flipped-bits', 'flips a bit'],
  ['dropout', 'makes a dropout'],
  ['cut-off', 'cuts the block off'],
] as const;
const SKEWS = [0, 1, 4, 14, 31].map(
  (cells) => [cells, cells === 0 ? 'None' : `${cells} bit cells`] as const,
);
const TONES = { good: 'done', corrected: 'done', failed: 'error', unnoticed: 'warning' } as const;
const DROPOUT_ROWS = 20;

const labelled = survey.labels.find(({ fields }) => fields.density)?.fields.density;
const mode = ref<ModeId>(
  survey.format === 'p7b'
    ? 'seven-556'
    : (MODE_IDS.find((id) => String(MODES[id].density) === labelled) ?? 'gcr'),
);
const setting = ref<keyof typeof SETTINGS>('Odd parity');
const [dead, skew, noise, backward] = [ref(0), ref(0), ref(0), ref(false)];
const click = ref<(typeof CLICKS)[number][0]>('flipped-bits');
const placed = ref<Defect[]>([]);
watch([() => bytes, mode, setting], () => (placed.value = []));

const isSevenTrack = computed(() => MODES[mode.value].method === 'seven-track');
const defects = computed(() => {
  const all: Defect[] = [...placed.value];
  if (dead.value) all.push({ kind: 'dead-track', tracks: dead.value });
  if (skew.value) all.push({ kind: 'skew', cells: skew.value });
  if (noise.value) all.push({ kind: 'gap-noise', rows: noise.value });
  return all;
});
const trial = computed(() =>
  tryBlock(bytes, mode.value, defects.value, backward.value, SETTINGS[setting.value]),
);
const parts = computed(() =>
  partsOf(
    mode.value,
    isSevenTrack.value && SETTINGS[setting.value].through === 'converter'
      ? Math.ceil((bytes.length * 4) / 3)
      : bytes.length,
  ),
);

function spoil(track: Track, row: number): void {
  const [kind, tracks] = [click.value, maskOf(track)];
  if (kind === 'cut-off') placed.value.push({ kind, row });
  else
    placed.value.push(
      kind === 'dropout'
        ? { kind, tracks, row, rows: DROPOUT_ROWS }
        : { kind, tracks, rows: [row] },
    );
}

function mend(): void {
  [placed.value, dead.value, skew.value, noise.value] = [[], 0, 0, 0];
}
</script>

<template>
  <AppCard title="On the tape">
    <template #actions>
      <AppButton v-if="defects.length > 0" look="quiet" @click="mend">Mend it all</AppButton>
      <SegmentedChoice
        v-model="backward"
        label="Direction"
        :options="[
          [false, 'Forward'],
          [true, 'Backward'],
        ]"
      />
    </template>
    <div class="fields">
      <SelectField
        v-model="mode"
        label="Recorded as"
        :options="MODE_IDS.map((id) => [id, MODES[id].name] as const)"
      />
      <SelectField
        v-if="isSevenTrack"
        v-model="setting"
        label="With"
        :options="
          (Object.keys(SETTINGS) as (keyof typeof SETTINGS)[]).map((name) => [name, name] as const)
        "
      />
      <SelectField v-model="click" label="A click on the tape" :options="CLICKS" />
      <SelectField v-model="skew" label="Skew" :options="SKEWS" />
      <SelectField
        v-model="noise"
        label="The gap"
        :options="[
          [0, 'Clean'],
          [3, 'Noisy'],
        ]"
      />
    </div>
    <TrackDrawing
      v-model:dead="dead"
      :signal="trial.signal"
      :parts="parts"
      :tracks="isSevenTrack ? SEVEN_TRACKS : ALL_TRACKS"
      :phase-encoded="mode === 'pe'"
      @spoil="spoil"
    />
    <AppNotice :tone="TONES[trial.outcome]">
      <div class="row tight" role="status">
        <span class="grow"
          >{{ trial.sentence }}
          {{ defects.length === 0 ? "Click a track's name to kill the track." : '' }}</span
        >
        <AppBadge v-for="check in trial.reading.checks" :key="check">{{ CHECKS[check] }}</AppBadge>
      </div>
    </AppNotice>
  </AppCard>
</template>
