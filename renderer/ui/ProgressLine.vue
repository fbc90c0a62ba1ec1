<script setup lang="ts">
import AppButton from './AppButton.vue';

defineProps<{ label: string; fraction: number }>();
defineEmits<{ cancel: [] }>();
</script>

<template>
  <div class="row">
    <span class="muted">{{ label }}</span>
    <progress class="grow" :value="fraction" :aria-label="label" />
    <AppButton look="quiet" @click="$emit('cancel')">Cancel</AppButton>
  </div>
</template>
