import { expect, test } from 'vitest';
import {
  SWITCH_PACKS,
  SWITCH_PACK_IDS,
  allOn,
  settingsOf,
  withSetting,
} from '#shared/workbench/dip-switches.ts';

/** From 3.9 and tables 3-2 to 3-7: the packs, a setting, and the switches that are OFF for each value. */
const TABLES = [
  ['if-50 if-100 ifp-50 ifp-100', 'address', { 0: [], 1: [1], 2: [2], 3: [1, 2] }],
  ['if-50 if-100 ifp-50 ifp-100', 'mounting', { vertical: [], horizontal: [6] }],
  ['if-100', 'speed', { 50: [], '100/1': [3], '100/2': [4], '100/3': [3, 4] }],
  ['ifp-50 ifp-100', 'formatter', { 0: [], 1: [3] }],
  ['ifp-100', 'speedLines', { obeyed: [], ignored: [4] }],
  ['ifp-100', 'speed', { 50: [], '100/3': [5] }],
  ['cb-kea0 cp-kc39', 'address', { 0: [], 1: [9], 2: [10], 3: [9, 10] }],
  ['cb-kea0 cp-kc39', 'blockSize', { '8K': [], '16K': [5], '24K': [6], '32K': [5, 6] }],
  ['cb-kea0 cp-kc39', 'gcrOneTrack', { kept: [], retried: [8] }],
  [
    'cp-kc39',
    'dataRate',
    {
      1000: [],
      833: [1],
      714: [2],
      625: [1, 2],
      500: [7],
      313: [1, 7],
      200: [2, 7],
      76: [1, 2, 7],
    },
  ],
  ['cp-kc39', 'ramp', { '1-2': [], '4-6': [3], '8-12': [4], '12-18': [3, 4] }],
  ['cb-ke92 cp-kc47', 'writeRetries', { 5: [1], 10: [2], 15: [1, 2] }],
  ['cb-ke92 cp-kc47', 'readRetries', { 0: [], 5: [3], 10: [4], 15: [3, 4] }],
  ['cb-ke92 cp-kc47', 'syncMarks', { 1: [], 2: [5] }],
  ['cb-ke92 cp-kc47', 'earlyEot', { 4: [], 1: [6] }],
  ['cb-ke92 cp-kc47', 'mode', { buffered: [], 'long-record': [8] }],
  ['cp-kc47', 'formatter', { 0: [], 1: [9] }],
];

test.each(TABLES)('%s: %s to positions and back', (packs, key, values) => {
  for (const pack of packs.split(' '))
    for (const [value, off] of Object.entries(values)) {
      const length = pack.startsWith('if') ? 6 : 10;
      const positions = Array.from({ length }, (_, at) => Number(off.includes(at + 1))).join('');
      expect(withSetting(pack, allOn(pack), key, value)).toBe(positions);
      expect(settingsOf(pack, positions)[key]).toBe(value);
    }
});

test('both write retry switches ON is 5 retries, as in 3.9.2.2.1', () => {
  expect(settingsOf('cb-ke92', '0000000000').writeRetries).toBe('5');
});

test.each(SWITCH_PACK_IDS)('%s: a change of one setting leaves the others', (pack) => {
  const allOff = '1'.repeat(SWITCH_PACKS[pack].size);
  for (const { key, values } of SWITCH_PACKS[pack].settings)
    for (const value of values)
      expect(settingsOf(pack, withSetting(pack, allOff, key, value))).toEqual({
        ...settingsOf(pack, allOff),
        [key]: value,
      });
});

test('wrong positions and settings are refused with what is allowed', () => {
  expect(() => settingsOf('if-50', '00000')).toThrow('6 switches');
  expect(() => settingsOf('if-50', '00000x')).toThrow('0 for ON or 1 for OFF');
  expect(() => withSetting('if-50', '000000', 'speed', '50')).toThrow('address or mounting');
  expect(() => withSetting('cb-ke92', '0000000000', 'writeRetries', '0')).toThrow('5, 10 or 15');
});
