/** Unfinished work saves itself at every change. It is held here until it is written, so a full disk loses nothing on screen. */
import { ref, watch, type Ref } from 'vue';
import { call } from './host.ts';
import { complain } from './toasts.ts';

const held = new Map<string, { title: string; json: string } | null>();
const saving = new Map<string, Promise<void>>();

/** One write at a time for each draft, and always of its latest state. */
function flush(key: string): Promise<void> {
  const write = async () => {
    try {
      for (let written; written !== held.get(key);) {
        written = held.get(key);
        await (written ? call('drafts.put', { key, ...written }) : call('drafts.discard', { key }));
      }
      // From here on the disk is the truth, since another tab may change it.
      held.delete(key);
    } catch (error) {
      complain(error);
    }
    saving.delete(key);
  };
  const running = saving.get(key) ?? write();
  saving.set(key, running);
  return running;
}

export function keepDraft(key: string, title: string, value: unknown): void {
  held.set(key, { title, json: JSON.stringify(value) });
  void flush(key);
}

export function discardDraft(key: string): Promise<void> {
  held.set(key, null);
  return flush(key);
}

/** For a save that discards the drafts in its own transaction: no write of them may land after it. */
export async function finishingDrafts<Result>(
  keys: string[],
  save: () => Promise<Result>,
): Promise<Result> {
  await Promise.all(saving.values());
  const result = await save();
  await Promise.all(keys.map(discardDraft));
  return result;
}

export async function listDrafts() {
  await Promise.all(saving.values());
  return (await call('drafts.list', {})).drafts;
}

export async function loadDraft<Value>(key: string): Promise<Value | null> {
  const json = held.has(key)
    ? held.get(key)?.json
    : (await call('drafts.get', { key }).catch(() => null))?.json;
  return json ? (JSON.parse(json) as Value) : null;
}

/** `draft` is null until it has loaded, and stays so if there is neither a draft nor a fresh value. */
export function useDraft<Value>(
  key: string,
  titleOf: (value: Value) => string,
  fresh: () => Value | null | Promise<Value | null> = () => null,
) {
  const draft = ref(null) as Ref<Value | null>;
  const isLoaded = ref(false);
  watch(
    draft,
    (value, before) => {
      if (value && before) keepDraft(key, titleOf(value), value);
    },
    { deep: 4 },
  );
  void loadDraft<Value>(key)
    .then(async (kept) => (draft.value = kept ?? (await fresh())))
    .catch(complain)
    .finally(() => (isLoaded.value = true));
  return { draft, isLoaded };
}
