<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MONTH_NAMES, addDays, addMonths, dayInWords, type Day } from '#shared/schedule/days.ts';
import { HORIZON_DAYS, type Appointment } from '#shared/schedule/visits.ts';
import AppButton from '../../ui/AppButton.vue';
import AppCard from '../../ui/AppCard.vue';

const { visits, today } = defineProps<{ visits: Appointment[]; today: Day }>();
const chosen = defineModel<Day>({ required: true });

const WEEKDAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];

const first = ref(`${(chosen.value || today).slice(0, 8)}01`);
const byDay = computed(() => Map.groupBy(visits, ({ date }) => date));

/** Weeks from Monday, with null for the days of other months. */
const cells = computed(() => {
  const lead = (new Date(first.value).getUTCDay() + 6) % 7;
  return Array.from({ length: lead + 31 }, (_, index) => addDays(first.value, index - lead)).map(
    (day) => (day.startsWith(first.value.slice(0, 7)) ? day : null),
  );
});
</script>

<template>
  <AppCard :title="`${MONTH_NAMES[+first.slice(5, 7) - 1]} ${first.slice(0, 4)}`">
    <template #actions>
      <AppButton
        look="quiet"
        :icon="ChevronLeft"
        label="Month before"
        :disabled="first <= today"
        @click="first = addMonths(first, -1)"
      />
      <AppButton
        look="quiet"
        :icon="ChevronRight"
        label="Month after"
        :disabled="addMonths(first, 1) > addDays(today, HORIZON_DAYS)"
        @click="first = addMonths(first, 1)"
      />
    </template>
    <div class="month small">
      <span v-for="name in WEEKDAYS" :key="name" class="muted">{{ name }}</span>
      <template v-for="(day, index) in cells" :key="index">
        <button
          v-if="day && byDay.has(day)"
          type="button"
          :class="{ today: day === today }"
          :aria-pressed="day === chosen"
          :aria-label="`${dayInWords(day)}: ${byDay
            .get(day)
            ?.map(({ site }) => site || 'no site')
            .join(', ')}`"
          @click="chosen = day === chosen ? '' : day"
        >
          {{ +day.slice(8) }}
        </button>
        <span v-else :class="{ today: day === today, muted: day !== today }">{{
          day && +day.slice(8)
        }}</span>
      </template>
    </div>
  </AppCard>
</template>

<style scoped>
.month {
  display: grid;
  grid-template-columns: repeat(7, 1fr);
  gap: 2px;
  line-height: 26px;
  text-align: center;
}
button {
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
button[aria-pressed='true'] {
  outline: 2px solid var(--text);
}
.today {
  font-weight: 600;
  text-decoration: underline;
}
</style>
