<script setup lang="ts">
/** The complaint during a practice call, and afterwards how it went beside the MAPs' way. */
import { shallowRef } from 'vue';
import { startOfCall } from '#shared/maps/procedures.ts';
import type { PracticeResult } from '#shared/simulator/campaign.ts';
import { countOf } from '#shared/words.ts';
import { call } from '../../app/host.ts';
import { useAction } from '../../app/use-action.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import AppNotice from '../../ui/AppNotice.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import { startRun } from '../troubleshoot/hand-off.ts';
import { useSimulator } from './store.ts';

const simulator = useSimulator();
const action = useAction();
const result = shallowRef<(PracticeResult & { yourMinutes: number }) | null>(null);

const finish = () =>
  action.run(async () => {
    result.value = {
      ...(await call('sim.reveal', {})),
      yourMinutes: Math.ceil((Date.now() - simulator.practiceBeganAt) / 60_000),
    };
  });

function followMaps(): Promise<void> {
  const { model = '', complaint } = simulator.view ?? {};
  return startRun({
    map: startOfCall(model),
    seed: { machine: model, symptom: complaint ?? '' },
    returnTo: '/simulator',
    onSimulator: true,
  });
}
</script>

<template>
  <ErrorNotice :of="action" />
  <AppNotice v-if="simulator.view?.complaint" tone="info">
    <div class="row">
      <span class="grow"><strong>The customer says:</strong> {{ simulator.view.complaint }}</span>
      <AppButton @click="followMaps">Follow the MAPs</AppButton>
      <AppButton @click="finish">Finish the call</AppButton>
    </div>
  </AppNotice>
  <AppDialog
    v-if="result"
    :title="result.isCured ? 'You cured it' : 'The fault is still there'"
    @close="result = null"
  >
    <p>{{ result.description }}</p>
    <table class="table">
      <thead>
        <tr>
          <td />
          <th>You</th>
          <th>The MAPs</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th>Work</th>
          <td>{{ result.actions.join('. ') || 'None' }}</td>
          <td>{{ result.byMap.actions.join('. ') }}</td>
        </tr>
        <tr>
          <th>Machine time</th>
          <td>{{ result.minutes }} min</td>
          <td>{{ result.byMap.minutes }} min</td>
        </tr>
        <tr>
          <th>Effort</th>
          <td>{{ result.yourMinutes }} min at the screen</td>
          <td>{{ countOf(result.byMap.path.length, 'step') }}</td>
        </tr>
      </tbody>
    </table>
    <p class="muted">The MAPs end at: {{ result.byMap.ending }}</p>
  </AppDialog>
</template>
