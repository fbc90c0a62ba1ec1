<script setup lang="ts">
import type { Unread } from '#shared/capture/format.ts';
import { countOf } from '#shared/words.ts';
import AppNotice from '../../ui/AppNotice.vue';

defineProps<{ lines: Unread[]; open: boolean }>();

const MOST_SHOWN = 100;
</script>

<template>
  <AppNotice tone="warning">
    <details :open>
      <summary>
        {{ countOf(lines.length, 'line looks', 'lines look') }} like a report, but could not be read
      </summary>
      <ul class="bare-list stack tight">
        <li v-for="({ line, reason }, index) in lines.slice(0, MOST_SHOWN)" :key="index">
          <strong>Line {{ line }}.</strong> {{ reason }}
        </li>
        <li v-if="lines.length > MOST_SHOWN">
          The command line lists the other {{ lines.length - MOST_SHOWN }}.
        </li>
      </ul>
    </details>
  </AppNotice>
</template>

<style scoped>
ul {
  margin-top: 6px;
}
</style>
