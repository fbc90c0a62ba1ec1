<script setup lang="ts">
import { computed } from 'vue';
import { CALCULATORS } from '#shared/workbench/calculators/index.ts';
import AppCard from '../../ui/AppCard.vue';
import CalculatorCard from './CalculatorCard.vue';
import MicroAssembler from './MicroAssembler.vue';
import SwitchesCard from './SwitchesCard.vue';
import WordLamps from './WordLamps.vue';

const { id } = defineProps<{ id: string }>();
const calculator = computed(() => CALCULATORS.find((each) => each.id === id));
</script>

<template>
  <template v-if="id === 'micro'">
    <AppCard title="A word from the panel's lamps"><WordLamps /></AppCard>
    <AppCard title="Assemble"><MicroAssembler /></AppCard>
  </template>
  <SwitchesCard v-else-if="id === 'switches'" />
  <CalculatorCard v-else-if="calculator" :key="id" :calculator />
</template>
