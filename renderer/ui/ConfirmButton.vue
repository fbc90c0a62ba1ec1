<script setup lang="ts">
import { ref } from 'vue';
import AppButton from './AppButton.vue';
import FormDialog from './FormDialog.vue';

/** A quiet button for what cannot be undone. The slot says what will be lost. */
defineProps<{ verb: string; question: string; action: () => Promise<unknown> }>();

const isAsking = ref(false);
</script>

<template>
  <AppButton look="quiet" @click="isAsking = true">{{ verb }}</AppButton>
  <FormDialog
    v-if="isAsking"
    :title="question"
    :verb="`Yes, ${verb.toLowerCase()}`"
    :submit="action"
    @close="isAsking = false"
  >
    <p><slot /></p>
  </FormDialog>
</template>
