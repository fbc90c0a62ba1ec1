<script setup lang="ts">
import { CHANNELS, CHANNEL_IDS } from '#shared/workbench/installation.ts';
import type { PlannedControl } from '#shared/workbench/site-plan.ts';
import AppCard from '../../ui/AppCard.vue';
import AppField from '../../ui/AppField.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';

defineProps<{ number: number; isSwitched: boolean }>();
const control = defineModel<PlannedControl>({ required: true });
</script>

<template>
  <AppCard :title="`Control ${number}`">
    <div class="fields">
      <TextField v-model="control.serial" label="Serial" maxlength="100" />
      <SelectField
        v-model="control.model"
        label="Model"
        :options="[
          [2, '3803-2'],
          [1, '3803-1'],
        ]"
      />
      <TextField v-model="control.address" label="Address, as 18 for 18X" maxlength="2" />
      <SelectField
        v-model="control.selectOut"
        label="Select-out priority"
        :options="[
          ['high', 'High'],
          ['low', 'Low'],
        ]"
      />
      <SelectField
        v-model="control.feature"
        label="NRZI"
        :options="[
          ['basic', 'None'],
          ['nine-track-nrzi', 'Nine-track'],
          ['seven-track', 'Seven- and nine-track'],
        ]"
      />
      <SelectField
        v-model="control.channel"
        label="Channel"
        :options="CHANNEL_IDS.map((id) => [id, CHANNELS[id].name] as const)"
      />
      <AppField label="Feet of cable to the channel"
        ><input v-model.number="control.channelFeet" type="number" min="0"
      /></AppField>
      <AppField label="Controls in between"
        ><input v-model.number="control.intervening" type="number" min="0"
      /></AppField>
      <AppField v-if="isSwitched" label="Feet to the furthest host control"
        ><input v-model.number="control.switchFeet" type="number" min="0"
      /></AppField>
    </div>
    <div class="row">
      <label class="row tight"
        ><input v-model="control.twoChannel" type="checkbox" />Two-channel switch</label
      >
      <label class="row tight"
        ><input v-model="control.powerFeature" type="checkbox" />Power feature SF9001</label
      >
      <label class="row tight"
        ><input v-model="control.isLast" type="checkbox" />Last on its channel</label
      >
    </div>
  </AppCard>
</template>
