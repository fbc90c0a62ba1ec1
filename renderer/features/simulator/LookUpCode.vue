<script setup lang="ts">
/** A link to a fault code. It takes the simulated model along, for the MAP and the log entry. */
import { RouterLink } from 'vue-router';
import { machineInHand } from '../troubleshoot/machine-in-hand.ts';
import { useSimulator } from './store.ts';

defineProps<{ code: string }>();
const simulator = useSimulator();

const takeModel = () => (machineInHand.value = simulator.view?.model ?? '');
</script>

<template>
  <RouterLink :to="`/reference/fault/${code}`" @click="takeModel"><slot /></RouterLink>
</template>
