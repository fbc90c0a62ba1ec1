/** The figures of MLM 40-002, and for the 2401 its customary speeds. */

export interface UnitModel {
  ips: number;
  has6250: boolean;
  /** From rest to the first byte, at 1600 and at 6250. */
  accessMs: { read: [number, number]; write: [number, number] };
  rewindSeconds: number;
  loadSeconds: number;
}

const model = (
  ips: number,
  has6250: boolean,
  read: [number, number],
  write: [number, number],
): UnitModel => ({
  ips,
  has6250,
  accessMs: { read, write },
  rewindSeconds: ips === 200 ? 45 : 60,
  loadSeconds: ips === 200 ? 7 : 10,
});

/** The manuals to hand give no times for these, so they are in proportion to a 3420's. */
const model2401 = (ips: number): UnitModel => ({
  ...model(ips, false, [400 / ips, 0], [400 / ips, 0]),
  rewindSeconds: 90,
});

export const UNIT_MODELS = {
  '3420-3': model(75, false, [4, 0], [4, 0]),
  '3420-4': model(75, true, [4, 2.3], [3, 2.1]),
  '3420-5': model(125, false, [2.9, 0], [2.9, 0]),
  '3420-6': model(125, true, [2.6, 1.6], [2, 1.5]),
  '3420-7': model(200, false, [2, 0], [2, 0]),
  '3420-8': model(200, true, [1.65, 1.1], [1.28, 0.95]),
  '2401': model2401(75),
  '2401-1': model2401(37.5),
  '2401-2': model2401(75),
  '2401-3': model2401(112.5),
  '2401-4': model2401(37.5),
  '2401-5': model2401(75),
  '2401-6': model2401(112.5),
} satisfies Record<string, UnitModel>;
export type UnitModelId = keyof typeof UNIT_MODELS;

/** How much longer a rewind-unload takes than a rewind. */
export const UNLOAD_SECONDS = 6;
