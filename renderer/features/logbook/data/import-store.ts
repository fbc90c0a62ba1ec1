import { useSessionStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { ImportResult } from '#shared/api/areas/exchange.ts';
import type { FileRef } from '#shared/api/method.ts';
import type { DateOrder } from '#shared/tables/dates.ts';
import type { DecimalMark } from '#shared/tables/numbers.ts';
import { countOf } from '#shared/words.ts';
import { call, onHostEvent } from '../../../app/host.ts';
import { tell } from '../../../app/toasts.ts';
import { useAction } from '../../../app/use-action.ts';

interface Choices {
  file: FileRef | null;
  dateOrder: DateOrder | null;
  decimal: DecimalMark | null;
  encoding: string | null;
  sheet: string | null;
  columns: Record<string, number | null>;
}

const blank = (): Choices => ({
  file: null,
  dateOrder: null,
  decimal: null,
  encoding: null,
  sheet: null,
  columns: {},
});

/** An import being set up. Each change of a choice tries the whole import again, and keeps none of it. */
export const useImport = defineStore('import', () => {
  const choices = useSessionStorage('import', blank(), { listenToStorageChanges: false }).value;
  /** The columns that were last matched by hand, for the next file that has the same headings. */
  let matched = { headings: '', columns: choices.columns };
  const preview = shallowRef<ImportResult | null>(null);
  const action = useAction();

  const choose = (file: FileRef | null) => Object.assign(choices, blank(), { file });

  async function tryOut(): Promise<void> {
    if (action.busy) return;
    const tried = JSON.stringify(choices);
    await action.run(async (job) => {
      const { file } = choices;
      try {
        preview.value =
          file && (await call('exchange.import', { ...choices, file, job, dryRun: true }));
      } catch (error) {
        preview.value = null;
        throw error;
      }
    });
    if (JSON.stringify(choices) !== tried) return tryOut();
    if (!preview.value) return;
    const headings = JSON.stringify(preview.value.headings);
    if (Object.keys(choices.columns).length > 0) matched = { headings, columns: choices.columns };
    else if (headings === matched.headings) choices.columns = matched.columns;
  }

  async function commit(): Promise<void> {
    const { file } = choices;
    if (!file) return;
    await action.run(async (job) => {
      preview.value = await call('exchange.import', { ...choices, file, job });
    });
    if (action.error || preview.value?.errors.length !== 0) return;
    tell(`Imported ${countOf(preview.value.added, 'entry', 'entries')} from ${file.name}.`);
    if (choices.file === file) choose(null);
    else await tryOut();
  }

  watch(choices, tryOut, { immediate: true });
  onHostEvent((event) => {
    if (event.type === 'logbook-changed' && choices.file) void tryOut();
  });
  return { choices, preview, action, choose, tryOut, commit };
});
