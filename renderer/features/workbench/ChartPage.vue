<script setup lang="ts">
import { useQuery } from '../../app/use-query.ts';
import AppCard from '../../ui/AppCard.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import OriginNote from '../../ui/OriginNote.vue';

const { id } = defineProps<{ id: string }>();
const chart = useQuery('workbench.chart', () => ({ id }));
</script>

<template>
  <ErrorNotice :of="chart" />
  <AppCard v-if="chart.data" :title="chart.data.title">
    <p v-if="chart.data.note" class="muted">{{ chart.data.note }}</p>
    <div class="wide" tabindex="0" role="group" aria-label="The chart">
      <table class="table small">
        <thead>
          <tr>
            <th v-for="(column, at) in chart.data.columns" :key="at">{{ column }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, line) in chart.data.rows" :key="line">
            <td v-for="(cell, at) in row" :key="at">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <OriginNote :of="chart.data" />
  </AppCard>
</template>

<style scoped>
.wide {
  overflow-x: auto;
}
</style>
