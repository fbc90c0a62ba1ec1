<script setup lang="ts">
import { useRouteQuery } from '../../app/use-route-query.ts';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { isAmong } from '#shared/machines.ts';
import { linkTo, linkToResult } from '../../app/links.ts';
import { useQuery } from '../../app/use-query.ts';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import ScreenFrame from '../../ui/ScreenFrame.vue';
import TextField from '../../ui/TextField.vue';
import UnfinishedWork from '../today/UnfinishedWork.vue';
import { startRun } from './hand-off.ts';
import { machineInHand } from './machine-in-hand.ts';
import MachineInHand from './MachineInHand.vue';

const MOST_TOPICS = 8;

const text = useRouteQuery('symptom');
const all = useQuery('maps.list', () => ({}));
const searchFor = (kind: 'map' | 'topic') => () =>
  text.value.trim() ? { text: text.value, kind, machine: machineInHand.value || null } : null;
const [matching, topics] = [
  useQuery('reference.search', searchFor('map')),
  useQuery('reference.search', searchFor('topic')),
];

const maps = computed(() => {
  const known = all.data?.maps ?? [];
  const words = text.value.toLowerCase().split(/\s+/);
  // The dictionary knows only the built-in MAPs.
  const own = known.filter(
    (map) =>
      map.origin === 'imported' &&
      words.every((word) =>
        JSON.stringify([map.title, map.summary, map.entries]).toLowerCase().includes(word),
      ),
  );
  if (matching.data)
    return [
      ...new Set([
        ...own,
        ...matching.data.results.flatMap((result) => known.filter(({ id }) => id === result.id)),
      ]),
    ];
  const isStart = ({ id }: { id: string }) => Number(id.endsWith('/start-of-call'));
  return known
    .toSorted((one, other) => isStart(other) - isStart(one))
    .filter(
      ({ machines }) =>
        !machineInHand.value || machines.length === 0 || isAmong(machineInHand.value, machines),
    );
});

const start = (map: string, entry: string) =>
  startRun({ map, entry, seed: { machine: machineInHand.value } });
</script>

<template>
  <ScreenFrame title="Troubleshoot">
    <template #actions
      ><AppButton look="quiet" to="/reference/procedure">Procedures</AppButton
      ><AppButton to="/troubleshoot/edit">Write or import a MAP</AppButton></template
    >
    <div class="filters">
      <TextField
        v-model="text"
        label="What is it doing?"
        type="search"
        maxlength="500"
        placeholder="Will not load, read errors, capstan does not turn"
      />
      <MachineInHand />
    </div>
    <ErrorNotice :of="all" />
    <div class="with-aside">
      <div class="stack">
        <AppCard v-for="map in maps" :key="map.id" :title="map.title">
          <template #actions>
            <span class="muted small">{{ map.machines.join(', ') }}</span>
            <AppButton look="quiet" :to="linkTo.map(map.id)">Read it through</AppButton>
          </template>
          <p class="muted">{{ map.summary }}</p>
          <div class="row tight">
            <AppButton
              v-for="entry in map.entries"
              :key="entry.id"
              @click="start(map.id, entry.id)"
              >{{ entry.title }}</AppButton
            >
          </div>
        </AppCard>
        <p v-if="all.data && maps.length === 0" class="muted">
          No MAP fits that. Try fewer words, or another model.
        </p>
      </div>
      <div class="stack">
        <UnfinishedWork under="/troubleshoot" />
        <AppCard v-if="topics.data?.results.length" title="In IBM’s own volumes">
          <p v-for="topic in topics.data.results.slice(0, MOST_TOPICS)" :key="topic.id">
            <RouterLink :to="linkToResult(topic)">{{ topic.title }}</RouterLink><br /><span
              class="muted small"
              >{{ topic.detail }}</span
            >
          </p>
        </AppCard>
        <AppCard title="Have the sense data?">
          <p class="muted">
            Start from <RouterLink to="/decode">Decode</RouterLink>. It picks the MAP, and answers
            the questions that the bytes can.
          </p>
        </AppCard>
      </div>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.filters {
  display: grid;
  grid-template-columns: 1fr 160px;
  gap: 12px;
}
</style>
