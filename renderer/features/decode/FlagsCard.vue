<script setup lang="ts">
import { computed } from 'vue';
import type { RaisedFlag } from '#shared/sense/family.ts';
import AppBadge from '../../ui/AppBadge.vue';
import AppCard from '../../ui/AppCard.vue';
import OriginNote from '../../ui/OriginNote.vue';
import PageList from '../../ui/PageList.vue';

const { flags } = defineProps<{ flags: RaisedFlag[]; machine: string | null }>();

const ROLES = {
  cause: 'Cause',
  symptom: 'Also reported',
  consequence: 'Consequence',
  artifact: 'Emulator’s quirk',
};

const errors = computed(() =>
  Object.entries(ROLES).flatMap(([role, label]) =>
    flags.filter((flag) => (flag.role ?? flag.kind) === role).map((flag) => ({ flag, label })),
  ),
);
const statuses = computed(() => flags.filter(({ kind }) => kind === 'status'));
</script>

<template>
  <AppCard v-if="flags.length > 0" title="What the bits say">
    <div v-for="{ flag, label } in errors" :key="flag.at" class="flag">
      <span class="mono">{{ flag.at }}</span>
      <div>
        <p class="row tight">
          <strong>{{ flag.name }}</strong><AppBadge
            :tone="flag.role === 'cause' ? 'fault' : undefined"
            >{{ label }}</AppBadge
          >
        </p>
        <p>{{ flag.meaning }}</p>
        <p v-if="flag.cause && flag.role !== 'consequence'" class="muted">
          Usually: {{ flag.cause }}
        </p>
        <p class="row"><PageList :pages="flag.pages" :machine /><OriginNote :of="flag" /></p>
      </div>
    </div>
    <details v-if="statuses.length > 0" :open="errors.length === 0">
      <summary class="muted">
        Status, not faults: {{ [...new Set(statuses.map(({ name }) => name))].join(', ') }}
      </summary>
      <div v-for="flag in statuses" :key="flag.at" class="flag status">
        <span class="mono">{{ flag.at }}</span>
        <p>
          <strong>{{ flag.name }}.</strong> {{ flag.meaning }} <OriginNote :of="flag" brief />
        </p>
      </div>
    </details>
  </AppCard>
</template>

<style scoped>
.flag {
  display: grid;
  grid-template-columns: 46px minmax(0, 1fr);
  align-items: baseline;
}
.row {
  row-gap: 0;
}
.status {
  margin-top: 6px;
}
</style>
