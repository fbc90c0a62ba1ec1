<script setup lang="ts">
import { damageInWords, type Survey } from '#shared/tape/image.ts';
import { countOf, grouped } from '#shared/words.ts';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';
import { useTapes, type OpenImage } from './store.ts';

defineProps<{ image: OpenImage; survey: Survey }>();
const MOST_SHOWN = 5;
const tapes = useTapes();
</script>

<template>
  <AppNotice v-if="survey.damage" tone="warning">
    <div class="row">
      <div class="grow">
        <p v-for="skipped in survey.skipped.slice(0, MOST_SHOWN)" :key="skipped.offset">
          <strong>{{ damageInWords(skipped) }}</strong>
          {{ countOf(skipped.afterBlock, 'block') }} came before it.
          <template v-if="skipped.resumedAt !== null"
            >Reading went on at byte {{ skipped.resumedAt }}.</template
          >
          <template v-else-if="image.salvage">Nothing could be recognised after it.</template>
        </p>
        <p v-if="survey.skipped.length > MOST_SHOWN">
          And in {{ grouped(survey.skipped.length - MOST_SHOWN) }} more places.
        </p>
      </div>
      <AppButton v-if="!image.salvage" @click="tapes.open(image.file, { ...image, salvage: true })"
        >Salvage what follows</AppButton
      >
    </div>
  </AppNotice>
</template>
