<script setup lang="ts">
import { Paperclip, X } from '@lucide/vue';
import type { FileRef } from '#shared/api/method.ts';
import type { Attachment } from '#shared/logbook/records.ts';
import { useFileTarget } from '../../../app/file-target.ts';
import { call, pickFile } from '../../../app/host.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppCard from '../../../ui/AppCard.vue';

const attachments = defineModel<Attachment[]>({ required: true });

async function attach(given?: FileRef): Promise<void> {
  const file = given ?? (await pickFile());
  const attachment = file && (await call('entries.attach', { file }));
  if (attachment) attachments.value = [...attachments.value, attachment];
}

useFileTarget('attach it to this entry', attach);
</script>

<template>
  <AppCard title="Attachments">
    <template #actions
      ><AppButton look="quiet" :icon="Paperclip" @click="attach()">Attach</AppButton></template
    >
    <p v-if="attachments.length === 0" class="muted">
      A photo, a scope trace, the site’s log. They are kept inside the logbook.
    </p>
    <div v-for="({ name }, index) in attachments" :key="index" class="row">
      <span class="grow as-typed">{{ name }}</span>
      <AppButton
        look="quiet"
        :icon="X"
        :label="`Remove ${name}`"
        @click="attachments = attachments.toSpliced(index, 1)"
      />
    </div>
  </AppCard>
</template>
