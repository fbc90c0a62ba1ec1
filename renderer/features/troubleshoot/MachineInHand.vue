<script setup lang="ts">
import { MACHINE_NAMES } from '#shared/machines.ts';
import { optionsFrom } from '../../ui/options.ts';
import SelectField from '../../ui/SelectField.vue';
import { machineInHand } from './machine-in-hand.ts';

const MODELS: [string, string][] = [['', 'Any'], ...optionsFrom(MACHINE_NAMES)];
</script>

<template>
  <SelectField v-model="machineInHand" label="Model in hand" :options="MODELS" />
</template>
