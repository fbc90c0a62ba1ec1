<script setup lang="ts">
import type { RowError } from '#shared/tables/table.ts';
import { countOf } from '#shared/words.ts';
import AppNotice from './AppNotice.vue';

defineProps<{ errors: RowError[] }>();

const MOST_SHOWN = 25;
</script>

<template>
  <AppNotice v-if="errors.length > 0" tone="error">
    <p>
      <strong>Nothing is imported while the file has {{ countOf(errors.length, 'error') }}.</strong>
    </p>
    <ul>
      <li v-for="{ line, reason } in errors.slice(0, MOST_SHOWN)" :key="line">
        Line {{ line }}: {{ reason }}
      </li>
      <li v-if="errors.length > MOST_SHOWN">And {{ errors.length - MOST_SHOWN }} more.</li>
    </ul>
  </AppNotice>
</template>
