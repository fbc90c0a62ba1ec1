<script setup lang="ts">
import { ref } from 'vue';
import { RouterView, useRouter } from 'vue-router';
import { SCREENS } from '#shared/screens.ts';
import { decodeFile } from '../features/decode/hand-off.ts';
import AppRail from './AppRail.vue';
import FileDrop from './FileDrop.vue';
import { fileTargets, useFileTarget } from './file-target.ts';
import { useLastingFocus } from './focus.ts';
import { onHostEvent } from './host.ts';
import { isAsking, useCommandKeys, usePlainKeys } from './keys.ts';
import { useLastingScroll } from './scroll.ts';
import SearchPalette from './SearchPalette.vue';
import ShortcutsDialog from './ShortcutsDialog.vue';
import ToastStack from './ToastStack.vue';
import { complain } from './toasts.ts';

const router = useRouter();
const dialog = ref<'search' | 'shortcuts' | null>(null);

useLastingFocus();
useLastingScroll();
useFileTarget('decode it', decodeFile);

useCommandKeys((key) => {
  const screen = SCREENS[Number(key) - 1];
  if (screen) void router.push(screen.path);
  if (key === 'k') dialog.value = 'search';
  return key === 'k' || screen !== undefined;
});

usePlainKeys((key) => {
  if (key === '?') dialog.value = 'shortcuts';
  return key === '?';
});

onHostEvent((event) => {
  if (isAsking()) return;
  if (event.type === 'navigate') void router.push(event.to);
  if (event.type === 'search') dialog.value = 'search';
  if (event.type === 'open-file')
    Promise.resolve(fileTargets.at(-1)?.take(event.file)).catch(complain);
});
</script>

<template>
  <div class="shell">
    <AppRail @search="dialog = 'search'" @shortcuts="dialog = 'shortcuts'" />
    <RouterView v-slot="{ Component, route }">
      <component
        :is="Component"
        :key="route.meta.staysMounted ? route.matched[0]?.path : route.path"
      />
    </RouterView>
    <SearchPalette v-if="dialog === 'search'" @close="dialog = null" />
    <ShortcutsDialog v-if="dialog === 'shortcuts'" @close="dialog = null" />
    <FileDrop />
    <ToastStack />
  </div>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  height: 100vh;
}
@media print {
  .shell {
    display: block;
    height: auto;
  }
}
</style>
