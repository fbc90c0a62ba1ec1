import { StorageSerializers, useSessionStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { FileRef } from '#shared/api/method.ts';
import type { ImageFormatId, Survey, TapeFile } from '#shared/tape/image.ts';
import { describedBy } from '#shared/tape/labels.ts';
import { call } from '../../app/host.ts';
import { useAction } from '../../app/use-action.ts';

export interface OpenImage {
  file: FileRef;
  format: ImageFormatId | null;
  salvage: boolean;
}

export interface ListedFile extends TapeFile {
  number: number;
  firstBlock: number;
  /** Its data set's name, or the labels that it is made of. */
  holds: string;
  badBlocks: number;
}

function listFiles({ files, labels, errorBlocks }: Survey): ListedFile[] {
  const labelsIn = Map.groupBy(labels, ({ file }) => file);
  let [next, bad] = [1, 0];
  return files.map((file, index) => {
    const [firstBlock, badBefore] = [next, bad];
    next += file.blocks;
    while ((errorBlocks[bad] ?? Infinity) < next) bad++;
    const holds =
      describedBy(labelsIn.get(index) ?? [], index + 1).dataSet ??
      (labelsIn.get(index + 1) ?? []).map(({ id }) => id).join(' ');
    return { ...file, number: index + 1, firstBlock, holds, badBlocks: bad - badBefore };
  });
}

/** A file of blocks this long is taken for labels, and the first data is shown instead. */
const LABEL_BYTES = 80;

export const useTapes = defineStore('tapes', () => {
  const image = shallowRef<OpenImage | null>(null);
  /** For opening it again when the page is reloaded. */
  const last = useSessionStorage<OpenImage | null>('tape image', null, {
    serializer: StorageSerializers.object,
    shallow: true,
  });
  const survey = shallowRef<Survey | null>(null);
  /** The last file that could not be opened, for a try with its format named. */
  const refused = shallowRef<FileRef | null>(null);
  const blockNumber = ref(1);
  const opening = useAction();

  const files = computed(() => (survey.value ? listFiles(survey.value) : []));
  const file = computed(
    () =>
      files.value.find(({ firstBlock, blocks }) => blockNumber.value < firstBlock + blocks) ?? null,
  );

  const open = (chosen: FileRef, how: Partial<OpenImage> = {}) =>
    opening.run(async (job) => {
      const wanted = { format: null, salvage: false, ...how, file: chosen };
      [refused.value, last.value] = [chosen, image.value];
      survey.value = await call('tapes.open', { ...wanted, job });
      [image.value, last.value, refused.value] = [wanted, wanted, null];
      blockNumber.value =
        files.value.find(({ blocks, max }) => blocks > 0 && max !== LABEL_BYTES)?.firstBlock ?? 1;
    });

  // If the program has been started again since, the file is no longer open, and its format is not the trouble.
  if (last.value) void open(last.value.file, last.value).then(() => (refused.value = null));

  return { image, survey, refused, files, file, blockNumber, opening, open };
});
