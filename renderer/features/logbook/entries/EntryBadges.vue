<script setup lang="ts">
import { holdsSimulated } from '#shared/logbook/describe.ts';
import type { EntryView } from '#shared/logbook/views.ts';
import AppBadge from '../../../ui/AppBadge.vue';

defineProps<{ entry: EntryView }>();
</script>

<template>
  <AppBadge v-if="entry.demo">Demo</AppBadge>
  <AppBadge v-if="entry.conflicted" tone="caution">Two versions</AppBadge>
  <AppBadge v-else-if="entry.deleted">Deleted</AppBadge>
  <AppBadge v-else-if="entry.corrected">Corrected</AppBadge>
  <AppBadge v-if="holdsSimulated(entry)">Simulated</AppBadge>
</template>
