import { expect, test } from 'vitest';
import { sampleText } from '../support/samples.ts';
import { simulate } from '../support/simulator.ts';

const rows = sampleText('hercules/results.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** Where a real subsystem does otherwise, by scenario and step. */
const OTHERWISE = {
  '12 4': [
    'MLM 80-000: with nothing more to read, the tape runs off the reel, so the unit is not ready either',
    { sense0: '50' },
  ],
  '20 1': [
    'MLM 40-004: a tape with no ID burst is NRZI, which a Model 8 is not capable of',
    { sense0: '00' },
  ],
  '21 1': [
    'An image that is cut off inside its first block holds no block, so this is a blank tape too',
    { sense0: '00' },
  ],
  '22 5': [
    'MLM 40-005: a real reel has feet of tape beyond the marker, not a few thousand bytes',
    { check: false, exception: true, length: false, residual: 0, sense0: '00' },
  ],
  '23 1': ['MLM 40-006: Request TIE is valid', { check: false, residual: 0, sense0: '00' }],
  '23 2': ['MLM 40-006: Loop Write to Read is valid', { check: false, residual: 0, sense0: '00' }],
  '23 3': ['MLM 40-008: Diagnostic Mode Set is valid', { check: false, sense0: '00' }],
  '23 4': ['MLM 40-006: Set Diagnose is valid', { check: false, residual: 0, sense0: '00' }],
  '24 2': ['MLM 40-006: Sense Reserve needs the two-channel switch', { check: true, sense0: '80' }],
  '24 3': ['MLM 40-006: Sense Release needs the two-channel switch', { check: true, sense0: '80' }],
};

const compared = (unit, channel, residual, sense) => ({
  check: (parseInt(unit, 16) & 2) !== 0,
  exception: (parseInt(unit, 16) & 1) !== 0,
  length: (parseInt(channel, 16) & 0x40) !== 0,
  residual,
  sense0: sense.slice(0, 2),
});

function prepared(number) {
  const run = simulate('3420-8');
  if (number === '10') return run;
  run('mount scratch', 'load');
  // Hercules puts its marker inside the third block.
  if (number === '22')
    Object.defineProperty(run.session.machine.reel, 'eotInches', { value: 13.6 });
  else if (!['20', '21'].includes(number))
    run('ccw 01 80 data=C1 + 01 80 data=C2 + 1F 1 + 01 80 data=C3 + 1F 1 + 1F 1');
  run('ccw 07 1');
  run.session.machine.reel.hasRing = number !== '08';
  return run;
}

test.each(Object.entries(Object.groupBy(rows, ({ scenario }) => scenario)))(
  '%s',
  (scenario, steps) => {
    const number = scenario.slice(0, 2);
    const run = prepared(number);
    for (const { step, ccws, unit_status, channel_status, residual, sense } of steps) {
      const ours = run(
        `ccw ${ccws.map(({ op, count, flags }) => `${op} ${count} ${parseInt(flags, 16) & 0x20 ? 'sli' : ''}`).join(' + ')}`,
      );
      const [, differences] = OTHERWISE[`${number} ${step}`] ?? [];
      expect({
        step,
        ...compared(ours.unitStatus, ours.channelStatus, ours.residual, ours.sense),
      }).toEqual({
        step,
        ...compared(unit_status, channel_status, residual, sense),
        ...differences,
      });
    }
  },
);
