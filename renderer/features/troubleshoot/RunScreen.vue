<script setup lang="ts">
import { NotebookPen, Waypoints } from '@lucide/vue';
import {
  computed,
  defineAsyncComponent,
  ref,
  shallowRef,
  useTemplateRef,
  watch,
  watchEffect,
} from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { byId } from '#shared/maps/bundle.ts';
import { OUTCOME_NAMES } from '#shared/maps/listing.ts';
import { answered, walk, type Visit } from '#shared/maps/walker.ts';
import { discardDraft, useDraft } from '../../app/drafts.ts';
import { usePlainKeys } from '../../app/keys.ts';
import { complain } from '../../app/toasts.ts';
import { useRouteQuery } from '../../app/use-route-query.ts';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import AppNotice from '../../ui/AppNotice.vue';
import ConfirmButton from '../../ui/ConfirmButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import PageList from '../../ui/PageList.vue';
import ScreenFrame from '../../ui/ScreenFrame.vue';
import { labelOf, startEntry } from '../logbook/hand-off.ts';
import { startAnotherRun, type RunDraft } from './hand-off.ts';
import MapAbout from './MapAbout.vue';
import PathCard from './PathCard.vue';
import { entryOfRun } from './run-entry.ts';
import StepCard from './StepCard.vue';
import SuspectsCard from './SuspectsCard.vue';

const MapFlowchart = defineAsyncComponent(() => import('./MapFlowchart.vue'));
const SimulatorBeside = defineAsyncComponent(() => import('./SimulatorBeside.vue'));

const key = useRoute().path;
const router = useRouter();
const resumed = useRouteQuery('resumed');
const { draft, isLoaded } = useDraft<RunDraft>(key, ({ title }) => title);

const run = computed(() => draft.value?.run);
const map = computed(() => run.value && byId(run.value.library.maps, run.value.map, 'MAP'));
const state = computed(() => run.value && walk(run.value));

/** An earlier step that is being answered again. Nothing is dropped until its answer changes. */
const revisited = shallowRef<Visit | null>(null);
const prompt = computed(() => revisited.value?.prompt ?? state.value?.prompt);
watchEffect(() => state.value && (revisited.value = null));

// The last answer takes away the card that had the focus.
const logButton = useTemplateRef<{ $el: HTMLElement }>('logButton');
watch(logButton, (button) => button?.$el.focus());

const showsChart = ref(false);
/** The MAP that the step is in, which may be one that the first has called. */
const here = computed(() => {
  const [mapId, stepId = ''] = prompt.value?.step.split('#') ?? [run.value?.map];
  const within = run.value?.library.maps.find(({ id }) => id === mapId);
  return within && { map: within, step: within.steps[stepId] };
});

const called = computed(() =>
  here.value?.map.id === run.value?.map ? undefined : here.value?.map,
);

/** A reading from before the run holds until it is taken again, or some work is done. */
const taken = computed(() => {
  const { work = [], readings = [] } = state.value ?? {};
  const id = prompt.value?.tolerance?.id ?? '';
  const holds = work.length === 0 && readings.every(({ tolerance }) => tolerance !== id);
  return holds ? draft.value?.taken?.[id] : undefined;
});

function answer(value: string, simulated?: true): void {
  const visit = revisited.value ?? undefined;
  [revisited.value, resumed.value] = [null, ''];
  if (draft.value && value !== visit?.value)
    draft.value.run = answered(draft.value.run, value, visit, simulated);
}

function goBack(): void {
  const { path = [] } = state.value ?? {};
  revisited.value =
    path[(revisited.value ? path.indexOf(revisited.value) : path.length) - 1] ?? revisited.value;
}

async function log(): Promise<void> {
  if (!draft.value || !map.value || !state.value) return;
  const { seed, returnTo } = draft.value;
  await startEntry({ ...entryOfRun(seed, map.value, state.value), fromDraft: key, returnTo });
}

async function abandon(): Promise<void> {
  await discardDraft(key);
  await router.replace(draft.value?.returnTo ?? '/troubleshoot');
}

