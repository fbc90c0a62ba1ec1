<script setup lang="ts">
import { Upload } from '@lucide/vue';
import { computed } from 'vue';
import { LOG_COLUMNS, REQUIRED_COLUMNS, type LogColumn } from '#shared/logbook/rows.ts';
import { ENTRY_KIND_NAMES } from '#shared/logbook/vocabulary.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { capitalised, countOf, excerpt } from '#shared/words.ts';
import { useFileTarget } from '../../../app/file-target.ts';
import { pickFile } from '../../../app/host.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';
import AppNotice from '../../../ui/AppNotice.vue';
import { optionsFrom } from '../../../ui/options.ts';
import ProgressLine from '../../../ui/ProgressLine.vue';
import RowErrors from '../../../ui/RowErrors.vue';
import SelectField from '../../../ui/SelectField.vue';
import { useImport } from './import-store.ts';

const TELL = [null, 'Tell from the file'] as const;
const ORDERS = [
  TELL,
  ['dmy', 'Day, month, year'],
  ['mdy', 'Month, day, year'],
  ['ymd', 'Year, month, day'],
] as const;
const MARKS = [TELL, ['point', 'Point: 1,540.5'], ['comma', 'Comma: 1.540,5']] as const;
const ENCODINGS = [
  TELL,
  ...([
    ['windows-1252', 'Western (Windows)'],
    ['windows-1250', 'Central European'],
    ['windows-1251', 'Cyrillic'],
    ['windows-1253', 'Greek'],
    ['macintosh', 'Western (Mac)'],
    ['shift_jis', 'Japanese'],
    ['gb18030', 'Chinese'],
  ] as const),
];
const MATCHED = (Object.keys(LOG_COLUMNS) as LogColumn[]).filter((name) => name !== 'details');

const importing = useImport();
const { choices, action } = importing;

const headings = computed(() => [
  [null, 'None'] as const,
  ...(importing.preview?.headings ?? []).map(
    (heading, place) => [place, heading || `Column ${place + 1}`] as const,
  ),
]);
/** The choices are on this screen, so the command line's flags for them are beside the point. */
const withoutFlags = (text: string) => text.replace(/ \(--[^)]*\)/, '');

async function open(): Promise<void> {
  const file = await pickFile();
  if (file) importing.choose(file);
}

useFileTarget('import its entries', importing.choose);
</script>

<template>
  <AppCard :title="choices.file ? `Import ${choices.file.name}` : 'Import'">
    <template v-if="!choices.file">
      <p class="muted">
        Entries from a CSV or xlsx file with a date, a machine and a serial in each row. You see a
        preview first, and rows already in the logbook are skipped.
      </p>
      <div><AppButton :icon="Upload" @click="open">Choose a spreadsheet</AppButton></div>
    </template>
    <template v-else>
      <ProgressLine
        v-if="action.busy"
        label="Reading"
        :fraction="action.fraction"
        @cancel="action.cancel"
      />
      <div v-else class="row">
        <AppButton v-if="importing.preview?.added" look="primary" @click="importing.commit"
          >Import {{ countOf(importing.preview.added, 'entry', 'entries') }}</AppButton
        >
        <AppButton v-if="!importing.preview" @click="importing.tryOut">Try again</AppButton>
        <AppButton @click="open">Choose another file</AppButton>
        <AppButton @click="importing.choose(null)">Close</AppButton>
        <span v-if="importing.preview?.skipped" class="muted"
          >Already in the logbook: {{ countOf(importing.preview.skipped, 'row') }}.</span
        >
      </div>
      <div class="fields">
        <SelectField v-model="choices.dateOrder" label="Date order" :options="ORDERS" />
        <SelectField v-model="choices.decimal" label="Decimal mark" :options="MARKS" />
        <SelectField
          v-if="importing.preview?.sheets.length"
          :model-value="importing.preview.sheets[0] ?? ''"
          label="Sheet"
          :options="optionsFrom(importing.preview.sheets.toSorted())"
          @update:model-value="Object.assign(choices, { sheet: $event, columns: {} })"
        />
        <SelectField v-else v-model="choices.encoding" label="Encoding" :options="ENCODINGS" />
      </div>
      <AppNotice v-if="action.error" tone="error">{{ withoutFlags(action.error) }}</AppNotice>
      <template v-if="importing.preview">
        <h3>Which column holds what</h3>
        <div class="fields columns">
          <SelectField
            v-for="name in MATCHED"
            :key="name"
            :model-value="importing.preview.columns[name]"
            :label="capitalised(name) + (REQUIRED_COLUMNS.includes(name) ? ' (needed)' : '')"
            :options="headings"
            @update:model-value="choices.columns[name] = $event"
          />
        </div>
        <RowErrors :errors="importing.preview.errors" />
        <AppNotice v-if="importing.preview.notes.length > 0" tone="info"
          ><p v-for="note in importing.preview.notes" :key="note">
            {{ withoutFlags(note) }}
          </p></AppNotice
        >
        <table
          v-if="importing.preview.sample.length > 0"
          class="table small"
          aria-label="The first rows, as they will be read"
        >
          <thead>
            <tr>
              <th v-for="name in MATCHED.slice(0, 9)" :key="name">{{ capitalised(name) }}</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="(
                { date, site, machine, serial, kind, task, meter, engineer, note }, index
              ) in importing.preview.sample"
              :key="index"
            >
              <td
                v-for="(cell, place) in [
                  dayInWords(date),
                  site,
                  machine,
                  serial,
                  ENTRY_KIND_NAMES[kind],
                  task,
                  meter,
                  engineer,
                  note,
                ]"
                :key="place"
              >
                {{ excerpt(String(cell ?? '')) }}
              </td>
            </tr>
          </tbody>
        </table>
      </template>
    </template>
  </AppCard>
</template>

<style scoped>
.columns {
  grid-template-columns: repeat(auto-fill, minmax(125px, 1fr));
}
</style>
