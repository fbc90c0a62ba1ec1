<script setup lang="ts">
/** A stretch of a block as the magnetisation of each track, in their order across the tape. */
import { computed, ref, watch } from 'vue';
import { longitudinalParity, maskOf } from '#shared/recording/character.ts';
import type { Part } from '#shared/recording/parts.ts';
import type { Signal } from '#shared/recording/signal.ts';
import { TRACKS, TRACKS_ACROSS_TAPE, type Track } from '#shared/sense/tracks.ts';
import { grouped } from '#shared/words.ts';

const { signal, parts, tracks, phaseEncoded } = defineProps<{
  signal: Signal;
  parts: Part[];
  tracks: number;
  phaseEncoded: boolean;
}>();
const dead = defineModel<number>('dead', { required: true });
const emit = defineEmits<{ spoil: [track: Track, row: number] }>();

const [ROWS, CELL, LANE, SWING] = [100, 10, 26, 7];
const SEVEN_TRACK_NAMES: Partial<Record<Track, string>> = {
  P: 'C',
  2: 'B',
  3: 'A',
  4: '8',
  5: '4',
  6: '2',
  7: '1',
};

const first = ref(0);
const last = computed(() => Math.max(parts.reduce((sum, { rows }) => sum + rows, 0) - ROWS, 0));
watch(
  () => `${parts[0]?.rows} ${last.value}`,
  () =>
    (first.value = Math.min(
      Math.max((parts.find(({ name }) => name.startsWith('Data'))?.row ?? 0) - 20, 0),
      last.value,
    )),
  { immediate: true },
);

const lanes = computed(() =>
  tracks === 0x1ff
    ? TRACKS_ACROSS_TAPE.map(({ track }) => ({ track, name: track }))
    : [TRACKS[8], ...TRACKS.slice(2, 8)].map((track) => ({
        track,
        name: SEVEN_TRACK_NAMES[track] ?? '',
      })),
);

/** The trace, and apart from it the cells that have no amplitude. */
function paths(track: Track, lane: number): { live: string; lost: string } {
  const [mask, middle] = [maskOf(track), (lane + 0.5) * LANE];
  const y = (isHigh: boolean) => middle + (isHigh ? -SWING : SWING);
  let level = (longitudinalParity(signal.rows.subarray(0, first.value)) & mask) !== 0;
  let [live, lost, isDrawing] = ['', '', false];
  signal.rows.subarray(first.value, first.value + ROWS).forEach((row, at) => {
    const [x, isOne] = [at * CELL, (row & mask) !== 0];
    const isLost = ((signal.weak?.[first.value + at] ?? 0) & mask) !== 0;
    // PE reverses in the middle of every cell, and the direction is the bit. NRZI reverses only for a one.
    const before = phaseEncoded ? !isOne : level;
    level = phaseEncoded ? isOne : level !== isOne;
    if (isLost) lost += `M${x} ${middle}h${CELL}`;
    else live += `${isDrawing ? 'L' : 'M'}${x} ${y(before)}h${CELL / 2}V${y(level)}h${CELL / 2}`;
    isDrawing = !isLost;
  });
  return { live, lost };
}

const traces = computed(() =>
  lanes.value.map(({ track }, lane) => ({ track, ...paths(track, lane) })),
);
const inView = computed(() =>
  parts
    .filter(({ row, rows }) => row + rows > first.value && row < first.value + ROWS)
    .map(({ name, row, rows }) => ({
      name,
      row,
      cells: Math.min(row + rows, first.value + ROWS) - Math.max(row, first.value),
    })),
);

function spoilAt({ currentTarget, clientX }: MouseEvent, track: Track): void {
  const { left, width } = (currentTarget as Element).getBoundingClientRect();
  emit('spoil', track, first.value + Math.floor(((clientX - left) / width) * ROWS));
}
</script>

<template>
  <div class="drawing">
    <div class="parts small muted">
      <span
        v-for="{ name, row, cells } in inView"
        :key="row"
        :style="{ width: `${(100 * cells) / ROWS}%` }"
        :title="name"
        >{{ name }}</span
      >
    </div>
    <div class="names">
      <button
        v-for="{ track, name } in lanes"
        :key="track"
        :aria-pressed="(dead & maskOf(track)) !== 0"
        :aria-label="`Track ${name} dead`"
        title="Click to kill or revive the track. S spoils it in the middle of the view."
        @click="dead ^= maskOf(track)"
        @keydown.s="emit('spoil', track, (first + Math.min(ROWS, signal.rows.length) / 2) | 0)"
      >
        {{ dead & maskOf(track) ? `${name} dead` : `Track ${name}` }}
      </button>
    </div>
    <svg
      :viewBox="`0 0 ${ROWS * CELL} ${lanes.length * LANE}`"
      :height="lanes.length * LANE"
      preserveAspectRatio="none"
      role="img"
      aria-label="The flux in each track"
    >
      <path
        v-for="{ row } in inView"
        :key="row"
        class="boundary"
        :d="`M${(row - first) * CELL} 0v${lanes.length * LANE}`"
      />
      <g v-for="({ track, live, lost }, lane) in traces" :key="track">
        <path class="live" :d="live" />
        <path class="lost" :d="lost" />
        <rect
          :y="lane * LANE"
          :width="ROWS * CELL"
          :height="LANE"
          @click="spoilAt($event, track)"
        />
      </g>
    </svg>
    <span class="small muted">Row {{ grouped(first) }}</span>
    <input v-model.number="first" type="range" :max="last" aria-label="Place along the block" />
  </div>
</template>

<style scoped>
.drawing {
  display: grid;
  grid-template-columns: 76px minmax(0, 1fr);
  gap: 2px 6px;
  align-items: center;
}
.parts {
  display: flex;
  grid-column: 2;
}
.parts span {
  padding-left: 4px;
  overflow: hidden;
  border-left: 1px solid var(--line-strong);
  text-overflow: ellipsis;
  white-space: nowrap;
}
.names {
  display: grid;
  grid-auto-rows: 24px;
  gap: 2px;
}
button {
  border: 1px solid var(--line-strong);
  border-radius: 4px;
  background: var(--surface);
  color: inherit;
  font-size: var(--text-small);
}
button[aria-pressed='true'] {
  border-color: var(--fault);
  background: var(--fault-wash);
  color: var(--fault);
}
svg {
  width: 100%;
  border-radius: 3px;
  background: #33261e;
}
path {
  fill: none;
  vector-effect: non-scaling-stroke;
}
.live {
  stroke: #9fe0ec;
  stroke-width: 1.25;
}
.lost {
  stroke: #ff958c;
  stroke-dasharray: 3;
  stroke-width: 2;
}
.boundary {
  stroke: #fff5;
}
rect {
  fill: transparent;
  cursor: crosshair;
}
rect:hover {
  fill: #fff1;
}
input {
  min-height: 24px;
  margin: 0;
  padding: 0;
}
</style>
