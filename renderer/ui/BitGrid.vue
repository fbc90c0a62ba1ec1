<script setup lang="ts">
import { computed, ref } from 'vue';
import { hex } from '#shared/hex.ts';
import { fieldAt, flagAt, isOn, placesOf, type Layout, type Words } from '#shared/sense/layout.ts';

/** Bytes as rows of bits that can be flipped. It is one stop for Tab; the arrow keys move within it. */
const {
  layout,
  words,
  nineBit,
  errors,
  other = null,
} = defineProps<{
  layout: Layout;
  words: Words;
  nineBit: boolean;
  /** The places to show as faults. */
  errors: readonly string[];
  /** Bytes to mark the differences from. */
  other?: Words | null;
}>();
const emit = defineEmits<{ flip: [at: string]; point: [at: string] }>();

const bytes = computed(() =>
  words.slice(0, layout.length).map((word, byte) => ({
    digits: hex(word, nineBit ? 3 : 2),
    bits: [...(nineBit ? [`${byte}.P`] : []), ...placesOf(layout, byte)].map((at) => {
      const on = isOn(layout, words, at);
      const differs = other !== null && byte < other.length && isOn(layout, other, at) !== on;
      return {
        at,
        on,
        differs,
        name: (flagAt(layout, at) ?? fieldAt(layout, at))?.name ?? 'Not defined',
      };
    }),
  })),
);

const focused = ref('');
const tabStop = computed(() =>
  parseInt(focused.value) < bytes.value.length ? focused.value : bytes.value[0]?.bits[0]?.at,
);

function move(event: KeyboardEvent): void {
  const width = nineBit ? 9 : 8;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
  if (!step || !(event.currentTarget instanceof Element)) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  buttons[buttons.findIndex((button) => button === event.target) + step]?.focus();
}
</script>

<template>
  <div class="grid mono" role="group" aria-label="Sense bits" @keydown="move">
    <div v-for="({ digits, bits }, byte) in bytes" :key="byte" class="byte">
      <span class="muted number">{{ byte }}</span>
      <button
        v-for="{ at, on, differs, name } in bits"
        :key="at"
        type="button"
        :class="{ on, differs, error: errors.includes(at) }"
        :tabindex="at === tabStop ? 0 : -1"
        :aria-pressed="on"
        :aria-label="`${at} ${name}`"
        @click="emit('flip', at)"
        @focus="emit('point', (focused = at))"
        @pointerenter="emit('point', at)"
      >
        {{ at.slice(-1) }}
      </button>
      <span class="digits">{{ digits }}</span>
    </div>
  </div>
</template>

<style scoped>
.grid {
  columns: 236px;
  column-gap: 10px;
  font-size: var(--text-small);
}
.byte {
  display: flex;
  gap: 2px;
  align-items: center;
  padding: 2px 0;
  break-inside: avoid;
}
.number {
  width: 22px;
  padding-right: 4px;
  text-align: right;
}
.digits {
  padding-left: 5px;
  font-weight: 500;
}
button {
  width: 21px;
  height: 22px;
  padding: 0;
  border: 0;
  border-radius: 3px;
  background: var(--sunken);
  color: var(--muted);
}
button:hover {
  box-shadow: inset 0 0 0 1px var(--text);
}
.on {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 500;
}
.on.error {
  border-radius: 50%;
  background: var(--fault);
}
.differs {
  outline: 2px dashed var(--text);
  outline-offset: -1px;
}
</style>
