<script setup lang="ts">
import type { Section } from '#shared/logbook/describe.ts';
import FactList from '../../../ui/FactList.vue';

defineProps<{ sections: Section[] }>();
</script>

<template>
  <FactList>
    <template v-for="({ label, lines, numbered }, index) in sections" :key="index">
      <dt>{{ label }}</dt>
      <dd>
        <component :is="numbered ? 'ol' : 'ul'" :class="numbered ? 'small' : 'bare-list'">
          <li v-for="(line, place) in lines" :key="place" class="as-typed">{{ line }}</li>
        </component>
      </dd>
    </template>
  </FactList>
</template>
