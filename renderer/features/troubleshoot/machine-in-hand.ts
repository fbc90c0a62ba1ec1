import { useSessionStorage } from '@vueuse/core';

/** The model that lists are narrowed to. Empty for any. */
export const machineInHand = useSessionStorage('machine-in-hand', '');
