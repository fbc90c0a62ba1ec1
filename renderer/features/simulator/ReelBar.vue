<script setup lang="ts">
/** Hanging, changing and saving the reel. */
import { computed, ref } from 'vue';
import { STOCK_REELS } from '#shared/simulator/script.ts';
import type { ReelView } from '#shared/simulator/view.ts';
import { grouped } from '#shared/words.ts';
import { deliver } from '../../app/deliver.ts';
import { call, pickFile } from '../../app/host.ts';
import AppButton from '../../ui/AppButton.vue';
import FormDialog from '../../ui/FormDialog.vue';
import { optionsOf } from '../../ui/options.ts';
import SelectField from '../../ui/SelectField.vue';
import { useSimulator } from './store.ts';

const { reel } = defineProps<{ reel: ReelView | null }>();
const simulator = useSimulator();
const [isChoosing, choice, ring] = [ref(false), ref('scratch'), ref(true)];
const CHOICES = [
  ...optionsOf(STOCK_REELS),
  ['image', 'A tape image…'],
  ['none', 'No reel'],
] as const;

const words = computed(() => {
  if (!reel) return 'No reel';
  const name = (STOCK_REELS as Record<string, string | undefined>)[reel.name] ?? reel.name;
  return `${name}, ${reel.hasRing ? 'ring in' : 'no ring'}${reel.positionInches > 0 ? `, at ${grouped(Math.round(reel.positionInches / 12))} ft` : ''}`;
});

async function mount(): Promise<void> {
  if (choice.value === 'image') {
    const file = await pickFile();
    if (file) await simulator.mount({ file, ring: ring.value });
  } else if (choice.value === 'none') await simulator.run('unmount');
  else await simulator.run(`mount ${choice.value}${ring.value ? '' : ' no-ring'}`);
}

const save = () =>
  simulator.ask(async () => {
    await deliver(call('sim.save', { format: 'simh' }));
    return call('sim.view', {});
  });
</script>

<template>
  <div class="row tight">
    <span class="grow small muted">{{ words }}</span>
    <slot />
    <AppButton @click="isChoosing = true">Mount</AppButton>
    <AppButton v-if="reel" look="quiet" @click="save">Save reel</AppButton>
    <FormDialog
      v-if="isChoosing"
      title="Mount a reel"
      verb="Mount it"
      :submit="mount"
      @close="isChoosing = false"
    >
      <SelectField
        v-model="choice"
        label="Reel"
        hint="An image is copied, and its file is never changed."
        :options="CHOICES"
      />
      <label class="row tight"><input v-model="ring" type="checkbox" />With a write ring</label>
    </FormDialog>
  </div>
</template>
