<script setup lang="ts">
import { until } from '@vueuse/core';
import { computed, nextTick, onMounted, watchEffect } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { readingInWords } from '#shared/logbook/describe.ts';
import { machineLabel } from '#shared/logbook/views.ts';
import type { Tolerance } from '#shared/reference/schema.ts';
import { localDay } from '#shared/schedule/days.ts';
import { typedNumber } from '#shared/schedule/tolerance.ts';
import { capitalised, grouped } from '#shared/words.ts';
import { discardDraft, useDraft } from '../../../app/drafts.ts';
import { call } from '../../../app/host.ts';
import { useCommandKeys } from '../../../app/keys.ts';
import { linkTo } from '../../../app/links.ts';
import { useAction } from '../../../app/use-action.ts';
import { useQuery } from '../../../app/use-query.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import AppNotice from '../../../ui/AppNotice.vue';
import ConfirmButton from '../../../ui/ConfirmButton.vue';
import ErrorNotice from '../../../ui/ErrorNotice.vue';
import ScreenFrame from '../../../ui/ScreenFrame.vue';
import TextField from '../../../ui/TextField.vue';
import { startRun } from '../../troubleshoot/hand-off.ts';
import { lastEngineer } from '../engineer.ts';
import { namingOf } from '../hand-off.ts';
import { saveEntry } from '../save-entry.ts';
import {
  TaskProblem,
  entryOf,
  failedIn,
  newChecklist,
  newItem,
  takeFrom,
  takenIn,
  type Checklist,
} from './checklist.ts';
import ChecklistTask from './ChecklistTask.vue';

const { id } = defineProps<{ id: string }>();

const { path: key, query } = useRoute();
const router = useRouter();
const found = useQuery('fleet.machine', () => ({ id }));
const plan = useQuery('pm.plan', () => ({ machine: id }));
const machine = computed(() => found.data?.machine);

const { draft } = useDraft<Checklist>(
  key,
  ({ title }) => title,
  async () => {
    const [{ machine: own }, tasks] = await Promise.all([
      call('fleet.machine', { id }),
      call('pm.plan', { machine: id }),
    ]);
    return newChecklist(
      tasks,
      `PM on ${machineLabel(own)}`,
      localDay(new Date()),
      lastEngineer.value,
    );
  },
);

// A task may have been added to the plan since this checklist was begun.
watchEffect(() => {
  for (const { task } of plan.data?.tasks ?? [])
    if (draft.value) draft.value.items[task.id] ??= newItem(false);
});

const all = computed(() =>
  (plan.data?.tasks ?? []).flatMap(({ task, due }) =>
    draft.value?.items[task.id] && !task.off
      ? [{ task, due, item: draft.value.items[task.id] ?? newItem(false) }]
      : [],
  ),
);
const included = computed(() => all.value.filter(({ item }) => item.included));
const marked = computed(() => included.value.filter(({ item }) => item.result).length);
const intervals = computed(() =>
  [...Map.groupBy(all.value, ({ task }) => task.interval)].map(([name, tasks]) => ({
    name,
    tasks,
    count: tasks.filter(({ item }) => item.included).length,
  })),
);

function goTo(task: string): void {
  const card = document.getElementById(task);
  card?.scrollIntoView({ block: 'center' });
  (card?.querySelector<HTMLElement>('input:invalid') ?? card?.querySelector('input'))?.focus({
    preventScroll: true,
  });
}

const saving = useAction();
const finish = () =>
  saving.run(async () => {
    if (!draft.value || !plan.data || !machine.value) return;
    try {
      const fields = { ...entryOf(draft.value, plan.data), ...namingOf(machine.value) };
      await saveEntry({ entry: fields, drafts: [key] });
    } catch (error) {
      if (error instanceof TaskProblem) goTo(error.task.id);
      throw error;
    }
  });

async function discard(): Promise<void> {
  await discardDraft(key);
  await router.replace(linkTo.machine(id));
}

