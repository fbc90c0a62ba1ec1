<script setup lang="ts">
import { TESTER_SWITCHES, type IbmView, type TesterSwitch } from '#shared/simulator/ibm-view.ts';
import AppNotice from '../../../ui/AppNotice.vue';
import PanelKey from '../../../ui/hardware/PanelKey.vue';
import RotarySwitch from '../../../ui/hardware/RotarySwitch.vue';
import ToggleSwitch from '../../../ui/hardware/ToggleSwitch.vue';
import { useSimulator } from '../store.ts';

const { tester } = defineProps<{ tester: NonNullable<IbmView['tester']> }>();
const KEYS = { START: 'Start', RESET: 'Reset', LOAD: 'Ld rew', UNLOAD: 'Rew unld' };
const KNOBS = [
  ['up', 'Up/Fwd'],
  ['down', 'Dn/Bkwd'],
] as const;

const simulator = useSimulator();
const bound = (name: TesterSwitch) => ({
  positions: TESTER_SWITCHES[name],
  modelValue: tester.switches[name],
  'onUpdate:modelValue': (position: string) => simulator.run(`tester ${name}=${position}`),
});
</script>

<template>
  <AppNotice tone="caution"
    >Plug it in with the unit unloaded. Put it in Stop before any other operation, or it can dump
    the tape.</AppNotice
  >
  <section class="faceplate row spread" aria-label="Field tester">
    <ToggleSwitch name="Plug at A1N5" v-bind="bound('plug')" />
    <RotarySwitch name="Motion" v-bind="bound('motion')" />
    <RotarySwitch name="Direction" v-bind="bound('direction')" />
    <ToggleSwitch name="Range" v-bind="bound('range')" />
    <ToggleSwitch name="Read or write" v-bind="bound('mode')" />
    <RotarySwitch name="Data rate" v-bind="bound('frequency')" />
    <label v-for="[knob, name] in KNOBS" :key="knob" class="legend stack tight">
      {{ name }}
      <input
        type="range"
        max="1"
        step="0.05"
        :value="tester[knob]"
        @change="simulator.run(`tester ${knob}=${($event.target as HTMLInputElement).value}`)"
      />
    </label>
    <PanelKey
      v-for="(name, key) in KEYS"
      :key
      :name="`Tester ${name}`"
      :disabled="tester.switches.plug !== 'in'"
      @click="simulator.run(`keys ${key}`)"
      >{{ name }}</PanelKey
    >
  </section>
</template>

<style scoped>
.spread {
  gap: 14px;
  align-items: end;
}
input {
  padding: 0;
}
</style>
