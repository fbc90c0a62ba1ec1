import * as z from 'zod';
import type { Chart, Theory } from '../../reference/schema.ts';
import { sitePlanSchema, type SitePlan } from '../../workbench/site-plan.ts';
import { method } from '../method.ts';

export const workbench = {
  'workbench.chart': method({ id: z.string() }).returns<Chart>(),
  'workbench.theory': method({ id: z.string() }).returns<Theory>(),
  'workbench.plans': method({}).returns<{ plans: SitePlan[]; sites: string[] }>(),
  /** A site has one plan. A site that the logbook lacks is made. */
  'workbench.savePlan': method({ plan: sitePlanSchema }).returns<null>(),
};
