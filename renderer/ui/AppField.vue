<script setup lang="ts">
defineProps<{ label: string; hint?: string }>();
</script>

<template>
  <div class="field">
    <label>
      <span class="name">{{ label }}</span>
      <slot />
    </label>
    <span v-if="hint" class="muted small">{{ hint }}</span>
  </div>
</template>

<style scoped>
.field,
label {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
}
.name {
  color: var(--muted);
  font-size: var(--text-small);
  font-weight: 500;
}
</style>
