<script setup lang="ts">
import { ListboxContent, ListboxFilter, ListboxItem, ListboxRoot } from 'reka-ui';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { KIND_NAMES, type SearchResult } from '#shared/reference/article.ts';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import { linkToResult } from './links.ts';
import { useQuery } from './use-query.ts';

const emit = defineEmits<{ close: [] }>();

const router = useRouter();
const text = ref('');
const search = useQuery('reference.search', () => ({ text: text.value }));
const results = computed(() => search.data?.results ?? []);
const listbox = useTemplateRef<{ highlightFirstItem: () => void }>('listbox');

watch(results, () => nextTick(() => listbox.value?.highlightFirstItem()));

async function open(result: SearchResult | undefined): Promise<void> {
  if (!result) return;
  emit('close');
  await router.push(linkToResult(result));
}

/** Enter pressed before the results have caught up means the first of those to come. */
async function openWhenFresh(event: KeyboardEvent): Promise<void> {
  if (search.isFresh) return;
  event.stopPropagation();
  await search.refresh();
  await open(results.value[0]);
}
</script>

<template>
  <AppDialog title="Search" bare @close="emit('close')">
    <ListboxRoot ref="listbox" highlight-on-hover @keydown.enter.capture="openWhenFresh">
      <ListboxFilter
        v-model="text"
        class="words"
        autofocus
        maxlength="500"
        aria-label="Search"
        placeholder="A code, a bit, a page, a part, a serial, a symptom"
      />
      <ListboxContent v-show="results.length > 0" class="results" aria-label="Results" tabindex="0">
        <ListboxItem
          v-for="result in results"
          :key="`${result.kind} ${result.id}`"
          class="result"
          :value="`${result.kind} ${result.id}`"
          @select="open(result)"
        >
          <span class="muted small">{{ KIND_NAMES[result.kind][0] }}</span>
          <span
            >{{ result.title }} <span class="muted small detail">{{ result.detail }}</span></span
          >
        </ListboxItem>
      </ListboxContent>
    </ListboxRoot>
    <AppNotice v-if="search.error" tone="error">{{ search.error }}</AppNotice>
    <p v-else-if="results.length === 0" class="muted hint">
      <template v-if="text.trim() && search.isFresh">Nothing holds all of those words.</template>
      <template v-else
        >Try <code>331</code>, <code>3.1</code>, <code>tach start</code>, <code>17-110</code> or
        <code>2524998</code>.</template
      >
    </p>
  </AppDialog>
</template>

<style scoped>
.words {
  width: 100%;
  padding: 14px 16px;
  border: 0;
  border-bottom: 1px solid var(--line);
  border-radius: 0;
  font-size: var(--text-large);
  outline: none;
}
.results {
  max-height: 56vh;
  padding: 6px;
  overflow-y: auto;
}
.result {
  display: grid;
  grid-template-columns: 84px 1fr;
  align-items: baseline;
  padding: 7px 10px;
  border-radius: var(--radius);
  cursor: pointer;
}
.result[data-highlighted] {
  background: var(--accent-wash);
}
.detail {
  display: block;
}
.hint {
  padding: 14px 16px;
}
</style>
