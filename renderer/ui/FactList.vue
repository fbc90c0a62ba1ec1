<template>
  <dl class="facts"><slot /></dl>
</template>

<style scoped>
.facts {
  display: grid;
  grid-template-columns: fit-content(34%) minmax(0, 1fr);
  gap: 6px 18px;
}
.facts :slotted(dt) {
  color: var(--muted);
}
</style>
