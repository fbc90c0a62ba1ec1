<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { suspectsFrom } from '#shared/maps/suspects.ts';
import type { Run, Walk } from '#shared/maps/walker.ts';
import { countOf } from '#shared/words.ts';
import { linkTo } from '../../app/links.ts';
import { useQuery } from '../../app/use-query.ts';
import AppCard from '../../ui/AppCard.vue';

const { run, state } = defineProps<{ run: Run; state: Walk }>();
const MOST_SHOWN = 5;

const history = useQuery('maps.repairs', () => (run.machine ? { machine: run.machine } : null));
const suspects = computed(() => suspectsFrom(run.library, state, history.data?.repairs ?? {}));
</script>

<template>
  <AppCard v-if="suspects.length > 0" title="Suspects">
    <template #actions
      ><span class="muted small">{{ suspects.length }} left</span></template
    >
    <ol class="small">
      <li v-for="{ part, name, action, repairs } in suspects.slice(0, MOST_SHOWN)" :key="part">
        <RouterLink :to="linkTo.article('part', part)">{{ name }}</RouterLink>
        <span class="muted">
          ({{ action
          }}{{ repairs > 0 ? `; ${countOf(repairs, 'repair')} in your logbook` : '' }})</span
        >
      </li>
    </ol>
    <p class="muted small">Likeliest for the effort first. The order is the project's estimate.</p>
  </AppCard>
</template>
