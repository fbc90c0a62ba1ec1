<script setup lang="ts">
import { Columns2, Copy, NotebookPen, Waypoints } from '@lucide/vue';
import { RouterLink } from 'vue-router';
import type { Finding } from '#shared/api/areas/decode.ts';
import { spacedHex } from '#shared/hex.ts';
import { machineLabel } from '#shared/logbook/views.ts';
import { captureFacts, type MapSuggestion } from '#shared/maps/capture-test.ts';
import { explanationAsText, placeOf } from '#shared/sense/as-text.ts';
import { FAMILIES } from '#shared/sense/families.ts';
import { evidenceOf, type FamilyId, type Report } from '#shared/sense/report.ts';
import { capitalised } from '#shared/words.ts';
import { usePlainKeys } from '../../app/keys.ts';
import { linkTo } from '../../app/links.ts';
import { complain, tell } from '../../app/toasts.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import AppNotice from '../../ui/AppNotice.vue';
import { startEntry, type EntrySeed } from '../logbook/hand-off.ts';
import { startRun } from '../troubleshoot/hand-off.ts';
import { useCaptureMachine } from './use-capture-machine.ts';

const { report, finding, isEdited, isSimulated } = defineProps<{
  report: Report;
  finding: Finding;
  isEdited: boolean;
  isSimulated: boolean;
  isPinned: boolean;
}>();
defineEmits<{ family: [family: FamilyId]; pin: [pinned: boolean] }>();

/** The sense byte in which a unit gives its features. */
const FEATURE_BYTE = 6;

const { matches, naming } = useCaptureMachine(
  () => finding,
  () => isSimulated,
);

async function seed(): Promise<EntrySeed> {
  const { address, volume, time } = report;
  const summary = [
    finding.summary,
    isSimulated && '(From the simulator.)',
    isEdited && '(Bits were changed by hand.)',
  ]
    .filter(Boolean)
    .join(' ');
  const capture = { ...evidenceOf(report), family: finding.family, summary, address, volume, time };
  const { isGuess, ...machine } = await naming();
  return {
    ...machine,
    serialIsGuess: isGuess,
    symptom: summary,
    captures: [isSimulated ? { ...capture, simulated: true } : capture],
  };
}

async function walk({ id, entry }: MapSuggestion): Promise<void> {
  const { features } = finding.fields;
  const known =
    features && !finding.emulated && report.sense.length / 2 > FEATURE_BYTE
      ? {
          'seven-track': features.includes('seven-track'),
          'dual-density': features.includes('dual-density'),
        }
      : {};
  await startRun({
    map: id,
    entry,
    capture: captureFacts(report, finding),
    features: known,
    seed: await seed(),
    ...(isSimulated && { onSimulator: true }),
  });
}

const save = async () => startEntry({ ...(await seed()), kind: 'note', task: finding.headline });

async function copy(): Promise<void> {
  await navigator.clipboard.writeText(explanationAsText(report, finding));
  tell('Copied as text.');
}

usePlainKeys((key) => {
  const [first] = finding.maps;
  if (key === 'M' && first) walk(first).catch(complain);
  return key === 'M';
});
</script>

<template>
  <AppCard aria-label="Diagnosis">
    <p class="row tight muted small">
      <AppBadge v-if="finding.family">{{ FAMILIES[finding.family].title }}</AppBadge>
      <AppBadge v-if="finding.emulated">Emulated</AppBadge>
      <AppBadge v-if="isSimulated">From the simulator</AppBadge>
      {{ capitalised(placeOf(report)) }}
    </p>
    <h2 class="summary" aria-live="polite">{{ finding.summary }}</h2>
    <p v-if="finding.advice" class="muted">{{ finding.advice }}</p>
    <p v-if="!finding.family" class="mono muted">{{ spacedHex(report.sense) }}</p>

    <div v-if="finding.verdict === 'ambiguous'" class="row">
      <AppButton
        v-for="family in finding.candidates"
        :key="family"
        @click="$emit('family', family)"
        >{{ FAMILIES[family].title }}</AppButton
      >
    </div>
    <template v-if="finding.family">
      <template v-for="{ machine, warnings } in matches" :key="machine.id">
        <p>
          {{ matches.length > 1 ? 'It could be' : 'This is' }}
          <RouterLink :to="linkTo.machine(machine.id)">{{ machineLabel(machine) }}</RouterLink>{{
            machine.site && ` at ${machine.site}`
          }}.
        </p>
        <AppNotice v-for="warning in warnings" :key="warning" tone="warning">{{
          warning
        }}</AppNotice>
      </template>
      <div class="row tight">
        <AppButton
          v-for="(map, index) in finding.maps"
          :key="map.id"
          :look="index === 0 ? 'primary' : 'plain'"
          :icon="Waypoints"
          :shortcut="index === 0 ? 'M' : undefined"
          @click="walk(map)"
        >
          Open MAP: {{ map.title }}
        </AppButton>
        <AppButton :icon="NotebookPen" @click="save">Save to history</AppButton>
        <AppButton look="quiet" :icon="Copy" @click="copy">Copy</AppButton>
        <AppButton
          look="quiet"
          :icon="Columns2"
          :aria-pressed="isPinned"
          @click="$emit('pin', !isPinned)"
          >Compare</AppButton
        >
      </div>
      <p v-if="isPinned" class="muted small">
        Now pick another report, paste another capture or flip a bit, and the differences are shown.
      </p>
    </template>
  </AppCard>
</template>

<style scoped>
.summary {
  font-size: var(--text-large);
  font-weight: 500;
  line-height: 1.35;
}
</style>
