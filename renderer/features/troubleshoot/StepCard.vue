<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue';
import { useRoute } from 'vue-router';
import type { Prompt } from '#shared/maps/prompt.ts';
import type { Visit } from '#shared/maps/walker.ts';
import { typedNumber } from '#shared/schedule/tolerance.ts';
import { useKept } from '../../app/kept.ts';
import { usePlainKeys } from '../../app/keys.ts';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';
import AppNotice from '../../ui/AppNotice.vue';
import PageList from '../../ui/PageList.vue';
import PlainText from '../../ui/PlainText.vue';
import ReadingField from '../../ui/ReadingField.vue';
import SafetyNotices from '../../ui/SafetyNotices.vue';

const { prompt, earlier, taken } = defineProps<{
  prompt: Prompt;
  machine: string | null;
  earlier: Visit | null;
  /** The title of the MAP or procedure that the step is in, if the run's own has called it. */
  within?: string | undefined;
  /** The reading that the step asks for, if it has been taken already. */
  taken?: string | undefined;
}>();
const emit = defineEmits<{ answer: [value: string]; keep: [] }>();

/** A reading that is typed but not recorded outlasts a look at another screen. */
const unrecorded = useKept<string | null>(`${useRoute().path} ${prompt.step}`, null);
const typed = computed({
  get: () =>
    unrecorded.value ??
    (earlier && typedNumber(earlier.value) !== null ? earlier.value : (taken ?? '')),
  set: (text) => (unrecorded.value = text),
});
const reading = computed(() => typedNumber(typed.value));

const [heading, form] = [
  useTemplateRef<HTMLElement>('heading'),
  useTemplateRef<HTMLElement>('form'),
];
onMounted(() => {
  const input = form.value?.querySelector('input');
  (input ?? heading.value)?.focus();
  input?.select();
});

function answer(value: string): void {
  unrecorded.value = null;
  emit('answer', value);
}

function press(key: string): boolean {
  const choice = prompt.choices.find((candidate) => candidate.key === key);
  if (choice) answer(choice.value);
  return choice !== undefined;
}

usePlainKeys(press);
</script>

<template>
  <AppCard class="step" aria-label="This step">
    <AppNotice v-if="earlier" tone="info">
      {{ earlier.fromCapture ? 'The sense data answered' : 'You answered' }} “{{ earlier.label }}”.
      Another answer drops the steps after this one.
      <template #action><AppButton look="quiet" @click="emit('keep')">Keep it</AppButton></template>
    </AppNotice>
    <p v-if="within" class="muted">Now in: {{ within }}</p>
    <SafetyNotices :of="prompt" />
    <h2 ref="heading" tabindex="-1">{{ prompt.title }}</h2>
    <PlainText v-if="prompt.text" class="words" :text="prompt.text" />
    <p v-if="prompt.retest" class="words"><strong>Then retest.</strong> {{ prompt.retest }}</p>
    <PageList :pages="prompt.pages ?? []" :machine />
    <form
      v-if="prompt.tolerance"
      id="reading"
      ref="form"
      data-numbers-only
      @submit.prevent="reading !== null && answer(String(reading))"
    >
      <ReadingField v-model="typed" :tolerance="prompt.tolerance" :machine />
      <p v-if="taken && typed === taken" class="muted small">
        This is your reading from the PM checklist.
      </p>
    </form>
    <div class="answers" :class="{ listed: prompt.choices[0]?.key === '1' }">
      <AppButton
        v-if="prompt.tolerance"
        large
        look="primary"
        type="submit"
        form="reading"
        shortcut="Enter"
        :disabled="reading === null"
        >Record it</AppButton
      >
      <AppButton
        v-for="{ value, label, key } in prompt.choices"
        :key="value"
        large
        :look="value === 'done' ? 'primary' : key === 'U' ? 'quiet' : 'plain'"
        :shortcut="key"
        @click="answer(value)"
      >
        {{ label }}
      </AppButton>
    </div>
  </AppCard>
</template>

<style scoped>
section.step {
  gap: 14px;
  padding: 22px 24px;
}
h2 {
  font-size: 24px;
  font-weight: 500;
  line-height: 1.25;
}
.words {
  max-width: 70ch;
  font-size: 16px;
}
.answers {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
  margin-top: 4px;
}
.answers > * {
  min-width: 140px;
}
.listed {
  flex-direction: column;
}
</style>
