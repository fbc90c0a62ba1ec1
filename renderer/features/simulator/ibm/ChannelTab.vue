<script setup lang="ts">
import { computed } from 'vue';
import { hex } from '#shared/hex.ts';
import type { IbmView } from '#shared/simulator/ibm-view.ts';
import { useKept } from '../../../app/kept.ts';
import AppButton from '../../../ui/AppButton.vue';
import { optionsFrom } from '../../../ui/options.ts';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';
import { useSimulator } from '../store.ts';

const { unit } = defineProps<{ unit: IbmView }>();

const PROGRAMS = {
  Write: 'ccw 01 4096',
  'Write 100 blocks': 'repeat 100 01 4096',
  'Tape mark': 'ccw 1F 1',
  Read: 'ccw 02 65535 sli',
  'Read a file': 'repeat 1000000 02 65535 sli',
  'Read backward': 'ccw 0C 65535 sli',
  'Space file': 'ccw 3F 1',
  Backspace: 'ccw 27 1',
  Rewind: 'ccw 07 1',
  Unload: 'ccw 0F 1',
  Sense: 'ccw 04 24 sli',
  'Loop write-to-read': 'ccw 8B 256',
  'Security erase': 'ccw 17 1 + 97 1',
  'Measure gap and access': 'ccw 4B 4 data=60000000 + 02 65535 sli',
  'Test I/O': 'tio',
};
const RECOVERIES = [
  ['off', 'None'],
  ['mvs', 'As MVS does it'],
  ['model-20', 'Model 20'],
] as const;
const RATES = [1500, 800, 300, 100].map((rate) => [rate, `${rate} kB/s`] as const);

const simulator = useSimulator();
const program = useKept('channel program', 'C3 1 + 01 80 data=C1C2C3 + 1F 1');
const units = computed(() =>
  unit.subsystem.units.map((name, at) => [at, `${hex(at, 1)}: ${name}`] as const),
);
const controls = computed(() =>
  Array.from({ length: unit.subsystem.controls }, (_, at) => [at + 1, String(at + 1)] as const),
);
</script>

<template>
  <div class="fields">
    <SelectField
      label="Error recovery"
      :options="RECOVERIES"
      :model-value="unit.path.recovery"
      @update:model-value="simulator.run(`recovery ${$event}`)"
    />
    <SelectField
      label="Channel speed"
      :options="RATES"
      :model-value="unit.path.rate"
      @update:model-value="simulator.run(`select rate=${$event}`)"
    />
    <SelectField
      v-if="units.length > 1"
      label="Unit"
      :options="units"
      :model-value="unit.path.unit"
      @update:model-value="simulator.run(`select unit=${hex($event, 1)}`)"
    />
    <SelectField
      v-if="controls.length > 1"
      label="Control"
      :options="controls"
      :model-value="unit.path.control"
      @update:model-value="simulator.run(`select control=${$event}`)"
    />
    <SelectField
      v-if="unit.subsystem.channels.length > 1"
      label="Channel"
      :options="optionsFrom(unit.subsystem.channels)"
      :model-value="unit.path.channel"
      @update:model-value="simulator.run(`select channel=${$event}`)"
    />
  </div>
  <div class="row tight">
    <AppButton v-if="!unit.lamps.includes('READY')" look="primary" @click="simulator.run('load')"
      >Load and start</AppButton
    >
    <AppButton
      v-for="(line, name) in PROGRAMS"
      :key="name"
      :title="line"
      @click="simulator.run(line)"
      >{{ name }}</AppButton
    >
  </div>
  <form class="row ends" @submit.prevent="simulator.run(`ccw ${program}`)">
    <TextField
      v-model="program"
      class="grow"
      label="Channel program: code, count, then sli, cd, skip or data=; + chains"
      spellcheck="false"
    />
    <AppButton type="submit">Start I/O</AppButton>
  </form>
</template>
