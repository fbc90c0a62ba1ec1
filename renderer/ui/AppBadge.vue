<script setup lang="ts">
defineProps<{ tone?: 'accent' | 'fault' | 'caution' | undefined }>();
</script>

<template>
  <span class="badge" :class="tone"><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-block;
  padding: 1px 7px;
  border-radius: 4px;
  background: var(--sunken);
  color: var(--muted);
  font-size: var(--text-small);
  font-weight: 500;
  white-space: nowrap;
}
.accent {
  background: var(--accent-wash);
  color: var(--accent);
}
.fault {
  background: var(--fault-wash);
  color: var(--fault);
}
.caution {
  background: var(--caution-wash);
  color: var(--caution);
}
</style>
