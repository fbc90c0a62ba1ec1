<script setup lang="ts">
import type { StorageTekView } from '#shared/simulator/storagetek-view.ts';
import type { MachineView } from '#shared/simulator/view.ts';
import type { SwitchPack } from '#shared/workbench/dip-switches.ts';
import AppButton from '../../../ui/AppButton.vue';
import SwitchSettings from '../../../ui/SwitchSettings.vue';
import LookUpCode from '../LookUpCode.vue';
import ReelBar from '../ReelBar.vue';
import { useSimulator } from '../store.ts';
import WorkTabs from '../WorkTabs.vue';
import DeckDrawing from './DeckDrawing.vue';
import HostTab from './HostTab.vue';
import OperatorPanel from './OperatorPanel.vue';
import ScopeTab from './ScopeTab.vue';

defineProps<{ drive: MachineView & StorageTekView }>();
const simulator = useSimulator();
</script>

<template>
  <div class="machine">
    <div class="stack tight">
      <DeckDrawing :drive="drive" />
      <ReelBar :reel="drive.reel">
        <AppButton v-if="drive.wantsHand" look="primary" @click="simulator.run('feed')"
          >Feed the leader</AppButton
        >
        <AppButton
          v-else-if="drive.reel && !drive.reel.isThreaded"
          look="quiet"
          @click="simulator.run('thread')"
          >Thread by hand</AppButton
        >
      </ReelBar>
    </div>
    <div class="stack tight">
      <OperatorPanel :drive="drive" />
      <p class="caption" role="status">
        {{ drive.caption }}
        <LookUpCode v-if="drive.faultCode" :code="drive.faultCode"
          >Look up {{ drive.faultCode }}</LookUpCode
        >
      </p>
    </div>
  </div>
  <WorkTabs :own="['Host', 'Scope', 'Switches']">
    <template #Host><HostTab :drive="drive" /></template>
    <template #Scope><ScopeTab :drive="drive" /></template>
    <template #Switches>
      <SwitchSettings
        v-for="(positions, pack) in drive.switches"
        :key="pack"
        :pack="pack as SwitchPack"
        :model-value="positions ?? ''"
        @update:model-value="simulator.run(`switch ${pack} ${$event}`)"
      />
      <p class="muted small">
        Speed and gap take effect at the next load, and the cache's mode at the next RESET.
      </p>
    </template>
  </WorkTabs>
</template>

<style scoped>
.machine {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(460px, 1.1fr);
  gap: 14px;
}
.caption {
  min-height: 2.9em;
}
</style>
