<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { ArticleKind } from '#shared/reference/article.ts';
import { linkToResult } from '../../app/links.ts';
import { useQuery } from '../../app/use-query.ts';
import AppCard from '../../ui/AppCard.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import FactList from '../../ui/FactList.vue';
import OriginNote from '../../ui/OriginNote.vue';
import PageList from '../../ui/PageList.vue';
import PlainText from '../../ui/PlainText.vue';
import { machineInHand } from '../troubleshoot/machine-in-hand.ts';

const { kind, id } = defineProps<{ kind: ArticleKind; id: string }>();

const found = useQuery('reference.article', () => ({ kind, id }));
</script>

<template>
  <ErrorNotice :of="found" />
  <AppCard v-if="found.data" aria-label="Article">
    <h2>{{ found.data.title }}</h2>
    <p v-if="kind !== 'topic'" class="muted">{{ found.data.detail }}</p>
    <PlainText :text="found.data.text" />
    <FactList>
      <template v-for="([label, text], index) in found.data.facts" :key="index"
        ><dt>{{ label }}</dt>
        <dd>{{ text }}</dd></template
      >
      <template v-if="found.data.machines.length > 0"
        ><dt>Machines</dt>
        <dd>{{ found.data.machines.join(', ') }}</dd></template
      >
      <template v-if="found.data.pages.length > 0"
        ><dt>Pages</dt>
        <dd>
          <PageList class="pages" :pages="found.data.pages" :machine="machineInHand || null" /></dd
      ></template>
    </FactList>
    <div v-for="{ heading, links } in found.data.related" :key="heading">
      <h3>{{ heading }}</h3>
      <ul>
        <li v-for="link in links" :key="link.id">
          <RouterLink :to="linkToResult(link)">{{ link.title }}</RouterLink>
        </li>
      </ul>
    </div>
    <OriginNote :of="found.data" />
  </AppCard>
</template>

<style scoped>
h2 {
  font-size: var(--text-large);
}
.pages {
  color: inherit;
  font-size: inherit;
}
li {
  padding: 2px 0;
}
</style>
