<script setup lang="ts">
import { useTitle } from '@vueuse/core';
import { onMounted, useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';

const { title } = defineProps<{
  title: string;
  /** The screen that this one belongs under. */
  under?: { name: string; to: string };
  /** For a screen whose columns scroll by themselves. */
  fixed?: boolean;
}>();

useTitle(() => `${title} – Loadpoint`, { restoreOnUnmount: false });

// Tab then leads into the new screen, unless it has put the focus somewhere itself.
const heading = useTemplateRef<HTMLElement>('heading');
onMounted(() => {
  if (!heading.value?.closest('main')?.contains(document.activeElement)) heading.value?.focus();
});
</script>

<template>
  <main class="screen" :class="{ fixed }">
    <header class="row">
      <div class="grow heading">
        <RouterLink v-if="under" class="small no-print" :to="under.to">{{ under.name }}</RouterLink>
        <h1 ref="heading" tabindex="-1">{{ title }}</h1>
        <p v-if="$slots.subtitle" class="muted"><slot name="subtitle" /></p>
      </div>
      <div class="row no-print"><slot name="actions" /></div>
    </header>
    <slot />
  </main>
</template>

<style scoped>
.screen {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 14px;
  padding: 18px max(22px, (100% - 1400px) / 2) 22px;
  overflow-y: auto;
}
.fixed {
  padding-bottom: 0;
  overflow: hidden;
}
.heading {
  min-width: 260px;
}
@media print {
  .screen {
    display: block;
    overflow: visible;
  }
}
</style>
