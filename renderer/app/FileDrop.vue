<script setup lang="ts">
import { useDropZone } from '@vueuse/core';
import { fileTargets } from './file-target.ts';
import { adoptFile } from './host.ts';
import { complain, tell } from './toasts.ts';

async function take([file, ...others]: File[]): Promise<void> {
  if (!file) return;
  if (others.length > 0) tell(`One file at a time: only ${file.name} was opened.`);
  await fileTargets.at(-1)?.take(await adoptFile(file));
}

const { isOverDropZone } = useDropZone(document.body, {
  checkValidity: (items) => [...items].some(({ kind }) => kind === 'file'),
  onDrop: (files) => void take(files ?? []).catch(complain),
});
</script>

<template>
  <div v-if="isOverDropZone" class="veil">Drop the file to {{ fileTargets.at(-1)?.purpose }}</div>
</template>

<style scoped>
.veil {
  position: fixed;
  z-index: 20;
  inset: 12px;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 12px;
  background: color-mix(in srgb, var(--accent-wash) 92%, transparent);
  color: var(--accent);
  font-size: var(--text-title);
  pointer-events: none;
}
</style>
