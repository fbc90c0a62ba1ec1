<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { byId, type Library } from '#shared/maps/bundle.ts';
import type { MapDocument } from '#shared/maps/schema.ts';
import { linkTo } from '../../app/links.ts';
import AppCard from '../../ui/AppCard.vue';
import OriginNote from '../../ui/OriginNote.vue';
import PageList from '../../ui/PageList.vue';

defineProps<{ map: MapDocument; library: Library; machine: string | null }>();
</script>

<template>
  <AppCard :title="`About this ${map.role === 'map' ? 'MAP' : 'procedure'}`">
    <template v-if="map.tools.length > 0">
      <h3 class="muted small">You may need</h3>
      <ul class="small">
        <li v-for="tool in map.tools" :key="tool">
          <RouterLink :to="linkTo.article('part', tool)">{{
            byId(library.parts, tool, 'part').name
          }}</RouterLink>
        </li>
      </ul>
    </template>
    <p v-if="map.covers.length > 0" class="muted small">
      The maker’s pages for the same {{ map.role === 'map' ? 'symptom' : 'work' }}:
      <PageList :pages="map.covers" :machine />.
    </p>
    <p class="muted small">Revision {{ map.revision }}. <OriginNote :of="map" />.</p>
  </AppCard>
</template>
