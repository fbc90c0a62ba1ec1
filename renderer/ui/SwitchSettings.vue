<script setup lang="ts">
/** A pack of option switches beside what they mean. Changing either changes the other. */
import { computed } from 'vue';
import {
  SWITCH_PACKS,
  settingsOf,
  withSetting,
  type SwitchPack as PackId,
} from '#shared/workbench/dip-switches.ts';
import SwitchPack from './hardware/SwitchPack.vue';
import { optionsFrom } from './options.ts';
import SelectField from './SelectField.vue';

const { pack } = defineProps<{ pack: PackId }>();
const positions = defineModel<string>({ required: true });
const chosen = computed(() => settingsOf(pack, positions.value));
</script>

<template>
  <div class="stack tight">
    <h3>
      {{ SWITCH_PACKS[pack].name }} <span class="muted small">{{ SWITCH_PACKS[pack].source }}</span>
    </h3>
    <SwitchPack v-model="positions" :name="SWITCH_PACKS[pack].name" />
    <div class="fields">
      <SelectField
        v-for="{ key, name, values } in SWITCH_PACKS[pack].settings"
        :key="key"
        :label="name"
        :options="optionsFrom([...new Set(values)])"
        :model-value="chosen[key] ?? ''"
        @update:model-value="positions = withSetting(pack, positions, key, $event)"
      />
    </div>
  </div>
</template>
