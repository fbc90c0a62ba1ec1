<script setup lang="ts">
/** Makes a file from the image. If that loses anything, it says so before the file is saved. */
import { shallowRef } from 'vue';
import type { Made } from '#shared/api/areas/tapes.ts';
import { damageInWords } from '#shared/tape/image.ts';
import { deliver } from '../../app/deliver.ts';
import { useAction } from '../../app/use-action.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import AppNotice from '../../ui/AppNotice.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import ProgressLine from '../../ui/ProgressLine.vue';

const { make } = defineProps<{ title: string; make: (job: string) => Promise<Made> }>();
const emit = defineEmits<{ close: [] }>();
const action = useAction();
const lossy = shallowRef<Made | null>(null);

const save = () =>
  action.run(async (job) => {
    const made = lossy.value ?? (await make(job));
    if (!lossy.value && made.dropped.length + made.skipped.length > 0) lossy.value = made;
    else {
      await deliver(Promise.resolve(made));
      emit('close');
    }
  });
</script>

<template>
  <AppDialog :title="title" @close="(action.cancel(), emit('close'))">
    <form class="stack" @submit.prevent="save" @input="lossy = null">
      <slot />
      <AppNotice v-if="lossy" tone="warning">
        <p
          v-for="sentence in [...lossy.dropped, ...lossy.skipped.slice(0, 5).map(damageInWords)]"
          :key="sentence"
        >
          {{ sentence }}
        </p>
      </AppNotice>
      <ErrorNotice :of="action" />
      <ProgressLine
        v-if="action.busy && action.fraction > 0"
        label="Writing"
        :fraction="action.fraction"
        @cancel="action.cancel"
      />
      <div class="row">
        <AppButton look="primary" type="submit">{{ lossy ? 'Save it anyway' : 'Save' }}</AppButton>
      </div>
    </form>
  </AppDialog>
</template>
