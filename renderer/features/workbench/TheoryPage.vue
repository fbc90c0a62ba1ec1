<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { linkTo } from '../../app/links.ts';
import { useQuery } from '../../app/use-query.ts';
import AppCard from '../../ui/AppCard.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import GraphDiagram from '../../ui/GraphDiagram.vue';
import OriginNote from '../../ui/OriginNote.vue';

const { id } = defineProps<{ id: string }>();
const page = useQuery('workbench.theory', () => ({ id }));
const boxes = computed(
  () =>
    page.data?.blocks.map(({ part, ...box }) => ({
      ...box,
      href: part && `#${linkTo.article('part', part)}`,
    })) ?? [],
);
</script>

<template>
  <ErrorNotice :of="page" />
  <AppCard v-if="page.data" :title="page.data.title">
    <p v-for="paragraph in page.data.paragraphs" :key="paragraph">{{ paragraph }}</p>
    <GraphDiagram label="Block diagram" :boxes :arrows="page.data.arrows" />
    <RouterLink v-if="page.data.part" :to="linkTo.article('part', page.data.part)"
      >Its MAPs, tests and replacement</RouterLink
    >
    <OriginNote :of="page.data" />
  </AppCard>
</template>
