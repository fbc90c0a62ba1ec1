<script setup lang="ts">
import { hex } from '#shared/hex.ts';
import type { SitePlan } from '#shared/workbench/site-plan.ts';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import AppField from '../../ui/AppField.vue';
import SelectField from '../../ui/SelectField.vue';

const units = defineModel<SitePlan['units']>({ required: true });
const ADDRESSES = Array.from({ length: 16 }, (_, address) => [address, hex(address, 1)] as const);
const MODELS = [3, 4, 5, 6, 7, 8].map((model) => [model, `3420-${model}`] as const);

function add(): void {
  const [address = 0] =
    ADDRESSES.find(([free]) => !units.value.some((unit) => unit.address === free)) ?? [];
  units.value = [
    ...units.value,
    { model: 8, feature: 'none', feet: 20, ...units.value.at(-1), address },
  ];
}
</script>

<template>
  <AppCard title="Tape units">
    <template #actions
      ><AppButton class="no-print" :disabled="units.length >= 16" @click="add"
        >Add a unit</AppButton
      ></template
    >
    <div
      v-for="(unit, at) in units"
      :key="at"
      class="row ends"
      role="group"
      :aria-label="`Unit ${at + 1}`"
    >
      <SelectField v-model="unit.address" label="Address" :options="ADDRESSES" />
      <SelectField v-model="unit.model" label="Model" :options="MODELS" />
      <SelectField
        v-model="unit.feature"
        label="Feature"
        :options="[
          ['none', 'None'],
          ['dual-density', 'Dual density'],
          ['seven-track', 'Seven-track'],
        ]"
      />
      <AppField class="grow" label="Feet of cable"
        ><input v-model.number="unit.feet" type="number" min="0"
      /></AppField>
      <AppButton class="no-print" look="quiet" @click="units = units.toSpliced(at, 1)"
        >Remove</AppButton
      >
    </div>
  </AppCard>
</template>
