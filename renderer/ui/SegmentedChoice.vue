<script setup lang="ts" generic="Value">
/** One of a few short options, all in view. */
import { useId } from 'vue';

defineProps<{ label: string; options: readonly (readonly [value: Value, text: string])[] }>();
const chosen = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="[value, text] in options" :key="text">
      <input v-model="chosen" type="radio" :name="name" :value="value" />{{ text }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--sunken);
}
label {
  position: relative;
  padding: 4px 10px;
  border-radius: 4px;
  font-size: var(--text-small);
  white-space: nowrap;
}
input[type='radio'] {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--accent);
  color: var(--on-accent);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}
</style>
