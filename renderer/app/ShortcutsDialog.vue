<script setup lang="ts">
import { SCREENS } from '#shared/screens.ts';
import AppDialog from '../ui/AppDialog.vue';
import { MODIFIER } from './keys.ts';

defineEmits<{ close: [] }>();

const GROUPS: Record<string, [keys: string[], does: string][]> = {
  Anywhere: [
    [[MODIFIER, 'K'], 'Find a code, bit, page, part or serial'],
    [[MODIFIER, `1 to ${SCREENS.length}`], 'Go to a screen of the rail'],
    [['?'], 'Show this list'],
  ],
  Decode: [
    [['↑', '↓'], 'Move through the list of errors'],
    [['M'], 'Open the MAP'],
    [['← ↑ → ↓', 'Space'], 'Move over the bits, and flip one'],
  ],
  'In a MAP': [
    [['Y', 'N'], 'Yes or done; no'],
    [['1 to 9'], 'Pick an answer'],
    [['U'], 'Can’t tell, or no spare'],
    [['Backspace'], 'Go back one answer'],
    [['S'], 'Do the step on the simulator, when it is shown'],
    [['L'], 'Log the call'],
  ],
  Simulator: [
    [['L', 'U', 'R'], 'Load or rewind; unload; reset'],
    [['S'], 'Start, on an IBM drive'],
    [['O', 'N'], 'On line; density, on a 292X'],
    [['0 to F', 'Enter', 'Backspace'], 'The 292X keypad: E, 1, 0, Enter runs routine 10'],
  ],
  'In an entry or a checklist': [[[MODIFIER, 'Enter'], 'Save']],
};
</script>

<template>
  <AppDialog title="Keyboard shortcuts" @close="$emit('close')">
    <table class="table">
      <tbody v-for="(rows, group) in GROUPS" :key="group">
        <tr>
          <th colspan="2" scope="rowgroup">{{ group }}</th>
        </tr>
        <tr v-for="[keys, does] in rows" :key="does">
          <td>
            <span class="row tight"
              ><kbd v-for="key in keys" :key="key">{{ key }}</kbd></span
            >
          </td>
          <td>{{ does }}</td>
        </tr>
      </tbody>
    </table>
  </AppDialog>
</template>
