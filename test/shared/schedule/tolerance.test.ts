import { expect, test } from 'vitest';
import { isWithin } from '#shared/schedule/tolerance.ts';

test('ripple is judged by its size, so a minus sign cannot pass a bad reading (MLM 90-180)', () => {
  const ripple = { unit: 'mV', max: 24 };
  expect([24, -24, 90, -90].map((value) => isWithin(ripple, value))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
