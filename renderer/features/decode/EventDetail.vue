<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { CaptureEvent, Finding } from '#shared/api/areas/decode.ts';
import { machineNameOf } from '#shared/logbook/match.ts';
import { evidenceOf, type FamilyId, type Report } from '#shared/sense/report.ts';
import { call } from '../../app/host.ts';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';
import BitsCard from './BitsCard.vue';
import CompareCard from './CompareCard.vue';
import DiagnosisCard from './DiagnosisCard.vue';
import FactsCard from './FactsCard.vue';
import FaultCodeCard from './FaultCodeCard.vue';
import FlagsCard from './FlagsCard.vue';
import RecoveryCard from './RecoveryCard.vue';
import { useDecode } from './store.ts';
import TracksCard from './TracksCard.vue';

const { event } = defineProps<{ event: CaptureEvent }>();

const decode = useDecode();
/** The report and its finding change together, so that no card ever shows half of each. */
const shown = shallowRef<{ report: Report; finding: Finding } | null>(null);
let turn = 0;

async function show(report: Report, family: FamilyId | null): Promise<void> {
  const mine = ++turn;
  const finding = await call('decode.explain', {
    evidence: evidenceOf(report),
    family,
    ownMaps: true,
  });
  if (mine === turn) shown.value = { report, finding };
}

watch(
  () => decode.edited ?? event,
  (report) => show(report, event.family),
  { immediate: true },
);

/** Flipped bytes are as good as typed: they stay in their family, whatever they come to look like. */
const edit = (digits: Pick<Report, 'sense' | 'pBits'>) =>
  (decode.edited = { ...event, ...digits, reporter: 'typed' });

const isEdited = computed(
  () =>
    shown.value?.report.line === event.line &&
    (shown.value.report.sense !== event.sense || shown.value.report.pBits !== event.pBits),
);
const machine = computed(
  () => shown.value && machineNameOf(shown.value.finding.family, shown.value.finding.fields),
);
const rival = computed(() =>
  decode.pinned?.report === shown.value?.report ? null : decode.pinned,
);
</script>

<template>
  <template v-if="shown">
    <AppNotice v-if="isEdited" tone="info">
      You have flipped bits, so this is no longer what was captured.
      <template #action
        ><AppButton look="quiet" @click="decode.edited = null">Undo</AppButton></template
      >
    </AppNotice>
    <DiagnosisCard
      v-bind="shown"
      :is-edited
      :is-simulated="decode.isSimulated"
      :is-pinned="decode.pinned?.report === shown.report"
      @family="decode.input.family = $event"
      @pin="decode.pinned = $event ? shown : null"
    />
    <CompareCard v-if="rival" :before="rival" :now="shown" @close="decode.pinned = null" />
    <template v-if="shown.finding.family">
      <FaultCodeCard
        v-if="shown.finding.fields.faultCode"
        :code="shown.finding.fields.faultCode"
        :finding="shown.finding"
      />
      <TracksCard
        v-if="shown.finding.fields.tracks.length > 0"
        :shows-parity="!shown.finding.family?.startsWith('ibm')"
        :tracks="shown.finding.fields.tracks"
      />
      <FlagsCard :flags="shown.finding.flags" :machine />
      <RecoveryCard v-if="shown.finding.recovery" :recovery="shown.finding.recovery" />
      <FactsCard v-bind="shown" :family="shown.finding.family" />
      <BitsCard
        v-bind="shown"
        :family="shown.finding.family"
        :machine
        :other="rival?.finding.family === shown.finding.family ? rival.report : null"
        @edit="edit"
      />
    </template>
  </template>
</template>
