<script setup lang="ts">
import { CircleCheck, CircleX, Info, OctagonAlert, TriangleAlert } from '@lucide/vue';

defineProps<{ tone: keyof typeof ICONS }>();

const ICONS = {
  danger: OctagonAlert,
  caution: TriangleAlert,
  error: CircleX,
  warning: TriangleAlert,
  info: Info,
  done: CircleCheck,
};
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'error' ? 'alert' : undefined">
    <component :is="ICONS[tone]" :size="18" />
    <div class="grow words">
      <strong v-if="tone === 'danger' || tone === 'caution'" class="signal">{{
        tone.toUpperCase() + ' '
      }}</strong>
      <slot />
    </div>
    <slot name="action" />
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--accent);
  display: flex;
  gap: 9px;
  align-items: center;
  padding: 8px 11px;
  border: 1px solid color-mix(in srgb, var(--tone) 35%, transparent);
  border-radius: var(--radius);
  background: var(--accent-wash);
}
.danger,
.error {
  --tone: var(--fault);
  background: var(--fault-wash);
}
.caution,
.warning {
  --tone: var(--caution);
  background: var(--caution-wash);
}
svg,
.signal {
  color: var(--tone);
}
.signal {
  margin-right: 3px;
  letter-spacing: 0.03em;
}
.words {
  overflow-wrap: anywhere;
}
</style>
