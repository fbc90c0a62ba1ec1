import { manual } from '../../origin.ts';

export const stk = (section: string) => manual(`292X manual ${section}`);
