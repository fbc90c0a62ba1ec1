<script setup lang="ts">
/** A two-trace scope on the RD card, with the screws and arms that a hand can move meanwhile (7.4 to 7.7, 8.3.1). */
import { computed, ref } from 'vue';
import { TRACKS, type Track } from '#shared/sense/tracks.ts';
import { SCREWS, type StorageTekView } from '#shared/simulator/storagetek-view.ts';
import AppButton from '../../../ui/AppButton.vue';
import SelectField from '../../../ui/SelectField.vue';
import { useSimulator } from '../store.ts';

const { drive } = defineProps<{ drive: StorageTekView }>();
const [DIVISION, ACROSS, DOWN, VOLTS_A_DIVISION, TURN] = [30, 10, 6, 0.5, 0.0625];
const BITS = TRACKS.map((track) => [track, `Bit ${track}`] as const);
const SWEEPS = [1, 2, 5, 10].map((each) => [each, `${each} µs/div`] as const);

const simulator = useSimulator();
const [first, second, sweep] = [ref<Track>('4'), ref<Track>('5'), ref(5)];

/** It triggers on the first channel's falling edge. */
function trace(track: Track, shiftMicroseconds = 0): string {
  const { scope } = drive;
  if (!scope) return `M0 ${(DOWN * DIVISION) / 2}H${ACROSS * DIVISION}`;
  const { volts, lagMicroseconds } = scope.tracks[track];
  const lag = lagMicroseconds - scope.tracks[first.value].lagMicroseconds + shiftMicroseconds;
  const points = Array.from({ length: ACROSS * DIVISION }, (_, x) => {
    const cycles = ((x / DIVISION - 1) * sweep.value - lag) / scope.periodMicroseconds;
    const isLow = scope.hasLowFrequency && ((cycles % 12) + 12) % 12 >= 6;
    const level =
      (volts / 2) * Math.sin((2 * Math.PI * cycles) / (isLow ? 3 : 1)) * (isLow ? 1.4 : 1);
    return `${x} ${((DOWN / 2 + level / VOLTS_A_DIVISION) * DIVISION).toFixed(1)}`;
  });
  return `M${points.join('L')}`;
}

const shown = computed(() => JSON.stringify([drive.scope, first.value, second.value, sweep.value]));
const jitter = computed(() =>
  first.value === second.value ? 0 : (drive.scope?.jitterMicroseconds ?? 0) / 2,
);
const words = computed(() => {
  if (!drive.scope)
    return 'No signal. Mount the master skew tape and run routine 00, or write with routine 0F.';
  const [one, other] = [drive.scope.tracks[first.value], drive.scope.tracks[second.value]];
  return `${one.volts.toFixed(2)} V and ${other.volts.toFixed(2)} V peak to valley. Skew ${(other.lagMicroseconds - one.lagMicroseconds).toFixed(1)} µs.`;
});
const tracking = computed(() => {
  if (drive.tracking === null) return '';
  return Math.abs(drive.tracking) < 0.25
    ? 'The tape runs in the middle of the guide.'
    : `The tape ${Math.abs(drive.tracking) > 1 ? 'rides over' : 'tracks towards'} the ${drive.tracking > 0 ? 'front' : 'back'} edge.`;
});
</script>

<template>
  <div class="bench">
    <div class="stack tight">
      <svg
        v-memo="[shown]"
        :viewBox="`0 0 ${ACROSS * DIVISION} ${DOWN * DIVISION}`"
        role="img"
        aria-label="Oscilloscope, 0.5 V to a division"
      >
        <path
          v-for="at in ACROSS - 1"
          :key="at"
          class="graticule"
          :d="`M${at * DIVISION} 0V${DOWN * DIVISION}M0 ${at * DIVISION}H${ACROSS * DIVISION}`"
        />
        <path
          v-for="shift in [-jitter, jitter]"
          :key="shift"
          class="second blur"
          :d="trace(second, shift)"
        />
        <path class="first" :d="trace(first)" />
        <path class="second" :d="trace(second)" />
      </svg>
      <p class="small" role="status">{{ words }} {{ tracking }}</p>
      <div class="row tight">
        <SelectField v-model="first" label="Channel 1" :options="BITS" />
        <SelectField v-model="second" label="Channel 2" :options="BITS" />
        <SelectField v-model="sweep" label="Sweep" :options="SWEEPS" />
      </div>
    </div>
    <div class="stack tight">
      <div v-for="(name, screw) in SCREWS" :key="screw" class="row tight small">
        <span class="grow"
          >{{ name }}<br /><span class="muted"
            >{{ drive.screwTurns[screw].toFixed(2) }} turns</span
          ></span
        >
        <AppButton
          :aria-label="`${name} anticlockwise`"
          @click="simulator.run(`screw ${screw} ${-TURN}`)"
          >CCW</AppButton
        >
        <AppButton
          :aria-label="`${name} clockwise`"
          @click="simulator.run(`screw ${screw} ${TURN}`)"
          >CW</AppButton
        >
      </div>
      <label v-for="arm in ['upper', 'lower'] as const" :key="arm" class="row tight small">
        <span class="grow">Move the {{ arm }} arm</span>
        <input
          type="range"
          max="1"
          step="0.05"
          :disabled="!drive.arms.areFree"
          :value="drive.arms[arm]"
          @input="simulator.run(`arm ${arm} ${($event.target as HTMLInputElement).value}`)"
        />
      </label>
    </div>
  </div>
</template>

<style scoped>
.bench {
  display: grid;
  grid-template-columns: minmax(0, 5fr) minmax(0, 4fr);
  gap: 14px;
}
svg {
  border-radius: var(--radius);
  background: #07140f;
}
path {
  fill: none;
}
.graticule {
  stroke: #23463a;
  stroke-width: 0.6;
}
.first {
  stroke: #7dffb0;
}
.second {
  stroke: #8fd8ff;
}
.blur {
  opacity: 0.25;
}
input {
  width: 100px;
  padding: 0;
}
</style>
