<script setup lang="ts">
import { refAutoReset } from '@vueuse/core';
import { useTemplateRef } from 'vue';
import {
  FUNCTION_KEYS,
  LAMPS,
  type Lamp,
  type OperatorKey,
  type StorageTekView,
} from '#shared/simulator/storagetek-view.ts';
import { usePlainKeys } from '../../../app/keys.ts';
import PanelKey from '../../../ui/hardware/PanelKey.vue';
import PanelLamp from '../../../ui/hardware/PanelLamp.vue';
import SegmentDisplay from '../../../ui/hardware/SegmentDisplay.vue';
import { useSimulator } from '../store.ts';

const { drive } = defineProps<{ drive: StorageTekView }>();

const LAMP_FACES: Record<Lamp, [name: string, colour: 'green' | 'amber' | 'red']> = {
  READY: ['Ready', 'green'],
  SELECT: ['Select', 'amber'],
  EOT_BOT: ['EOT/BOT', 'green'],
  ONLINE: ['On line', 'green'],
  MACH_CHK: ['Mach chk', 'red'],
  FILE_PROT: ['File prot', 'red'],
  SYS_SEL: ['Sys sel', 'amber'],
  1600: ['1600', 'amber'],
  6250: ['6250', 'amber'],
};
const OPERATOR: [key: OperatorKey, name: string, shortcut: string][] = [
  ['LOAD', 'Load/Rewind', 'L'],
  ['UNLOAD', 'Rewind/Unload', 'U'],
  ['ONLINE', 'On line', 'O'],
  ['RESET', 'Reset', 'R'],
  ['DENSITY', 'Density', 'N'],
];
const DIGITS = Array.from('CDEF89AB45670123');
const FUNCTIONS = new Map<string, string>(
  Object.entries(FUNCTION_KEYS).map(([name, digit]) => [digit, name.replace('_', ' ')]),
);
const TYPED = new Map([
  ...DIGITS.map((digit) => [digit, digit] as const),
  ...OPERATOR.map(([key, , shortcut]) => [shortcut, key] as const),
  ['Enter', 'ENTER'],
  ['Backspace', 'CLEAR'],
]);
const HELD_MS = 110;

const simulator = useSimulator();
const panel = useTemplateRef<HTMLElement>('panel');
const held = refAutoReset<string | null>(null, HELD_MS);

function press(key: string): void {
  held.value = key;
  void simulator.run(`keys ${key}`);
}

usePlainKeys((typed) => {
  const key = TYPED.get(typed);
  if (!key || (typed === 'Enter' && document.activeElement?.matches('button, a, summary')))
    return false;
  panel.value?.focus({ preventScroll: true });
  press(key);
  return true;
});
</script>

<template>
  <section ref="panel" class="faceplate panel" aria-label="Operator panel" tabindex="-1">
    <div class="lamps">
      <PanelLamp
        v-for="lamp in LAMPS"
        :key="lamp"
        :name="LAMP_FACES[lamp][0]"
        :colour="LAMP_FACES[lamp][1]"
        :lit="drive.lit.includes(lamp)"
        :flashing="drive.flashing.includes(lamp)"
      />
    </div>
    <div class="operator">
      <SegmentDisplay
        class="display"
        :text="
          held && drive.lit.length > 0 && !drive.lit.includes('ONLINE')
            ? drive.heldDisplay
            : drive.display
        "
        :flashing="drive.isDisplayFlashing"
      />
      <PanelKey
        v-for="[key, name, shortcut] in OPERATOR"
        :key="key"
        dark
        :name="name"
        :shortcut="shortcut"
        :is-down="held === key"
        @click="press(key)"
        >{{ name.replace('/', '/ ') }}</PanelKey
      >
      <PanelKey
        dark
        :name="`Power ${drive.hasPower ? 'off' : 'on'}`"
        @click="simulator.run(`power ${drive.hasPower ? 'off' : 'on'}`)"
      />
    </div>
    <div class="pad" :class="{ digits: drive.wantsDigits }">
      <PanelKey
        v-for="digit in DIGITS"
        :key="digit"
        :name="[FUNCTIONS.get(digit), `key ${digit}`].filter(Boolean).join(', ')"
        :shortcut="digit"
        :is-down="held === digit"
        @click="press(digit)"
      >
        <span :class="FUNCTIONS.has(digit) ? 'corner' : 'digit'">{{ digit }}</span>
        <span class="function">{{ FUNCTIONS.get(digit) }}</span>
      </PanelKey>
      <PanelKey
        class="wide"
        dark
        name="Clear"
        shortcut="Backspace"
        :is-down="held === 'CLEAR'"
        @click="press('CLEAR')"
      />
      <PanelKey
        class="wide"
        dark
        name="Enter"
        shortcut="Enter"
        :is-down="held === 'ENTER'"
        @click="press('ENTER')"
      />
    </div>
  </section>
</template>

<style scoped>
.panel {
  display: grid;
  grid-template-columns: 2fr 3fr;
  gap: 10px 16px;
  outline: none;
}
.lamps {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: repeat(9, 1fr);
  gap: 4px;
}
.operator,
.pad {
  display: grid;
  gap: 7px 6px;
}
.operator {
  grid-template-columns: 1fr 1fr;
  grid-template-rows: 1fr repeat(3, 40px);
}
.display {
  grid-column: 1 / -1;
  width: 100%;
  max-height: 76px;
}
.pad {
  grid-template-columns: repeat(4, 1fr);
}
.wide {
  grid-column: span 2;
}
.digit {
  font-size: 15px;
}
.corner {
  position: absolute;
  top: 1px;
  right: 3px;
}
.function {
  display: block;
  margin-right: 8px;
  font-size: 9.5px;
  word-spacing: 100px;
}
.digits .corner {
  font-size: 14px;
  font-weight: 600;
}
</style>
