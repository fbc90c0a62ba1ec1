<script setup lang="ts">
import type { IbmView, UnitKey, UnitLamp } from '#shared/simulator/ibm-view.ts';
import type { MachineView } from '#shared/simulator/view.ts';
import { usePlainKeys } from '../../../app/keys.ts';
import PanelKey from '../../../ui/hardware/PanelKey.vue';
import PanelLamp from '../../../ui/hardware/PanelLamp.vue';
import ReelBar from '../ReelBar.vue';
import { useSimulator } from '../store.ts';
import WorkTabs from '../WorkTabs.vue';
import CePanel from './CePanel.vue';
import ChannelTab from './ChannelTab.vue';
import ConfigurationTab from './ConfigurationTab.vue';
import MicroprogramTab from './MicroprogramTab.vue';
import TesterTab from './TesterTab.vue';
import UnitDrawing from './UnitDrawing.vue';

defineProps<{ unit: MachineView & IbmView }>();

const LAMPS: [UnitLamp, string, 'green' | 'white' | 'red'][] = [
  ['POWER', 'Power', 'white'],
  ['SELECT', 'Select', 'white'],
  ['READY', 'Ready', 'green'],
  ['FILE_PROTECT', 'File protect', 'red'],
  ['TAPE_INDICATE', 'Tape indicate', 'white'],
  ['LOAD_CHECK', 'Load check', 'red'],
];
const KEYS: [UnitKey, name: string, shortcut: string][] = [
  ['LOAD', 'Load/Rewind', 'L'],
  ['START', 'Start', 'S'],
  ['UNLOAD', 'Unload', 'U'],
  ['RESET', 'Reset', 'R'],
];

const simulator = useSimulator();
usePlainKeys((typed) => {
  const [key] = KEYS.find(([, , shortcut]) => shortcut === typed) ?? [];
  if (key) void simulator.run(`keys ${key}`);
  return key !== undefined;
});
</script>

<template>
  <div class="machine" :class="{ alone: !unit.ce }">
    <div class="stack tight">
      <section class="faceplate operator" aria-label="Operator panel">
        <div class="lamps">
          <PanelLamp
            v-for="[lamp, name, colour] in LAMPS"
            :key="lamp"
            :name
            :colour
            :lit="unit.lamps.includes(lamp)"
          />
        </div>
        <div class="keys">
          <PanelKey
            v-for="[key, name, shortcut] in KEYS"
            :key
            :name
            :shortcut
            @click="simulator.run(`keys ${key}`)"
            >{{ name.replace('/', '/ ') }}</PanelKey
          >
        </div>
        <UnitDrawing :unit />
      </section>
      <p role="status">{{ unit.caption }}</p>
      <ReelBar :reel="unit.reel" />
    </div>
    <CePanel v-if="unit.ce" :ce="unit.ce" :channels="unit.subsystem.channels" />
  </div>
  <WorkTabs :own="['Host', ...(unit.tester ? ['Tester', 'ROS'] : []), 'Subsystem']">
    <template #Host><ChannelTab :unit /></template>
    <template #Tester><TesterTab v-if="unit.tester" :tester="unit.tester" /></template>
    <template #ROS><MicroprogramTab /></template>
    <template #Subsystem
      ><ConfigurationTab :key="simulator.view?.name ?? ''" :subsystem="unit.subsystem"
    /></template>
  </WorkTabs>
</template>

<style scoped>
.machine {
  display: grid;
  grid-template-columns: clamp(300px, 33%, 400px) minmax(0, 1fr);
  gap: 14px;
  align-items: start;
}
.alone {
  grid-template-columns: 400px;
}
.operator {
  display: grid;
  gap: 8px;
  padding: 10px;
}
.lamps,
.keys {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 5px;
}
</style>
