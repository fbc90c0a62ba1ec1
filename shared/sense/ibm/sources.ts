import { manual, secondary } from '../../origin.ts';

export const mlm = (page: string) => manual(`3803/3420 MLM ${page}`);
export const SENSE_CHART = manual('IBM 3420 reference manual, status and sense chart');
export const HANDBOOK = manual('IBM System/360 field engineering handbook, 2803 pages');
export const EREP = secondary('IBM EREP for MVS 3.8, tape print tables');
export const MVS_RECOVERY = secondary('IBM MVS 3.8 tape error recovery routine');
export const recoveryPages = (part: string) => manual(`IBM 2400 series error recovery, ${part}`);
