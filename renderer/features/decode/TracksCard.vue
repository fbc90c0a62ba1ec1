<script setup lang="ts">
import {
  TRACKS_ACROSS_TAPE,
  trackPattern,
  tracksInWords,
  type Track,
} from '#shared/sense/tracks.ts';
import AppCard from '../../ui/AppCard.vue';

defineProps<{ tracks: Track[]; showsParity: boolean }>();

const PITCH = 15;
const top = (position: number) => 5 + position * PITCH;
</script>

<template>
  <AppCard title="Across the tape">
    <div class="row picture">
      <svg
        viewBox="0 0 300 160"
        width="300"
        height="160"
        role="img"
        :aria-label="`The nine tracks in their order on the tape. Failing: ${tracksInWords(tracks)}.`"
      >
        <text x="16" y="12">Track</text>
        <text x="228" y="12">Place</text>
        <text x="278" y="12">Zone</text>
        <rect class="tape" x="34" y="17" width="170" :height="9 * PITCH + 4" rx="2" />
        <g
          v-for="{ track, position, zone } in TRACKS_ACROSS_TAPE"
          :key="track"
          :class="{ failing: tracks.includes(track) }"
          :transform="`translate(0 ${top(position)})`"
        >
          <text x="16" y="11">{{ track }}</text>
          <rect class="track" x="34" y="1" width="170" :height="PITCH - 4" />
          <text v-if="tracks.includes(track)" class="word" x="119" y="10">failing</text>
          <text x="228" y="11">{{ position }}</text>
          <text x="278" y="11">{{ zone }}</text>
        </g>
      </svg>
      <p class="grow">
        {{ trackPattern(tracks, showsParity) }}
        <span class="muted small">Derived from the track order in 292X manual appendix B.</span>
      </p>
    </div>
  </AppCard>
</template>

<style scoped>
.picture {
  gap: 20px;
}
span {
  display: block;
}
p {
  min-width: 160px;
}
text {
  fill: var(--muted);
  font-size: 11.5px;
  text-anchor: middle;
}
.tape {
  fill: var(--sunken);
  stroke: var(--line-strong);
}
.track {
  fill: var(--line);
}
.failing > * {
  fill: var(--fault);
  font-weight: 600;
}
.failing .word {
  fill: var(--on-accent);
  font-size: 10px;
}
</style>
