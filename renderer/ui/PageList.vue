<script setup lang="ts">
import { computed } from 'vue';
import { isIbmPage, pageInWords, pagesFor } from '#shared/reference/pages.ts';

const { pages, machine = null } = defineProps<{
  pages: readonly string[];
  machine?: string | null;
}>();

const text = computed(
  () =>
    `${pages.some(isIbmPage) ? 'IBM MLM' : 'Manual'} ${pagesFor(pages, machine).map(pageInWords).join(', ')}`,
);
</script>

<template>
  <span v-if="pages.length > 0" class="muted small">{{ text }}</span>
</template>
