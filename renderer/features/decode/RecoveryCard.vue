<script setup lang="ts">
import type { Recovery } from '#shared/sense/family.ts';
import { countOf } from '#shared/words.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppCard from '../../ui/AppCard.vue';
import OriginNote from '../../ui/OriginNote.vue';

defineProps<{ recovery: Recovery }>();
</script>

<template>
  <AppCard title="What the system does to recover">
    <p class="row tight">
      <strong>{{ recovery.action && `Action ${recovery.action}: ` }}{{ recovery.title }}</strong>
      <AppBadge v-if="recovery.retries !== null">{{
        recovery.retries ? countOf(recovery.retries, 'retry', 'retries') : 'No retries'
      }}</AppBadge>
    </p>
    <ol>
      <li v-for="step in recovery.steps" :key="step">{{ step }}</li>
    </ol>
    <p v-if="recovery.inferred.length > 0" class="muted small">
      <strong>Inferred.</strong> {{ recovery.inferred.join(' ') }}
    </p>
    <OriginNote :of="recovery" />
  </AppCard>
</template>
