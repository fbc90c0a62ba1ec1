import { createRouter, createWebHashHistory } from 'vue-router';

/** It gets its routes at start-up, so that a screen can import it without a cycle. */
export const router = createRouter({ history: createWebHashHistory(), routes: [] });
