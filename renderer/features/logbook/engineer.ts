import { useLocalStorage } from '@vueuse/core';

/** Whoever made the last entry on this laptop will probably make the next. */
export const lastEngineer = useLocalStorage('engineer', '');
