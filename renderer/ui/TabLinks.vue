<script setup lang="ts">
import { RouterLink, useRoute } from 'vue-router';

defineProps<{ label: string; tabs: readonly (readonly [to: string, name: string])[] }>();

const route = useRoute();
const isHere = (to: string) =>
  to === (route.query.tab ? `${route.path}?tab=${String(route.query.tab)}` : route.path);
</script>

<template>
  <nav class="tabs no-print" :aria-label="label">
    <RouterLink
      v-for="[to, name] in tabs"
      :key="to"
      :to
      :aria-current="isHere(to) ? 'page' : 'false'"
      >{{ name }}</RouterLink
    >
  </nav>
</template>

<style scoped>
.tabs {
  display: flex;
  gap: 22px;
  border-bottom: 1px solid var(--line);
}
a {
  margin-bottom: -1px;
  padding: 4px 0 8px;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 500;
  text-decoration: none;
}
a:hover {
  color: var(--text);
}
a[aria-current='page'] {
  border-color: var(--accent);
  color: var(--accent);
}
</style>
