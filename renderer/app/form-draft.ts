/** A form in a dialog. Its address says that it is open, so that Today can lead back to its draft. */
import { computed, reactive, ref, watch, type Ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { discardDraft, keepDraft, loadDraft } from './drafts.ts';

/** `open` is the name of the screen's form that is open, or empty. */
export function useOpenForm() {
  const [route, router] = [useRoute(), useRouter()];
  const show = (name?: string) => router.replace({ query: { ...route.query, form: name } });
  return { open: computed(() => String(route.query.form ?? '')), show, close: () => show() };
}

export interface FormDraft {
  /** Whether the form began with what was typed before. */
  isRestored: Ref<boolean>;
  isKept: Ref<boolean>;
  discard: () => Promise<void>;
}

/**
 * Only the fields that were changed are kept, so a draft that is taken up later undoes nothing that
 * was saved in the meantime. `screen` is the address of the screen that the form opens over.
 */
export function useFormDraft<Form extends object>(
  screen: string,
  titleOf: (form: Form) => string,
  fresh: Form,
): { form: Form; draft: FormDraft } {
  const name = encodeURIComponent(useOpenForm().open.value);
  const key = `${screen}${screen.includes('?') ? '&' : '?'}form=${name}`;
  const atFirst = new Map(
    Object.entries(fresh).map(([field, value]) => [field, JSON.stringify(value)]),
  );
  const form = reactive(fresh) as Form;
  const [isRestored, isKept] = [ref(false), ref(false)];

  const stopKeeping = watch(form, () => {
    const changes = Object.entries(form).filter(
      ([field, value]) => JSON.stringify(value) !== atFirst.get(field),
    );
    isKept.value = changes.length > 0;
    if (isKept.value) keepDraft(key, titleOf(form), Object.fromEntries(changes));
    else void discardDraft(key);
  });
  void loadDraft<Partial<Form>>(key).then((kept) => {
    isRestored.value = kept !== null && !isKept.value;
    if (isRestored.value) Object.assign(form, kept);
  });

  async function discard(): Promise<void> {
    stopKeeping();
    isKept.value = false;
    await discardDraft(key);
  }
  return { form, draft: { isRestored, isKept, discard } };
}
