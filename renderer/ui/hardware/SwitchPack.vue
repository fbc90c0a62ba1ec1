<script setup lang="ts">
/** A DIP switch package. Its value has a digit for each switch from 1 up, where 1 is OFF. */
import type { Ref } from 'vue';

defineProps<{ name: string }>();
const positions: Ref<string> = defineModel<string>({ required: true });

function toggle(at: number): void {
  positions.value = Array.from(positions.value, (digit, index) =>
    index === at ? 1 - Number(digit) : digit,
  ).join('');
}
</script>

<template>
  <div class="pack" role="group" :aria-label="name">
    <span class="sides legend" aria-hidden="true"><span>On</span><span>Off</span></span>
    <button
      v-for="(digit, at) in positions"
      :key="at"
      type="button"
      role="switch"
      :aria-checked="digit === '0'"
      :aria-label="`Switch ${at + 1}`"
      @click="toggle(at)"
    >
      <span class="slot"><span class="slider" /></span>
      <span class="legend">{{ at + 1 }}</span>
    </button>
  </div>
</template>

<style scoped>
.pack {
  display: inline-flex;
  align-self: start;
  padding: 8px 8px 3px;
  border-radius: 3px;
  background: #1c4f8c;
  color: #fff;
}
.sides {
  display: grid;
  align-content: space-between;
  height: 34px;
  margin-right: 4px;
}
button {
  display: grid;
  gap: 3px;
  justify-items: center;
  width: 24px;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
}
.slot {
  width: 13px;
  height: 34px;
  background: #0c1c30;
}
.slider {
  display: block;
  height: 16px;
  background: #f3f1ea;
  transition: translate 80ms;
}
[aria-checked='false'] .slider {
  translate: 0 18px;
}
</style>
