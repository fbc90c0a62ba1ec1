import type { Family } from './family.ts';
import { IBM_2400, IBM_2415_MODEL_20 } from './ibm/2400.ts';
import { IBM_3420 } from './ibm/3420.ts';
import type { Layout } from './layout.ts';
import type { FamilyId } from './report.ts';
import {
  PERTEC_CONTROLLER,
  PERTEC_EXTENDED,
  PERTEC_SENSE,
} from './storagetek/industry-interface.ts';
import { STK_DSB, STK_MUX } from './storagetek/stk-interface.ts';

export const FAMILIES: Record<FamilyId, Family> = {
  'ibm-3420': IBM_3420,
  'ibm-2400': IBM_2400,
  'ibm-2415-model20': IBM_2415_MODEL_20,
  'stk-mux': STK_MUX,
  'stk-dsb': STK_DSB,
  'pertec-sense': PERTEC_SENSE,
  'pertec-controller': PERTEC_CONTROLLER,
  'pertec-extended': PERTEC_EXTENDED,
};

/** A family's full layout, before any bytes have picked a variant of it. */
export const layoutOf = (family: FamilyId): Layout => FAMILIES[family].layoutFor([], null);
