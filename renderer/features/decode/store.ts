import { promiseTimeout, useSessionStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { CaptureEvent, Finding } from '#shared/api/areas/decode.ts';
import { messageOf } from '#shared/problem.ts';
import type { Report } from '#shared/sense/report.ts';
import { keepDraft, loadDraft } from '../../app/drafts.ts';
import { complain } from '../../app/toasts.ts';
import { readCapture, type Capture, type DecodeInput } from './read-capture.ts';

const LONGEST_DRAFT = 1_000_000;
/** Long enough that half a byte is not complained of while it is being typed. */
const ERROR_DELAY_MS = 500;
const DRAFT = '/decode';
const BLANK: DecodeInput = {
  text: '',
  file: null,
  family: null,
  command: '',
  status: '',
  simulated: null,
};

const nameOf = ({ line, sense }: CaptureEvent) => `${line} ${sense}`;

export const useDecode = defineStore('decode', () => {
  const input = reactive({ ...BLANK });
  const isSimulated = computed(() => !input.file && input.text === input.simulated);
  /** What the input took the place of. */
  const earlier = shallowRef<DecodeInput | null>(null);
  const capture = shallowRef<Capture | null>(null);
  const selected = shallowRef<CaptureEvent | null>(null);
  const lastSelected = useSessionStorage('selected report', '');
  watch(selected, (event) => event && (lastSelected.value = nameOf(event)));
  /** The capture that others are compared with. It outlives the input that it came from. */
  const pinned = shallowRef<{ report: Report; finding: Finding } | null>(null);
  const [error, fraction] = [ref(''), ref<number | null>(null)];
  /** The selected report, with bits flipped by hand. */
  const edited = shallowRef<Report | null>(null);
  watch(selected, () => (edited.value = null), { flush: 'sync' });
  /** Whether the text was begun in another screen's box. */
  const isTyping = ref(false);
  let turn = 0;

  async function read(): Promise<void> {
    const mine = ++turn;
    const isCurrent = () => mine === turn;
    let [result, failure]: [Capture | null, string] = [null, ''];
    try {
      result = await readCapture(input, isCurrent, (now) => (fraction.value = now));
    } catch (problem) {
      failure = messageOf(problem);
      if (!input.file) await promiseTimeout(ERROR_DELAY_MS);
    }
    if (!isCurrent()) return;
    const { events = [] } = result ?? {};
    const before = lastSelected.value;
    selected.value =
      events.find((event) => nameOf(event) === before) ??
      events.find(({ fault }) => fault) ??
      events[0] ??
      null;
    [capture.value, error.value, fraction.value] = [result, failure, null];
  }

  watch(input, () => {
    keepDraft(DRAFT, '', {
      ...input,
      file: null,
      closed: input.file?.name,
      text: input.text.length > LONGEST_DRAFT ? '' : input.text,
    });
    return read();
  });

  void loadDraft<DecodeInput & { closed?: string }>(DRAFT).then((kept) => {
    if (!kept || turn > 0) return;
    const { closed, ...typed } = kept;
    Object.assign(input, typed);
    if (closed && typed.text)
      complain(`${closed} is no longer open. This is the text from before it.`);
  });

  function replaceInput(given: Partial<DecodeInput>): void {
    // What the simulator gave is still in its trace.
    if ((input.text || input.file) && !isSimulated.value) earlier.value = { ...input };
    Object.assign(input, BLANK, given.file ? { text: input.text } : {}, given);
  }

  function bringBack(): void {
    const wanted = earlier.value;
    earlier.value = null;
    if (wanted) replaceInput(wanted);
  }

  /** A file is closed, but pasted text stays. */
  function cancel(): void {
    turn++;
    [capture.value, selected.value, fraction.value, input.file] = [null, null, null, null];
  }

  return {
    input,
    isSimulated,
    earlier,
    capture,
    selected,
    edited,
    pinned,
    error,
    fraction,
    isTyping,
    replaceInput,
    bringBack,
    cancel,
  };
});
