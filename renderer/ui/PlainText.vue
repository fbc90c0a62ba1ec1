<script setup lang="ts">
import { computed } from 'vue';

/** Paragraphs, and a list for lines that begin with "- ". Nothing else in the text is markup. */
const { text } = defineProps<{ text: string }>();

const blocks = computed(() =>
  text
    .split(/\n(?!- )|(?<!^- .*)\n/m)
    .filter((block) => block.trim() !== '')
    .map((block) => (block.startsWith('- ') ? block.slice(2).split('\n- ') : block)),
);
</script>

<template>
  <div class="stack tight">
    <template v-for="(block, index) in blocks" :key="index">
      <p v-if="typeof block === 'string'">{{ block }}</p>
      <ul v-else>
        <li v-for="(item, place) in block" :key="place">{{ item }}</li>
      </ul>
    </template>
  </div>
</template>
