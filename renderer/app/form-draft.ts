/** A form in a dialog. Its address says that it is open, so that Today can lead back to its draft. */
import { computed, reactive, ref, watch, type Ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { discardDraft, keepDraft, loadDraft } from './drafts.ts';
import { plain } from './host.ts';
import { tell } from './toasts.ts';

/** `open` is the name of the screen's form that is open, or empty. */
export function useOpenForm() {
  const [route, router] = [useRoute(), useRouter()];
  const { path } = route;
  async function show(name: string | undefined): Promise<void> {
    if (route.path === path) await router.replace({ query: { ...route.query, form: name } });
  }
  return { open: computed(() => String(route.query.form ?? '')), show };
}

/** Its functions work even after a save has taken the dialog off the screen. */
export interface FormDraft {
  /** Whether the form began with what was typed before. */
  isRestored: Ref<boolean>;
  /** Closes the form, and keeps the draft. */
  setAside: () => Promise<void>;
  /** Closes the form, and discards the draft. */
  finish: () => Promise<void>;
}

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

function differences<Form extends object>(form: Form, from: Form): Partial<Form> {
  const changed = Object.entries(form).filter(
    ([field, value]) => !isSame(value, from[field as keyof Form]),
  );
  return plain(Object.fromEntries(changed)) as Partial<Form>;
}

/**
 * `saved` gives the form as the logbook has it. Fields that the user has not changed follow that, and
 * are not in the draft, so saving undoes nobody's other work. `screen` is the address under the dialog.
 */
export function useFormDraft<Form extends object>(
  screen: string,
  titleOf: (form: Form) => string,
  saved: () => Form,
): { form: Form; draft: FormDraft } {
  const { open, show } = useOpenForm();
  const key = `${screen}${screen.includes('?') ? '&' : '?'}form=${encodeURIComponent(open.value)}`;
  const form = reactive(plain(saved())) as Form;
  const isRestored = ref(false);
  let changes: Partial<Form> = {};
  const hasChanges = () => Object.keys(changes).length > 0;

  watch(saved, (now) => Object.assign(form, plain(now), plain(changes)));
  const stopKeeping = watch(form, () => {
    const latest = differences(form, saved());
    if (isSame(latest, changes)) return;
    changes = latest;
    if (hasChanges()) keepDraft(key, titleOf(form), changes);
    else void discardDraft(key);
  });
  void loadDraft<Partial<Form>>(key).then((kept) => {
    if (!kept || hasChanges()) return;
    changes = kept;
    Object.assign(form, plain(kept));
    isRestored.value = true;
  });

  async function setAside(): Promise<void> {
    if (hasChanges()) tell('Not saved yet. What you typed is kept under Unfinished, on Today.');
    await show(undefined);
  }

  async function finish(): Promise<void> {
    stopKeeping();
    changes = {};
    await discardDraft(key);
    await show(undefined);
  }
  return { form, draft: { isRestored, setAside, finish } };
}
