<script setup lang="ts">
import AppButton from '../../../ui/AppButton.vue';
import MicroAssembler from '../../workbench/MicroAssembler.vue';
import { useSimulator } from '../store.ts';

const simulator = useSimulator();
</script>

<template>
  <p class="muted">
    IBM's microcode is not available. The two ALUs run a short checkout and idle program of the
    project's own, or yours. Channel commands are modelled by their behaviour.
  </p>
  <MicroAssembler />
  <div class="row">
    <AppButton look="quiet" @click="simulator.run('ros own')"
      >Bring back the checkout program</AppButton
    >
  </div>
</template>
