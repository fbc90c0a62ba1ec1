<script setup lang="ts">
import AppBadge from '../../ui/AppBadge.vue';
import { useSimulator } from './store.ts';

const simulator = useSimulator();
const STATES = {
  ahead: ['To come', undefined],
  waiting: ['Waiting', 'accent'],
  done: ['Done', undefined],
  'timed-out': ['Timed out', 'fault'],
} as const;
const seconds = (ms: number) => (ms / 1000).toFixed(1);
</script>

<template>
  <p v-if="!simulator.view?.machine.load.length" class="muted">
    Load a tape to see which sensor and timer each step waits on.
  </p>
  <table v-else class="table small">
    <thead>
      <tr>
        <th>Step</th>
        <th>Waits on</th>
        <th class="end">Timer</th>
        <th>State</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="{ name, waitsOn, timerMs, waitedMs, state } in simulator.view.machine.load"
        :key="name"
      >
        <td>{{ name }}</td>
        <td>{{ waitsOn }}</td>
        <td class="end nowrap">{{ seconds(waitedMs) }} of {{ seconds(timerMs) }} s</td>
        <td class="nowrap">
          <AppBadge :tone="STATES[state][1]">{{ STATES[state][0] }}</AppBadge>
        </td>
      </tr>
    </tbody>
  </table>
  <p class="muted small">The timers are the simulator's own.</p>
</template>
