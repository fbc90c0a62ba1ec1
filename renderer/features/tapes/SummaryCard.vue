<script setup lang="ts">
import { MODES, MODE_IDS } from '#shared/recording/modes.ts';
import { IMAGE_FORMATS, type Survey } from '#shared/tape/image.ts';
import { countOf, grouped } from '#shared/words.ts';
import AppCard from '../../ui/AppCard.vue';

defineProps<{ survey: Survey }>();
const REEL_FEET = 2400;
</script>

<template>
  <AppCard :title="`${IMAGE_FORMATS[survey.format].name} image`">
    <p>
      {{ countOf(survey.blocks, 'block') }}, {{ countOf(survey.tapeMarks, 'tape mark') }},
      {{ countOf(survey.bytes, 'byte') }}. {{ survey.notes.join(' ') }}
    </p>
    <h3 class="muted small">Its length on tape</h3>
    <dl class="feet small">
      <div v-for="mode in MODE_IDS" :key="mode">
        <dt class="muted">{{ MODES[mode].name }}</dt>
        <dd>
          {{ grouped(survey.feet[mode]) }} ft
          <template v-if="survey.feet[mode] > REEL_FEET"
            >({{ Math.ceil(survey.feet[mode] / REEL_FEET) }} reels)</template
          >
        </dd>
      </div>
    </dl>
  </AppCard>
</template>

<style scoped>
.feet {
  display: grid;
  grid-auto-flow: column;
  grid-template-rows: repeat(3, auto);
  gap: 4px 12px;
}
</style>
