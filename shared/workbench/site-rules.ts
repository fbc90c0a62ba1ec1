/** Holds a site plan against the manual, and lists what to order for it. */
import { hex } from '../hex.ts';
import { countOf } from '../words.ts';
import {
  CHANNELS,
  MOST_UNIT_FEET,
  canAttach,
  feetAndMetres,
  mostChannelFeet,
  needsPowerFeature,
} from './installation.ts';
import type { PlannedControl, SitePlan } from './site-plan.ts';

export interface BrokenRule {
  page: string;
  sentence: string;
}

type Rule = [isBroken: boolean, page: string, sentence: string];

const shapeOf = ({ switching }: SitePlan) => ({
  controls: Number(switching.charAt(0)),
  addresses: Number(switching.slice(2)),
});
/** Units 0 to 7 hang on the first control, and 8 to F on the second. */
export const hostOf = (plan: SitePlan, address: number): number =>
  shapeOf(plan).addresses === 16 && address > 7 ? 1 : 0;

function controlRules(plan: SitePlan, control: PlannedControl, at: number): Rule[] {
  const { units, hertz, controls } = plan;
  const name = `Control ${at + 1}`;
  const has = (model: number) => units.some((unit) => unit.model === model);
  const fastest = [8, 6, 4].find(has) ?? 7;
  const powered = units.filter(({ address }) => hostOf(plan, address) === at);
  const [eights = 0, sevens = 0] = [8, 7].map(
    (model) => powered.filter((unit) => unit.model === model).length,
  );
  const most = mostChannelFeet(fastest, control.intervening, control.channel);
  const needsNrzi = units.some(
    ({ model, feature }) => feature === 'dual-density' && model % 2 === 1,
  );
  return [
    [
      !/^[0-9A-F]{2}$/i.test(control.address),
      '90-030',
      `${name} needs an address of two hex digits, such as 18 for 18X.`,
    ],
    [
      controls.some(
        (other, index) =>
          index < at && other.address.toUpperCase() === control.address.toUpperCase(),
      ),
      '54-005',
      `${name} has the same address as an earlier control.`,
    ],
    [
      control.model === 1 && [4, 6, 8].some(has),
      '90-000',
      `${name} is a 3803 Model 1, which cannot address a 3420 Model 4, 6 or 8.`,
    ],
    [
      needsNrzi && control.feature === 'basic',
      '40-004',
      `${name} needs the nine-track NRZI feature to use a dual density unit at 800 bpi.`,
    ],
    [
      units.some(({ feature }) => feature === 'seven-track') && control.feature !== 'seven-track',
      '40-004',
      `${name} needs the seven-track feature.`,
    ],
    [
      !canAttach(control.channel, fastest),
      '90-010',
      `${name}: a Model ${fastest} cannot be attached to a ${CHANNELS[control.channel].name} channel.`,
    ],
    [control.intervening > 7, '90-070', `${name}: a channel takes at most eight controls.`],
    [
      control.channelFeet > most,
      '90-070',
      `${name}: its channel cable may be ${feetAndMetres(most)} at most, and is ${feetAndMetres(control.channelFeet)}.`,
    ],
    [
      hertz === 60 &&
        !control.powerFeature &&
        needsPowerFeature(eights, sevens, powered.length - eights - sevens),
      '90-180',
      `${name} cannot power these units without feature SF9001 and a 100 A supply.`,
    ],
  ];
}

export function brokenRules(plan: SitePlan): BrokenRule[] {
  const { controls, addresses } = shapeOf(plan);
  const unitRules = plan.units.flatMap(({ address, model, feature, feet }, at): Rule[] => {
    const name = `Unit ${hex(address, 1)}`;
    const reach =
      feet +
      Math.max(
        0,
        ...plan.controls
          .filter((_, index) => index !== hostOf(plan, address))
          .map(({ switchFeet }) => switchFeet),
      );
    return [
      [
        plan.units.findIndex((other) => other.address === address) !== at,
        '54-005',
        `Two units have address ${hex(address, 1)}.`,
      ],
      [
        address >= addresses,
        '90-050',
        `${name} is beyond the addresses 0 to 7 of a ${plan.switching} subsystem.`,
      ],
      [
        feature === 'seven-track' && model % 2 === 0,
        '40-004',
        `${name}: a Model ${model} cannot have the seven-track feature.`,
      ],
      [
        reach > MOST_UNIT_FEET,
        '90-070',
        `${name} is ${feetAndMetres(reach)} of cable from the furthest control. The most is ${feetAndMetres(MOST_UNIT_FEET)}.`,
      ],
    ];
  });
  const rules: Rule[] = [
    [
      plan.controls.length !== controls,
      '90-050',
      `A ${plan.switching} subsystem has ${countOf(controls, 'control')}, and this has ${plan.controls.length}.`,
    ],
    ...plan.controls.flatMap((control, at) => controlRules(plan, control, at)),
    ...unitRules,
  ];
  return rules.filter(([isBroken]) => isBroken).map(([, page, sentence]) => ({ page, sentence }));
}

export interface OrderLine {
  item: string;
  partNumber: string;
  quantity: number;
}

/** 90-070, figure 1 and note 10. The cable groups between controls are by the two controls' numbers. */
const SWITCH_GROUPS: Record<string, number> = {
  '2 1': 136,
  '1 2': 137,
  '1 3': 138,
  '2 3': 139,
  '1 4': 140,
  '2 4': 141,
};

export function orderList(plan: SitePlan): OrderLine[] {
  const { units, controls, hertz } = plan;
  const line = (item: string, partNumber: string, quantity = 1): OrderLine => ({
    item,
    partNumber,
    quantity,
  });
  const hosts = shapeOf(plan).addresses === 16 ? [1, 2] : [1];
  return [
    ...controls.flatMap(({ twoChannel, channelFeet, intervening, isLast }, at) => {
      const [name, interfaces] = [`Control ${at + 1}`, twoChannel ? 2 : 1];
      const group = (host: number) =>
        SWITCH_GROUPS[
          host === 1 && at === 1 ? '2 1' : host === 2 && at === 0 ? '1 2' : `${host} ${at + 1}`
        ] ?? '';
      return [
        line(
          `${name}: bus and tag cables of equal length, ${intervening > 0 ? 'group 132' : `group 130 or 131, ${feetAndMetres(channelFeet)}`}`,
          '5353920',
          2 * interfaces,
        ),
        line(`${name}: EPO cable, group 134`, '5351178', interfaces),
        ...(isLast
          ? [
              line(`${name}: bus terminator`, '5440649', interfaces),
              line(`${name}: tag terminator (90-080 gives 5440650)`, '5808324', interfaces),
            ]
          : []),
        ...hosts
          .filter((host) => host !== at + 1)
          .map((host) =>
            line(`${name}: switch cables to control ${host}, group ${group(host)}`, '5466456', 2),
          ),
      ];
    }),
    ...units.flatMap(({ address, feet }) => [
      line(
        `Unit ${hex(address, 1)}: signal cable, group ${hertz === 60 ? 129 : 142}, ${feetAndMetres(feet)}`,
        '2281630',
      ),
      line(
        `Unit ${hex(address, 1)}: power cable, ${hertz} Hz`,
        hertz === 60 ? '2523073' : '2521595',
      ),
    ]),
  ];
}
