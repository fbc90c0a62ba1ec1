<script setup lang="ts">
import { useAsyncState } from '@vueuse/core';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { listDrafts } from '../../app/drafts.ts';
import { momentInWords } from '../../app/moments.ts';
import AppCard from '../../ui/AppCard.vue';

/** `under` keeps to the drafts of one screen. */
const { under = '' } = defineProps<{ under?: string }>();

// A logbook that cannot be read is reported by the screen that this card is on.
const { state } = useAsyncState(listDrafts, [], { onError: () => undefined });
const drafts = computed(() => state.value.filter(({ key }) => key.startsWith(under)));
</script>

<template>
  <AppCard v-if="drafts.length > 0" title="Unfinished">
    <p v-for="{ key, title, savedAt } in drafts" :key>
      <RouterLink :to="key">{{ title }}</RouterLink><br /><span class="muted small">{{
        momentInWords(savedAt)
      }}</span>
    </p>
  </AppCard>
</template>
