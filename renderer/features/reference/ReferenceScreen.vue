<script setup lang="ts">
import { BookOpen } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { ARTICLE_KINDS, KIND_NAMES, type ArticleKind } from '#shared/reference/article.ts';
import { useKept } from '../../app/kept.ts';
import { linkToResult } from '../../app/links.ts';
import { useQuery } from '../../app/use-query.ts';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import ErrorNotice from '../../ui/ErrorNotice.vue';
import ScreenFrame from '../../ui/ScreenFrame.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { machineInHand } from '../troubleshoot/machine-in-hand.ts';
import MachineInHand from '../troubleshoot/MachineInHand.vue';
import ChartPage from '../workbench/ChartPage.vue';
import TheoryPage from '../workbench/TheoryPage.vue';
import ToolPage from '../workbench/ToolPage.vue';
import ArticleCard from './ArticleCard.vue';
import FaultCodePage from './FaultCodePage.vue';
import FaultTables from './FaultTables.vue';
import RegisterPage from './RegisterPage.vue';

const { kind = '', id = '' } = defineProps<{ kind?: string; id?: string }>();

const SECTIONS = ARTICLE_KINDS.filter((each) => each !== 'map').map(
  (each): [ArticleKind, string] => [each, KIND_NAMES[each][1]],
);

const router = useRouter();
const section = computed({
  get: () => ARTICLE_KINDS.find((known) => known === kind) ?? 'topic',
  set: (chosen) => void router.push(`/reference/${chosen}`),
});
const texts = useKept<Partial<Record<ArticleKind, string>>>('words in each section', {});
const text = computed({
  get: () => texts.value[section.value] ?? '',
  set: (typed) => (texts.value[section.value] = typed),
});

const scope = () => ({ kind: section.value, machine: machineInHand.value || null });
const listed = useQuery('reference.list', scope);
const found = useQuery('reference.search', () =>
  text.value.trim() ? { ...scope(), text: text.value } : null,
);
const results = computed(() => (found.data ?? listed.data)?.results ?? []);
</script>

<template>
  <ScreenFrame title="Reference" fixed>
    <div class="columns">
      <div class="stack index">
        <div class="choices">
          <SelectField v-model="section" label="Section" :options="SECTIONS" />
          <MachineInHand />
        </div>
        <TextField v-model="text" label="Find in this section" type="search" maxlength="500" />
        <ErrorNotice :of="[listed, found]" />
        <nav class="results" data-keeps-place :aria-label="KIND_NAMES[section][1]">
          <RouterLink v-for="result in results" :key="result.id" :to="linkToResult(result)">
            {{ result.title }}<span class="muted small">{{ result.detail }}</span>
          </RouterLink>
          <p v-if="listed.isFresh && results.length === 0" class="muted none">
            Nothing here fits that model and those words.
          </p>
        </nav>
      </div>
      <div class="stack page">
        <template v-if="section === 'fault'">
          <FaultCodePage :code="id" />
          <FaultTables />
        </template>
        <RegisterPage v-else-if="section === 'register'" :address="id" />
        <ToolPage v-else-if="id && section === 'tool'" :id />
        <ChartPage v-else-if="id && section === 'chart'" :id />
        <TheoryPage v-else-if="id && section === 'theory'" :id />
        <ArticleCard v-else-if="id" :id :kind="section" />
        <EmptyState v-else :icon="BookOpen" title="Choose something on the left">
          Every item says which manual and page it comes from.
          <template #actions>
            <AppButton to="/reference/fault">Look up a fault code</AppButton>
            <AppButton to="/reference/register">Decode a probed byte</AppButton>
            <AppButton to="/reference/procedure">Procedures</AppButton>
            <AppButton to="/reference/tool">Calculators</AppButton>
          </template>
        </EmptyState>
      </div>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1;
  grid-template-columns: clamp(300px, 34%, 440px) minmax(0, 1fr);
  gap: 16px;
  min-height: 0;
}
.index {
  gap: 10px;
  min-height: 0;
  padding-bottom: 20px;
}
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
.choices > * {
  flex: 1 1 auto;
}
.results {
  flex: 1;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}
.results > a {
  display: grid;
  padding: 6px 12px;
  color: inherit;
  text-decoration: none;
  outline-offset: -2px;
  content-visibility: auto;
  contain-intrinsic-size: auto 40px;
}
.results > a:hover {
  background: var(--sunken);
}
.results > a[aria-current] {
  background: var(--accent-wash);
}
.none {
  padding: 12px;
}
.page {
  position: relative;
  padding-bottom: 20px;
  overflow-y: auto;
}
</style>
