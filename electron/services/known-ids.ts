import type { KnownIds } from '#shared/maps/checker.ts';
import { PLAN_TASKS } from '../content/index.ts';
import { CHECK_IDS } from '../simulator/check-ids.ts';

export const KNOWN_IDS: KnownIds = {
  checks: CHECK_IDS,
  tasks: new Set(PLAN_TASKS.map(({ id }) => id)),
};