usePlainKeys((pressed) => {
  if (pressed === 'Backspace') goBack();
  if (pressed === 'L') log().catch(complain);
  return pressed === 'Backspace' || pressed === 'L';
});
</script>

<template>
  <ScreenFrame :title="map?.title ?? 'MAP'" :under="{ name: 'Troubleshoot', to: '/troubleshoot' }">
    <template v-if="draft" #subtitle
      >{{ labelOf(draft.seed) }} {{ draft.seed.site && `at ${draft.seed.site}` }}</template
    >
    <template v-if="draft" #actions>
      <ConfirmButton verb="Abandon" question="Abandon this run?" :action="abandon"
        >Your answers will not be logged.</ConfirmButton
      >
      <AppButton v-if="prompt" :icon="NotebookPen" shortcut="L" @click="log"
        >Log it as it stands</AppButton
      >
    </template>
    <div v-if="draft && run && map && state" class="with-aside">
      <div class="stack">
        <AppNotice v-if="resumed" tone="info">
          This is the run that you began earlier.
          <template #action
            ><AppButton look="quiet" @click="startAnotherRun(key, draft)"
              >This is another call</AppButton
            ></template
          >
        </AppNotice>
        <AppNotice
          v-if="state.ending && !revisited"
          :tone="state.ending.outcome === 'repaired' ? 'done' : 'warning'"
        >
          <p>
            <strong>{{ OUTCOME_NAMES[state.ending.outcome] }}: {{ state.ending.title }}</strong>
          </p>
          <p>
            {{ state.ending.text }} <PageList :pages="state.ending.pages" :machine="run.machine" />
          </p>
        </AppNotice>
        <p v-else-if="draft.seed.symptom" class="muted as-typed">{{ draft.seed.symptom }}</p>
        <StepCard
          v-if="prompt"
          :key="`${prompt.step} ${state.path.length} ${!revisited}`"
          :prompt
          :machine="run.machine"
          :earlier="revisited"
          :taken
          :within="called?.title"
          @answer="answer"
          @keep="revisited = null"
        />
        <AppCard
          v-else
          :title="map.role === 'map' ? 'The call is finished' : 'The procedure is finished'"
        >
          <p class="muted">
            The entry will hold the machine, the sense data, your answers, the readings and the
            parts.
          </p>
          <div class="row">
            <AppButton
              ref="logButton"
              look="primary"
              large
              :icon="NotebookPen"
              shortcut="L"
              @click="log"
              >Log this call</AppButton
            >
            <AppButton v-if="state.ending?.outcome === 'changed-symptom'" large to="/troubleshoot"
              >Start from the new symptom</AppButton
            >
          </div>
        </AppCard>
        <template v-if="here">
          <div class="row small no-print">
            <label class="row tight"
              ><input v-model="showsChart" type="checkbox" />Show the flowchart</label
            >
            <label v-if="prompt" class="row tight"
              ><input v-model="draft.onSimulator" type="checkbox" />Work on the simulator</label
            >
          </div>
          <SimulatorBeside
            v-if="draft.onSimulator && prompt"
            :asked="prompt"
            :step="here.step"
            @answer="answer($event, true)"
          />
          <AppCard v-if="showsChart" :title="here.map.title">
            <MapFlowchart
              :map="here.map"
              :library="run.library"
              :passed="state.path.map((visit) => visit.prompt.step)"
              :current="prompt?.step ?? ''"
            />
          </AppCard>
        </template>
      </div>
      <div class="stack">
        <PathCard :path="state.path" :revisited @revisit="revisited = $event" />
        <SuspectsCard v-if="map.role === 'map'" :run :state />
        <MapAbout :map="called ?? map" :library="run.library" :machine="run.machine" />
      </div>
    </div>
    <EmptyState v-else-if="isLoaded" :icon="Waypoints" title="This run is over">
      It has been logged or abandoned.
      <template #actions><AppButton to="/troubleshoot">Choose a MAP</AppButton></template>
    </EmptyState>
  </ScreenFrame>
</template>
