import { completeReport } from '#shared/capture/format.ts';
import { explain } from '#shared/sense/explain.ts';
import { layoutOf } from '#shared/sense/families.ts';
import { encode } from '#shared/sense/layout.ts';
import { digitsOf } from '#shared/sense/report.ts';

/** Made by hand from the layout: a Model 8, serial ending 2214, on control 512, with a read data check on tracks 3 and 7. */
export const DATA_CHECK = '08C211C000401D000008000000020008A6000100001A0000';
export const HERCULES_NOT_READY = '4022000000C003000000000000800100010000FFFF000000';

export const decoded = (sense, family = null, more = {}) =>
  explain(
    completeReport('', { line: 1, sense: sense.replaceAll(' ', ''), reporter: 'typed', ...more }),
    family,
  );

/** A ready Model 8 on a 3803-2, with these bits on as well. */
export const sense3420 = (...flags) =>
  digitsOf(
    encode(layoutOf('ibm-3420'), ['1.1', '9.4', ...flags], {
      modelCode: 13,
      unitSerial: 2214,
      controlSerial: 512,
    }),
    false,
  ).sense;

export const flagsOf = ({ flags }, kind) =>
  flags.filter((flag) => flag.kind === kind).map(({ at }) => at);
