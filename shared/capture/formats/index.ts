import type { CaptureFormat } from '../format.ts';
import { BARE_HEX } from './bare-hex.ts';
import { EREP_DETAIL } from './erep-detail.ts';
import { EREP_SUMMARY } from './erep-summary.ts';
import { HERCULES_3, HERCULES_4 } from './hercules.ts';
import { IOS000I } from './ios000i.ts';
import { DOS_VS, LABELLED, VM_370 } from './keyword.ts';
import { MVS } from './mvs.ts';
import { SIMH } from './simh.ts';
import { Z_VM } from './z-vm.ts';

/** A line goes to the first format whose trigger it holds, so the loosest triggers come last. */
export const FORMATS: readonly CaptureFormat[] = [
  MVS,
  IOS000I,
  HERCULES_4,
  HERCULES_3,
  Z_VM,
  VM_370,
  DOS_VS,
  SIMH,
  EREP_DETAIL,
  EREP_SUMMARY,
  LABELLED,
  BARE_HEX,
];
