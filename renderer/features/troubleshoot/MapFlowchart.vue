<script setup lang="ts">
import { computed } from 'vue';
import type { Library } from '#shared/maps/bundle.ts';
import { linksOf } from '#shared/maps/links.ts';
import type { MapDocument, Step } from '#shared/maps/schema.ts';
import { excerpt } from '#shared/words.ts';
import GraphDiagram from '../../ui/GraphDiagram.vue';

/** `passed` and `current` are steps of any MAP, as "map#step". */
const {
  map,
  library,
  passed = [],
  current = '',
} = defineProps<{
  map: MapDocument;
  library: Library;
  passed?: readonly string[];
  current?: string;
}>();

function labelOf(step: Step): string {
  if (step.kind === 'call')
    return `Go to: ${library.maps.find(({ id }) => id === step.map)?.title ?? step.map}`;
  if (step.kind === 'branch')
    return 'machines' in step.if
      ? `${step.if.machines.join(', ')}?`
      : `${'feature' in step.if ? step.if.feature : step.if.remembered}?`;
  return step.kind === 'return' ? 'Return' : step.title;
}

const stateOf = (id: string) =>
  current === `${map.id}#${id}`
    ? 'current'
    : passed.includes(`${map.id}#${id}`)
      ? 'lit'
      : undefined;
const boxes = computed(() =>
  Object.entries(map.steps).map(
    ([id, step]) => ({ id, label: labelOf(step), state: stateOf(id) }) as const,
  ),
);
const arrows = computed(() =>
  Object.entries(map.steps).flatMap(([from, step]) =>
    linksOf(step).map(({ to, label }) => ({
      from,
      to,
      label: label === 'Then' ? '' : excerpt(label, 18),
      isLit: Boolean(stateOf(from) && stateOf(to)),
    })),
  ),
);
</script>

<template>
  <GraphDiagram :key="current" :label="`Flowchart of ${map.title}`" :boxes :arrows />
</template>
