<script setup lang="ts" generic="Value extends string | number | null">
import AppField from './AppField.vue';

defineOptions({ inheritAttrs: false });
defineProps<{
  label: string;
  hint?: string;
  options: readonly (readonly [value: Value, text: string])[];
}>();
const chosen = defineModel<Value>({ required: true });
</script>

<template>
  <AppField :label :hint>
    <select v-model="chosen" v-bind="$attrs">
      <option v-for="[value, text] in options" :key="String(value)" :value>{{ text }}</option>
    </select>
  </AppField>
</template>