async function troubleshoot(task: string, tolerance: Tolerance): Promise<void> {
  if (!draft.value || !plan.data || !machine.value) return;
  const { date, engineer, meter } = draft.value;
  const readings = failedIn(draft.value, plan.data);
  const symptom = readings.map(readingInWords).join('\n');
  await startRun({
    map: tolerance.map,
    entry: tolerance.entry ?? null,
    seed: { ...namingOf(machine.value), date, engineer, meter, symptom, readings },
    taken: takenIn(draft.value),
    returnTo: `${key}?task=${encodeURIComponent(task)}`,
  });
}

// Coming back from a MAP.
onMounted(async () => {
  const { task, logged } = query;
  if (typeof task !== 'string') return;
  await router.replace(key);
  await until(() => draft.value && plan.data && machine.value).toBeTruthy();
  const repair = typeof logged === 'string' && (await call('entries.get', { id: logged }));
  if (repair && draft.value && plan.data) takeFrom(repair.entry, draft.value, plan.data);
  await nextTick();
  goTo(task);
});

useCommandKeys((pressed) => {
  if (pressed === 'enter') void finish();
  return pressed === 'enter';
});
</script>

<template>
  <ScreenFrame
    :title="draft?.title ?? 'PM'"
    :under="{ name: 'The machine', to: linkTo.machine(id) }"
  >
    <template #subtitle>The checklist saves itself as you go.</template>
    <ErrorNotice :of="plan" />
    <template v-if="draft && plan.data && machine">
      <AppCard title="This visit">
        <div class="fields">
          <TextField v-model="draft.date" label="Date" type="date" />
          <TextField v-model="draft.engineer" label="Engineer" />
          <TextField
            v-model="draft.meter"
            label="Meter (hours)"
            inputmode="decimal"
            :placeholder="machine.meter === null ? '' : `Last read ${grouped(machine.meter)}`"
          />
        </div>
        <AppNotice
          v-if="(typedNumber(draft.meter) ?? Infinity) < (machine.meter ?? 0)"
          tone="warning"
          >That is below the last meter reading. Unless the meter was changed, check it.</AppNotice
        >
        <div class="row tight" role="group" aria-label="Tasks to include">
          <AppButton
            v-for="{ name, tasks, count } in intervals"
            :key="name"
            :aria-pressed="count > 0"
            @click="tasks.forEach(({ item }) => (item.included = count < tasks.length))"
          >
            {{ capitalised(name) }} ({{ count }} of {{ tasks.length }})
          </AppButton>
        </div>
      </AppCard>
      <ChecklistTask
        v-for="{ task, due, item } in included"
        :id="task.id"
        :key="task.id"
        :model-value="item"
        :task
        :due
        :plan="plan.data"
        :machine="machine.name"
        @troubleshoot="troubleshoot(task.id, $event)"
      />
      <p v-if="included.length === 0" class="muted">Choose above which tasks to do.</p>
      <TextField v-model="draft.note" label="Note" :rows="2" />
      <footer class="stack tight">
        <ErrorNotice :of="saving" />
        <div class="row">
          <progress :value="marked" :max="included.length || 1" aria-label="Tasks marked" />
          <span class="grow"
            >{{ marked }} of {{ included.length }} marked.
            <span class="muted">Whatever is not done stays due.</span></span
          >
          <ConfirmButton verb="Discard" question="Discard this checklist?" :action="discard"
            >Its marks and readings will be lost.</ConfirmButton
          >
          <AppButton look="primary" :disabled="saving.busy" @click="finish">Log this PM</AppButton>
        </div>
      </footer>
    </template>
  </ScreenFrame>
</template>

<style scoped>
footer {
  position: sticky;
  bottom: -22px;
  margin: auto 0 -22px;
  padding: 10px 0;
  border-top: 1px solid var(--line-strong);
  background: var(--page);
}
main {
  scroll-padding-bottom: 80px;
}
</style>
