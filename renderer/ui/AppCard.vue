<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ title?: string }>();
const headingId = useId();
</script>

<template>
  <section class="card stack" :aria-labelledby="title && headingId">
    <header v-if="title" class="row">
      <h2 :id="headingId" class="grow">{{ title }}</h2>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.card {
  gap: 10px;
  padding: 14px 16px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
}
h2 {
  min-width: 40%;
}
</style>
