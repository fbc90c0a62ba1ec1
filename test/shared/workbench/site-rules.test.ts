import { expect, test } from 'vitest';
import { newControl, sitePlanSchema } from '#shared/workbench/site-plan.ts';
import { brokenRules, orderList } from '#shared/workbench/site-rules.ts';

const unit = (address, model, more = {}) => ({
  address,
  model,
  feature: 'none',
  feet: 20,
  ...more,
});
const eights = (count, first = 0) => Array.from({ length: count }, (_, at) => unit(first + at, 8));
const controls = (...changes) => changes.map((change, at) => ({ ...newControl(at), ...change }));
const plan = (more = {}) =>
  sitePlanSchema.parse({
    site: 'Leeds',
    hertz: 60,
    switching: '1x8',
    controls: controls({}),
    units: [unit(0, 6), unit(1, 7)],
    ...more,
  });

test.each([
  ['a plain subsystem', {}],
  ['a cable at its limit', { controls: controls({ intervening: 2, channelFeet: 170 }) }],
  ['a unit at its limit', { units: [unit(0, 6, { feet: 120 })] }],
  ['6250 and 1600 on a basic control', { units: [unit(0, 6, { feature: 'dual-density' })] }],
  [
    'both NRZI units on a seven-track control',
    {
      controls: controls({ feature: 'seven-track' }),
      units: [unit(0, 5, { feature: 'dual-density' }), unit(1, 7, { feature: 'seven-track' })],
    },
  ],
  ['eight Model 8s with SF9001', { controls: controls({ powerFeature: true }), units: eights(8) }],
  ['eight Model 8s at 50 Hz', { hertz: 50, units: eights(8) }],
  [
    'six Model 8s on each of two controls',
    { switching: '2x16', controls: controls({}, {}), units: [...eights(6), ...eights(6, 8)] },
  ],
])('%s breaks no rule', (_, more) => {
  expect(brokenRules(plan(more))).toEqual([]);
});

test.each([
  ['90-050', 'has 2 controls', { switching: '2x8' }],
  ['90-050', 'Unit 8 is beyond', { units: [unit(8, 6)] }],
  ['90-030', 'two hex digits', { controls: controls({ address: '1G' }) }],
  [
    '54-005',
    'same address',
    { switching: '2x8', controls: controls({ address: '3b' }, { address: '3B' }) },
  ],
  ['54-005', 'Two units have address 1', { units: [unit(1, 6), unit(1, 7)] }],
  ['90-000', '3803 Model 1', { controls: controls({ model: 1 }) }],
  ['40-004', 'nine-track NRZI', { units: [unit(0, 5, { feature: 'dual-density' })] }],
  ['40-004', 'needs the seven-track', { units: [unit(0, 5, { feature: 'seven-track' })] }],
  [
    '40-004',
    'Model 6 cannot have',
    {
      controls: controls({ feature: 'seven-track' }),
      units: [unit(0, 6, { feature: 'seven-track' })],
    },
  ],
  ['90-010', '360/50', { controls: controls({ channel: '360-50' }) }],
  ['90-070', 'eight controls', { controls: controls({ intervening: 8 }) }],
  ['90-070', '170 ft', { controls: controls({ intervening: 2, channelFeet: 171 }) }],
  [
    '90-070',
    '72 ft',
    { controls: controls({ channel: '2860', channelFeet: 73 }), units: eights(1) },
  ],
  [
    '90-070',
    '121 ft',
    {
      switching: '2x8',
      controls: controls({}, { switchFeet: 60 }),
      units: [unit(0, 6, { feet: 61 })],
    },
  ],
  ['90-180', 'SF9001', { units: eights(7) }],
])('%s is named, with "%s"', (page, words, more) => {
  expect(brokenRules(plan(more))).toEqual([{ page, sentence: expect.stringContaining(words) }]);
});

function totals(more) {
  const counts = {};
  for (const { partNumber, quantity } of orderList(plan(more)))
    counts[partNumber] = (counts[partNumber] ?? 0) + quantity;
  return counts;
}

test('the order has the parts of 90-070, figure 1 and note 10', () => {
  expect(totals()).toEqual({
    5353920: 2,
    5351178: 1,
    5440649: 1,
    5808324: 1,
    2281630: 2,
    2523073: 2,
  });
});

test('the order follows the mains, the second channel and the place on the channel', () => {
  expect(totals({ hertz: 50, controls: controls({ twoChannel: true, isLast: false }) })).toEqual({
    5353920: 4,
    5351178: 2,
    2281630: 2,
    2521595: 2,
  });
});

test('a 4x16 subsystem takes each of the cable groups 136 to 141 once', () => {
  const lines = orderList(plan({ switching: '4x16', controls: controls({}, {}, {}, {}) })).filter(
    ({ partNumber }) => partNumber === '5466456',
  );
  expect(lines.map(({ item }) => item.slice(-3)).sort()).toEqual([
    '136',
    '137',
    '138',
    '139',
    '140',
    '141',
  ]);
  expect(lines.every(({ quantity }) => quantity === 2)).toBe(true);
});
