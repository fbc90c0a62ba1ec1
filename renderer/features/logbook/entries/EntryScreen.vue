<script setup lang="ts">
import { Binary, FileText, Paperclip, Pencil, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { headlineOf, sectionsOf } from '#shared/logbook/describe.ts';
import { machineLabel } from '#shared/logbook/views.ts';
import { ENTRY_KIND_NAMES } from '#shared/logbook/vocabulary.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { excerpt } from '#shared/words.ts';
import { deliver } from '../../../app/deliver.ts';
import { call } from '../../../app/host.ts';
import { linkTo } from '../../../app/links.ts';
import { useQuery } from '../../../app/use-query.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import AppNotice from '../../../ui/AppNotice.vue';
import ErrorNotice from '../../../ui/ErrorNotice.vue';
import ScreenFrame from '../../../ui/ScreenFrame.vue';
import { decodeSaved } from '../../decode/hand-off.ts';
import EntryBadges from './EntryBadges.vue';
import EntrySections from './EntrySections.vue';
import EntryVersions from './EntryVersions.vue';

const { id } = defineProps<{ id: string }>();

const found = useQuery('entries.get', () => ({ id }));
const entry = computed(() => found.data?.entry);
const sections = computed(() =>
  entry.value ? sectionsOf({ ...entry.value, attachments: [] }) : [],
);
const lastKept = computed(() => found.data?.versions.find(({ deleted }) => !deleted)?.record ?? '');
</script>

<template>
  <ScreenFrame
    :title="entry ? excerpt(headlineOf(entry), 160) : 'Log entry'"
    :under="{ name: 'Logbook', to: '/logbook' }"
  >
    <template v-if="entry" #subtitle>
      {{ ENTRY_KIND_NAMES[entry.kind] }} on {{ dayInWords(entry.date) }},
      <RouterLink :to="linkTo.machine(entry.machineId)">{{
        machineLabel({ name: entry.machine, serial: entry.serial })
      }}</RouterLink>{{ entry.site && ` at ${entry.site}` }}
      <EntryBadges :entry />
    </template>
    <template v-if="entry && !entry.deleted" #actions>
      <AppButton look="quiet" :icon="Trash2" @click="call('entries.delete', { id })"
        >Delete</AppButton
      >
      <AppButton :icon="Pencil" :to="`${linkTo.entry(id)}/correct`">Correct</AppButton>
      <AppButton
        look="primary"
        :icon="FileText"
        @click="deliver(call('exchange.report', { entry: id }))"
        >Service report</AppButton
      >
    </template>
    <ErrorNotice :of="found" />
    <template v-if="found.data && entry">
      <AppNotice v-if="entry.deleted" tone="info">
        This entry is deleted. It no longer counts in lists, reports or what is due.
        <template #action
          ><AppButton look="quiet" @click="call('entries.choose', { id, record: lastKept })"
            >Bring it back</AppButton
          ></template
        >
      </AppNotice>
      <AppNotice v-if="entry.conflicted" tone="warning"
        >This entry was changed differently on two laptops. Choose a version below, or correct it to
        combine them.</AppNotice
      >
      <AppCard v-if="sections.length + entry.attachments.length > 0" aria-label="The entry">
        <EntrySections :sections />
        <div v-if="entry.attachments.length + entry.captures.length > 0" class="row tight">
          <AppButton
            v-for="({ sha256, name }, index) in entry.attachments"
            :key="index"
            :icon="Paperclip"
            @click="deliver(call('entries.attachment', { sha256, name }))"
            >{{ name }}</AppButton
          >
          <AppButton
            v-for="(capture, index) in entry.captures"
            :key="index"
            :icon="Binary"
            @click="decodeSaved(capture)"
            >Open the sense data in Decode</AppButton
          >
        </div>
      </AppCard>
      <EntryVersions v-if="found.data.versions.length > 1" :id :versions="found.data.versions" />
    </template>
  </ScreenFrame>
</template>
