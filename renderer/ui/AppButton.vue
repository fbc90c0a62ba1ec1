<script setup lang="ts">
import type { Component } from 'vue';
import { RouterLink } from 'vue-router';

const { look = 'plain', type = 'button' } = defineProps<{
  look?: 'primary' | 'plain' | 'quiet';
  type?: 'button' | 'submit';
  /** Makes it a link. */
  to?: string;
  icon?: Component;
  /** The name of a button that shows only its icon. */
  label?: string;
  /** The key that presses it. */
  shortcut?: string;
  large?: boolean;
}>();
</script>

<template>
  <component
    :is="to ? RouterLink : 'button'"
    v-bind="to ? { to } : { type }"
    class="button"
    :class="[look, { large, square: label }]"
    :aria-label="label"
    :title="label"
    :aria-keyshortcuts="shortcut"
  >
    <component :is="icon" v-if="icon" :size="16" />
    <slot />
    <kbd v-if="shortcut" aria-hidden="true">{{ shortcut }}</kbd>
  </component>
</template>

<style scoped>
.button {
  display: inline-flex;
  gap: 7px;
  align-items: center;
  min-height: 32px;
  padding: 4px 12px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface);
  color: var(--text);
  font-weight: 500;
  text-align: left;
  text-decoration: none;
}
.button:hover {
  background: var(--sunken);
}
.button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-wash);
  color: var(--accent);
}
.button.primary {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
.button.primary:hover {
  background: color-mix(in srgb, var(--accent) 86%, var(--text));
}
.quiet {
  min-height: 28px;
  padding: 2px 8px;
  border-color: transparent;
  background: none;
  color: var(--accent);
}
.square {
  padding: 4px 6px;
  color: var(--muted);
}
.large {
  justify-content: space-between;
  gap: 18px;
  min-height: 48px;
  padding: 8px 16px;
  font-size: 16px;
}
.button:disabled {
  opacity: 0.5;
  cursor: default;
}
</style>
