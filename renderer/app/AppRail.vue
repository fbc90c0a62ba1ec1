<script setup lang="ts">
import {
  Binary,
  BookOpen,
  CalendarCheck,
  Cpu,
  Disc3,
  Keyboard,
  Moon,
  NotebookPen,
  Search,
  Sun,
  Waypoints,
} from '@lucide/vue';
import { useDark } from '@vueuse/core';
import { RouterLink, useRoute } from 'vue-router';
import { SCREENS } from '#shared/screens.ts';
import logo from '../../build/icons/icon.svg';
import { MODIFIER } from './keys.ts';

defineEmits<{ search: []; shortcuts: [] }>();

const ICONS = {
  Today: CalendarCheck,
  Decode: Binary,
  Troubleshoot: Waypoints,
  Simulator: Cpu,
  Logbook: NotebookPen,
  Reference: BookOpen,
  Tapes: Disc3,
};

const route = useRoute();
const isDark = useDark({
  attribute: 'data-theme',
  valueLight: 'light',
  disableTransition: false,
  storageKey: 'theme',
});
</script>

<template>
  <nav class="rail no-print" aria-label="Screens">
    <img :src="logo" alt="Loadpoint" width="32" height="32" />
    <RouterLink
      v-for="{ name, path } in SCREENS"
      :key="path"
      :to="path"
      :class="{ here: route.path.startsWith(path) }"
    >
      <component :is="ICONS[name]" :size="20" />{{ name }}
    </RouterLink>
    <button class="search" type="button" :title="`${MODIFIER}+K`" @click="$emit('search')">
      <Search :size="18" />Search
    </button>
    <div class="small-keys">
      <button
        type="button"
        :aria-label="isDark ? 'Light theme' : 'Dark theme'"
        :title="isDark ? 'Light theme' : 'Dark theme'"
        @click="isDark = !isDark"
      >
        <component :is="isDark ? Sun : Moon" :size="18" />
      </button>
      <button
        type="button"
        aria-label="Keyboard shortcuts"
        title="Keyboard shortcuts"
        @click="$emit('shortcuts')"
      >
        <Keyboard :size="18" />
      </button>
    </div>
  </nav>
</template>

<style scoped>
.rail {
  display: flex;
  flex-direction: column;
  gap: 2px;
  width: 96px;
  padding: 14px 6px 8px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--surface);
}
img {
  margin: 0 auto 12px;
}
a,
button {
  display: grid;
  gap: 3px;
  justify-items: center;
  padding: 9px 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--muted);
  font-size: var(--text-small);
  font-weight: 500;
  text-decoration: none;
}
a:hover,
button:hover {
  background: var(--sunken);
  color: var(--text);
}
a.here {
  background: var(--accent-wash);
  color: var(--accent);
}
.search {
  margin-top: auto;
}
.small-keys {
  display: grid;
  grid-template-columns: 1fr 1fr;
}
</style>
