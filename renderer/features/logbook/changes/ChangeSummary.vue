<script setup lang="ts">
import type { EngineeringChange } from '#shared/reference/schema.ts';
import OriginNote from '../../../ui/OriginNote.vue';

defineProps<{ change: EngineeringChange }>();
</script>

<template>
  <p>
    <strong>{{
      change.title.includes(change.number) ? change.title : `${change.number}: ${change.title}`
    }}</strong>
  </p>
  <p class="as-typed">{{ change.description }}</p>
  <p class="muted small">
    For {{ change.machines.join(', ') }}.
    <template v-if="change.requires?.length">Needs {{ change.requires.join(', ') }}. </template>
    <template v-if="change.supersedes?.length"
      >Supersedes {{ change.supersedes.join(', ') }}.
    </template>
    <OriginNote :of="change" />
  </p>
</template>
