<script setup lang="ts">
/** Always stands beside words that say the same. */
defineProps<{ lit: 'fault' | 'caution' | 'accent' | null }>();
</script>

<template>
  <span class="lamp" :class="[lit, { lit }]" aria-hidden="true" />
</template>

<style scoped>
.lamp {
  display: inline-block;
  flex: none;
  width: 9px;
  height: 9px;
  border: 1px solid var(--line-strong);
  border-radius: 50%;
  color: var(--accent);
}
.lit {
  border-color: currentcolor;
  background: currentcolor;
  box-shadow: 0 0 6px color-mix(in srgb, currentcolor 60%, transparent);
}
.fault {
  color: var(--fault);
}
.caution {
  color: var(--caution);
}
</style>
