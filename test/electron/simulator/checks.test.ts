import { expect, test } from 'vitest';
import { ALL_FAULTS } from '#electron/simulator/machines.ts';
import { simulate } from '../../support/simulator.ts';

test('the autocleaner has a ribbon, as MLM 85-005 calls it', () => {
  expect(ALL_FAULTS.find(({ id }) => id === '3420/autocleaner-stuck').description).toContain(
    'ribbon',
  );
  expect(simulate('3420-8').session.machine.checks['autocleaner-clears'].label).toContain('ribbon');
});

function readAfter(machine, check, fault) {
  const run = simulate(machine);
  return run('mount scratch', fault ? `inject ${fault}` : '', `check ${check}`).value;
}

/** Each check, the faults that it must show, and those with the same symptom that it must clear. */
test.each([
  // 8.4.3 and 8.4.4: unplugged at J14 or J15, a motor is apart from its harness and the SV card (6.7).
  [
    '2922 stk',
    'file-winding-good',
    ['file-reel-motor-open'],
    ['machine-reel-motor-open', 'motor-harness-chafed', 'sv-epo-driver'],
  ],
  [
    '2922 stk',
    'machine-winding-good',
    ['machine-reel-motor-open'],
    ['file-reel-motor-open', 'motor-harness-chafed', 'sv-epo-driver'],
  ],
  // 8.1.1: the retractor and the blower each have a fuse of their own.
  [
    '2922 stk',
    'retractor-has-power',
    ['retractor-fuse-blown', 'sv-epo-driver'],
    ['retractor-stripped', 'blower-fuse-blown'],
  ],
  [
    '2922 stk',
    'blower-has-power',
    ['blower-fuse-blown', 'pk-fuse-blown'],
    ['blower-weak', 'retractor-fuse-blown'],
  ],
  ['2922 stk', 'fans-have-power', ['ac-wire-broken'], ['fan-seized']],
  ['2922 stk', 'reads-other-tape', ['head-track-open', 'rd-amplifier-dead'], ['wr-driver-dead']],
  ['3420-8', 'head-windings-alike', ['head-tracks-open'], ['head-worn', 'read-card-track-dead']],
  // The limits of 7.3, and of MLM 90-180.
  [
    '2922 stk',
    'logic-supplies-good',
    ['plus-5v-low', 'plus-15v-dead', 'minus-15v-low'],
    ['rewind-supply-low'],
  ],
  [
    '3420-8',
    'control-supplies-good',
    ['3803/minus-4v-drifted', 'regulator-failed', 'capacitor-dry'],
    ['plus-6v-drifted'],
  ],
  [
    '3420-8',
    'air-levels-good',
    ['column-door-leaks', 'input-filter-blocked'],
    ['air-bearing-switch-open'],
  ],
  ['3420-8', 'air-switch-works', ['air-bearing-switch-open'], ['column-switch-stuck']],
  ['3420-8', 'column-switches-work', ['column-switch-stuck'], ['reels-loaded-switch']],
  ['3420-8', 'reels-loaded-switch-works', ['reels-loaded-switch'], ['column-switch-stuck']],
  [
    '3420-8',
    'reel-motors-driven',
    ['reel-board-dead'],
    ['left-reel-motor-open', 'right-reel-motor-open'],
  ],
  ['3420-8', 'capstan-driven', ['capstan-driver-dead'], ['capstan-motor-weak']],
])('on a %s, %s tells %j from %j', (machine, check, shown, cleared) => {
  const failing = [null, ...shown, ...cleared].filter((fault) => !readAfter(machine, check, fault));
  expect(failing).toEqual(shown);
});

test.each([
  ['unit-cooling', 'fan-seized', 'cooling-filter-blocked'],
  ['control-cooling', 'blower-seized', 'air-filter-blocked'],
])('%s tells a stopped fan from a blocked filter', (check, ...faults) => {
  expect([null, ...faults].map((fault) => readAfter('3420-8', check, fault))).toEqual([
    'good',
    'stopped',
    'blocked',
  ]);
});

// 292X manual E.5: bit 3 of the servo sense register is the watchdog.
test.each([
  ['watchdog-intermittent', true],
  ['counter-stalled', false],
])('after %s stops a test, the watchdog check and the keypad’s 6036 both say %s', (fault, isOn) => {
  const run = simulate('2922 stk');
  run(`inject ${fault}`, 'keys ENTER_DIAG 0 6 ENTER ENTER_DIAG 1 3 ENTER', 'wait idle');
  expect(run('check watchdog').value).toBe(isOn);
  const { display } = run('keys ENTER_ADDR 6 0 3 6 ENTER');
  expect((parseInt(display, 16) & 0x08) !== 0).toBe(isOn);
});

test('an address with no unit has no keys or reel, and unit 0 is left as it was', () => {
  const run = simulate('3420-8');
  run('mount scratch', 'load');
  expect(run('select unit=5').lamps).toEqual([]);
  for (const line of ['keys RESET', 'mount scratch', 'load', 'tester plug=in'])
    expect(() => run(line)).toThrow('There is no unit at address 5.');
  expect(run('select unit=0').lamps).toContain('READY');
});
