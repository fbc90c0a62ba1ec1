/** The installation rules of MLM section 90. */

/** 90-180: for each count of Model 8s, the most Model 7s and others that one 3803 can power beside them. */
const POWER_TABLE: Record<number, [model7: number, other: number][]> = {
  6: [[0, 0]],
  5: [
    [1, 0],
    [0, 2],
  ],
  4: [
    [2, 1],
    [1, 2],
    [0, 3],
  ],
  3: [
    [4, 0],
    [3, 1],
    [2, 2],
    [1, 4],
    [0, 5],
  ],
  2: [
    [5, 0],
    [4, 2],
    [3, 3],
    [2, 4],
    [1, 5],
    [0, 6],
  ],
};
export const MOST_UNITS_A_CONTROL = 8;

export const needsPowerFeature = (model8: number, model7: number, other: number): boolean =>
  model8 > 1 &&
  !POWER_TABLE[model8]?.some(([most7, mostOther]) => model7 <= most7 && other <= mostOther);

/** 90-070, figure 2: the longest cable to a control with a Model 8. */
export const CHANNELS = {
  '2860': { name: '2860 selector', model8Feet: 72 },
  '2880': { name: '2880 block multiplexer', model8Feet: 119 },
  '135': { name: '370/135 selector', model8Feet: 72 },
  '145': { name: '370/145 selector', model8Feet: 119 },
  '155': { name: '370/155 or 158 block multiplexer', model8Feet: 103 },
  '360-50': { name: '360/50 selector', model8Feet: null },
  '4331': { name: '4331 byte multiplexer', model8Feet: null },
  other: { name: 'Another block multiplexer', model8Feet: 119 },
} as const;
export type ChannelId = keyof typeof CHANNELS;
export const CHANNEL_IDS = Object.keys(CHANNELS) as ChannelId[];

/** 90-010 and 90-070: the 360/50 and the 4331 cannot keep up with a Model 6 or 8. */
export const canAttach = (channel: ChannelId, model: number): boolean =>
  CHANNELS[channel].model8Feet !== null || (model !== 6 && model !== 8);

/** 90-070, note 1 and figure 2. */
export function mostChannelFeet(
  model: number,
  intervening: number,
  channel: ChannelId | null,
): number {
  const byChannel =
    channel && model === 8
      ? CHANNELS[channel].model8Feet
      : channel === '4331' && model === 4
        ? 103
        : null;
  return Math.min(
    200 - intervening * (model === 8 ? 20 : model === 6 ? 15 : 0),
    byChannel ?? Infinity,
  );
}

/** 90-070, note 4: from a unit to the most remote control. */
export const MOST_UNIT_FEET = 120;

export const feetAndMetres = (feet: number): string =>
  `${feet} ft (${(feet * 0.3048).toFixed(1)} m)`;
export const inchesAndMm = (inches: number): string =>
  `${Number(inches.toFixed(3))} in (${Number((inches * 25.4).toFixed(1))} mm)`;
