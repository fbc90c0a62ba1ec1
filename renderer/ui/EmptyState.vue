<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string }>();
</script>

<template>
  <div class="empty stack tight">
    <component :is="icon" class="muted" :size="30" :stroke-width="1.5" />
    <h2>{{ title }}</h2>
    <p class="muted"><slot /></p>
    <div class="row actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  max-width: 500px;
  margin: 0 auto;
  padding: 32px 16px;
  text-align: center;
}
h2 {
  font-size: var(--text-large);
}
.actions {
  justify-content: center;
  margin-top: 8px;
}
</style>
