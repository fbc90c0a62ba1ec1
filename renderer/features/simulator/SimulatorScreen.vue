<script setup lang="ts">
import { computed } from 'vue';
import { isStockReel, quoted } from '#shared/simulator/script.ts';
import { useFileTarget } from '../../app/file-target.ts';
import { call } from '../../app/host.ts';
import AppButton from '../../ui/AppButton.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import ScreenFrame from '../../ui/ScreenFrame.vue';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import { mountImage } from './hand-off.ts';
import IbmBench from './ibm/IbmBench.vue';
import { MACHINES, machineInWords } from './machines.ts';
import PracticeBar from './PracticeBar.vue';
import StorageTekBench from './storagetek/StorageTekBench.vue';
import { useSimulator } from './store.ts';

const simulator = useSimulator();
useFileTarget('mount it on the drive', (file) => mountImage({ file }));

/** An image goes with the engineer to the next machine. Any other reel gives way to a scratch tape. */
function mountLine(): string {
  const reel = simulator.view?.machine.reel;
  if (!reel || isStockReel(reel.name)) return 'mount scratch';
  return `mount ${quoted(reel.name)}${reel.hasRing ? '' : ' no-ring'}`;
}

const machine = computed({
  get: () => simulator.view?.name ?? '',
  set: (name) => void simulator.run(`machine ${name}\n${mountLine()}`),
});
const isFlatOut = computed({
  get: () => simulator.view?.isFlatOut ?? false,
  set: (flatOut) => void simulator.ask(() => call('sim.pace', { flatOut })),
});

const practise = () =>
  simulator.ask(async () => {
    simulator.practiceBeganAt = Date.now();
    await call('sim.practise', { seed: simulator.practiceBeganAt % 2 ** 31 });
    return call('sim.view', {});
  });
</script>

<template>
  <ScreenFrame title="Simulator">
    <template v-if="simulator.view" #actions>
      <AppButton
        v-if="simulator.view.busyWith"
        look="quiet"
        :title="simulator.view.busyWith"
        @click="simulator.ask(() => call('sim.stop', {}))"
        >Stop waiting</AppButton
      >
      <AppButton v-if="!simulator.view.complaint" @click="practise">Practice call</AppButton>
      <SegmentedChoice
        v-model="isFlatOut"
        label="Pace"
        :options="[
          [false, 'Real time'],
          [true, 'Flat out'],
        ]"
      />
      <select v-model="machine" aria-label="Machine">
        <option v-if="!Object.values(MACHINES).flat().includes(machine)">{{ machine }}</option>
        <optgroup v-for="(names, maker) in MACHINES" :key="maker" :label="maker">
          <option v-for="name in names" :key="name" :value="name">
            {{ machineInWords(name) }}
          </option>
        </optgroup>
      </select>
    </template>
    <ErrorNotice :of="simulator.problem">
      <template v-if="simulator.damaged" #action>
        <AppButton @click="simulator.mount({ ...simulator.damaged, salvage: true })"
          >Salvage and mount it</AppButton
        >
      </template>
    </ErrorNotice>
    <PracticeBar />
    <StorageTekBench
      v-if="simulator.view?.machine.family === 'storagetek'"
      :drive="simulator.view.machine"
    />
    <IbmBench v-else-if="simulator.view?.machine.family === 'ibm'" :unit="simulator.view.machine" />
  </ScreenFrame>
</template>
