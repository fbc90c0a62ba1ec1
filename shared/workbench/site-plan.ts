/** The configuration worksheet of MLM 90-040. */
import * as z from 'zod';
import { CHANNEL_IDS } from './installation.ts';

export const SWITCHING = ['1x8', '2x8', '3x8', '4x8', '2x16', '3x16', '4x16'] as const;
export const UNIT_FEATURES = ['none', 'dual-density', 'seven-track'] as const;
export const CONTROL_FEATURES = ['basic', 'nine-track-nrzi', 'seven-track'] as const;

const feet = z.number().min(0).max(2000);
const short = z.string().trim().max(100);

export const sitePlanSchema = z.object({
  site: short.min(1, 'is empty'),
  hertz: z.literal([50, 60]),
  switching: z.enum(SWITCHING),
  controls: z
    .array(
      z.object({
        serial: short,
        model: z.literal([1, 2]),
        /** The channel and control digits of its first address, as "18". */
        address: short,
        selectOut: z.enum(['high', 'low']),
        feature: z.enum(CONTROL_FEATURES),
        twoChannel: z.boolean(),
        powerFeature: z.boolean(),
        channel: z.enum(CHANNEL_IDS),
        channelFeet: feet,
        intervening: z.int().min(0).max(99),
        isLast: z.boolean(),
        /** To the furthest control that has units of its own. */
        switchFeet: feet,
      }),
    )
    .min(1)
    .max(4),
  units: z
    .array(
      z.object({
        address: z.int().min(0).max(15),
        model: z.int().min(3).max(8),
        feature: z.enum(UNIT_FEATURES),
        feet,
      }),
    )
    .max(16),
});
export type SitePlan = z.infer<typeof sitePlanSchema>;
export type PlannedControl = SitePlan['controls'][number];

export const newControl = (at: number): PlannedControl => ({
  serial: '',
  model: 2,
  address: `${at + 1}8`,
  selectOut: 'high',
  feature: 'basic',
  twoChannel: false,
  powerFeature: false,
  channel: '2880',
  channelFeet: 50,
  intervening: 0,
  isLast: true,
  switchFeet: at === 0 ? 0 : 30,
});

/** The rest of a simulator's `machine` line. */
export function machineLine(
  [first, ...more]: readonly string[],
  switching: string,
  twoChannel: boolean,
  control: string,
): string {
  const others = more.map((unit) => unit.replace(' ', '/')).join(',');
  return [
    first,
    twoChannel && 'two-channel',
    switching !== '1x8' && `switch=${switching}`,
    others && `more=${others}`,
    control && `control=${control}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const machineLineOf = ({ units, switching, controls: [control] }: SitePlan): string =>
  machineLine(
    units
      .toSorted((one, other) => one.address - other.address)
      .map(({ model, feature }) => `3420-${model}${feature === 'none' ? '' : ` ${feature}`}`),
    switching,
    control?.twoChannel ?? false,
    control?.feature ?? '',
  );
