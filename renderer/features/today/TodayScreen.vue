<script setup lang="ts">
import { CalendarCheck, CalendarPlus } from '@lucide/vue';
import { useIntervalFn, useNow } from '@vueuse/core';
import { computed, watch } from 'vue';
import { ONLY_IN_BACKUPS } from '#shared/logbook/views.ts';
import { byName } from '#shared/order.ts';
import { dayInWords, localDay } from '#shared/schedule/days.ts';
import { HORIZON_DAYS } from '#shared/schedule/visits.ts';
import { countOf } from '#shared/words.ts';
import { deliver } from '../../app/deliver.ts';
import { call } from '../../app/host.ts';
import { usePaging } from '../../app/use-paging.ts';
import { useQuery } from '../../app/use-query.ts';
import { useRouteQuery } from '../../app/use-route-query.ts';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import AppNotice from '../../ui/AppNotice.vue';
import EmptyState from '../../ui/EmptyState.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import ScreenFrame from '../../ui/ScreenFrame.vue';
import ConflictNotice from '../logbook/ConflictNotice.vue';
import DemoNotice from './DemoNotice.vue';
import RecentEntries from './RecentEntries.vue';
import StartCall from './StartCall.vue';
import UnfinishedWork from './UnfinishedWork.vue';
import VisitCalendar from './VisitCalendar.vue';
import VisitCard from './VisitCard.vue';

const PAGE = 10;
const FEW_SITES = 3;
const MINUTE_MS = 60_000;

const status = useQuery('app.status', () => ({}));
const [day, site] = [useRouteQuery('day'), useRouteQuery('site')];
const { limit, showMore } = usePaging(PAGE);
const work = useQuery('pm.visits', () => ({
  date: day.value || null,
  site: site.value || null,
  limit: limit.value,
}));
const trouble = computed(
  () => status.error || (status.data?.onlyInBackups ? ONLY_IN_BACKUPS : status.data?.backupFailure),
);
const now = useNow({ scheduler: (update) => useIntervalFn(update, MINUTE_MS) });
watch(
  () => localDay(now.value),
  () => Promise.all([status.refresh(), work.refresh()]),
);
const sites = computed(() => {
  const names = new Set([site.value, ...(work.data?.calendar ?? []).map((visit) => visit.site)]);
  return [...names].filter(Boolean).sort(byName);
});
</script>

<template>
  <ScreenFrame title="Today">
    <template #subtitle>{{ status.data && dayInWords(status.data.today) }}</template>
    <AppNotice v-if="trouble" tone="error">
      {{ trouble }}
      <template #action><AppButton look="quiet" to="/logbook/data">Backups</AppButton></template>
    </AppNotice>
    <ErrorNotice v-else :of="work" />
    <ConflictNotice :count="status.data?.conflicts ?? 0" />
    <div class="with-aside">
      <div class="stack">
        <StartCall />
        <DemoNotice v-if="status.data?.demo" />
        <AppCard v-if="status.data?.entries === 0">
          <EmptyState :icon="CalendarCheck" title="Maintenance that is due will show here">
            Once the logbook knows your machines, their makers’ PM plans follow by themselves.
            <template #actions>
              <AppButton to="/logbook/machines?form=machine">Add a machine</AppButton>
              <AppButton to="/logbook/data">Import a spreadsheet</AppButton>
              <AppButton @click="call('fleet.loadDemo', {})">Load a demo fleet</AppButton>
            </template>
          </EmptyState>
        </AppCard>
        <template v-else-if="work.data">
          <div class="row">
            <h2 class="grow">
              {{ countOf(work.data.count, 'visit') }}
              {{ day ? `on ${dayInWords(day)}` : `in the next ${HORIZON_DAYS} days` }}
            </h2>
            <AppButton v-if="day" look="quiet" @click="day = ''">Show all</AppButton>
            <AppButton
              look="quiet"
              :icon="CalendarPlus"
              @click="deliver(call('pm.calendar', { all: true }))"
              >Export to a calendar</AppButton
            >
          </div>
          <select v-if="site || sites.length > FEW_SITES" v-model="site" aria-label="Site">
            <option value="">All sites</option>
            <option v-for="name in sites" :key="name" :value="name">{{ name }}</option>
          </select>
          <VisitCard
            v-for="visit in work.data.visits"
            :key="visit.site + visit.date"
            :visit
            :catalogue="work.data.parts"
          />
          <div v-if="work.data.count > limit">
            <AppButton @click="showMore">Show later visits</AppButton>
          </div>
        </template>
      </div>
      <div class="stack">
        <UnfinishedWork />
        <VisitCalendar
          v-if="work.data?.calendar.length"
          v-model="day"
          :visits="work.data.calendar.filter((visit) => !site || visit.site === site)"
          :today="work.data.today"
        />
        <RecentEntries />
      </div>
    </div>
  </ScreenFrame>
</template>
