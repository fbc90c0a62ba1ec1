/** What an engineer can find out about unit 0 and control 1 by looking, measuring and running things. */
import { maskOf } from '#shared/recording/character.ts';
import { TRACKS } from '#shared/sense/tracks.ts';
import { check, reading, seen, weakTracks, type Check } from '../machine.ts';
import { numberedBlock, stockReel } from '../reels.ts';
import { UnitStatus } from './commands.ts';
import type { Hardware } from './hardware.ts';
import {
  capstanSpeed,
  columnVacuum,
  hasPowerCheck,
  isPowered,
  light,
  pressure,
  reelTorque,
  sees,
  supplyVacuum,
} from './mechanism.ts';
import { amplitude } from './signal-path.ts';
import { makeReady, runSiteJob } from './site-job.ts';
import { ccw, type Path, type Subsystem } from './subsystem.ts';
import type { TapeUnit } from './unit.ts';

type Test = (hardware: Hardware) => boolean;

/** Each is a question, whether it is so, and what is seen if it is and if it is not. */
const SIGHTS: Record<string, [string, Test, string, string]> = {
  'unit-has-power': [
    'Has the unit power?',
    isPowered,
    'Its lamps are lit.',
    'It is dark and silent.',
  ],
  'power-check': ['Does the unit show a power check?', hasPowerCheck, 'It does.', 'It does not.'],
  'fuse-good': ["Are the unit's fuses good?", (h) => h.fuseIntact, 'They are.', 'One is open.'],
  'power-cable-seated': [
    'Is its power cable seated?',
    (h) => h.powerCableSeated,
    'It is home.',
    'It is half out.',
  ],
  'signal-cable-seated': [
    'Is its signal cable seated?',
    (h) => h.signalLinesOpen === 0,
    'It is home.',
    'It is loose.',
  ],
  'switch-cable-seated': [
    'Are the device switch cables seated?',
    (h) => h.switchCableSeated,
    'They are home.',
    'One is loose.',
  ],
  'fan-turns': [
    "Does the unit's fan turn?",
    (h) => h.fanTurns && isPowered(h),
    'It turns.',
    'It stands.',
  ],
  'cooling-filter-clear': [
    "Is the unit's cooling filter clear?",
    (h) => h.coolingFilterIsClear,
    'It is clear.',
    'It is blocked.',
  ],
  'control-blower-turns': [
    "Does the control's blower turn?",
    (h) => h.controlHasAir,
    'It turns.',
    'It stands.',
  ],
  'control-filter-clear': [
    "Is the control's air filter clear?",
    (h) => h.controlFilterIsClear,
    'It is clear.',
    'It is blocked.',
  ],
  'pump-motor-runs': [
    'Does the pneumatic motor start?',
    (h) => isPowered(h) && h.contactorCloses,
    'It runs.',
    'It is silent.',
  ],
  'belt-sound': [
    'Is the pneumatic belt whole and tight?',
    (h) => h.beltDrive === 1,
    'It is.',
    'It is broken.',
  ],
  'input-filter-clear': [
    'Is the input filter clear?',
    (h) => h.inputFilterFlow === 1,
    'It is clear.',
    'It is grey with dust.',
  ],
  'vacuum-tubing-sound': [
    'Is the vacuum tubing sound?',
    (h) => h.vacuumTubingSeal === 1,
    'It is.',
    'A tube is split.',
  ],
  'pressure-tubing-sound': [
    'Is the pressure tubing on its fittings?',
    (h) => h.pressureTubingSeal === 1,
    'It is.',
    'A tube is off.',
  ],
  'column-door-seals': [
    'Does the column door seal?',
    (h) => h.columnDoorSeal === 1,
    'It does.',
    'It hisses at one edge.',
  ],
  'transfer-valve-moves': [
    'Does the transfer valve move in a load?',
    (h) => h.transferValveMoves,
    'It moves.',
    'It stays put.',
  ],
  'window-closes': [
    'Does the window close fully?',
    (h) => h.windowCloses,
    'It closes.',
    'It stops short.',
  ],
  'lamp-lit': ['Is the fibre optic lamp lit?', (h) => light(h) > 0, 'It is lit.', 'It is dark.'],
  'lamp-clean': [
    'Is the lamp clean and bright?',
    (h) => light(h) === 1,
    'It is bright.',
    'It is dim.',
  ],
  'light-at-block': [
    'Does light reach the BOT/EOT block?',
    (h) => sees(h, 1),
    'It does.',
    'Hardly any does.',
  ],
  'left-reel-turns': [
    'Does the left reel turn in a load?',
    (h) => reelTorque(h, 'left') > 0,
    'It turns.',
    'It stands.',
  ],
  'right-reel-turns': [
    'Does the right reel turn in a load?',
    (h) => reelTorque(h, 'right') > 0,
    'It turns.',
    'It stands.',
  ],
  'hub-grips': [
    'Does the right hub grip the reel?',
    (h) => h.hubGrip === 1,
    'It grips.',
    'The reel turns on it.',
  ],
  'capstan-turns': [
    'Does the capstan turn when it is told to?',
    (h) => capstanSpeed(h) > 0,
    'It turns.',
    'It stands.',
  ],
  'capstan-clean': [
    'Is the capstan clean and dull?',
    (h) => h.capstanGrip === 1,
    'It is.',
    'It is glazed.',
  ],
  'tach-clean': ['Is the tach disc clean?', (h) => h.tachIsClean, 'It is clean.', 'It is dirty.'],
  'head-clean': [
    'Is the head clean?',
    (h) => !h.oxideOnHead,
    'It is clean.',
    'There is oxide on it.',
  ],
  'cleaner-clean': [
    'Is the cleaner block clean?',
    (h) => !h.cleanerIsClogged,
    'It is clear.',
    'It is clogged.',
  ],
  'guides-sound': [
    'Are the guides undamaged?',
    (h) => h.guideFlutterChance === 0,
    'They are.',
    'One is chipped.',
  ],
  'autocleaner-clears': [
    "Does the autocleaner's web leave the head?",
    (h) => h.autocleanerClears,
    'It does.',
    'It stays over the head.',
  ],
  'channel-pins-sound': [
    "Are the channel cables' pins straight?",
    (h) => h.busOutErrorChance === 0,
    'They are.',
    'One is bent.',
  ],
  'site-tape-sound': [
    "Is the site's tape sound, with its marker and leader?",
    (h) => !h.media && h.hasBotMarker && h.leaderIsSound,
    'It looks sound.',
    'It is damaged.',
  ],
};

function instruments(now: () => Hardware): Record<string, Check> {
  const meter = (label: string, unit: string, value: (h: Hardware) => number) =>
    check('meter', label, () => reading(value(now()), unit, unit === 'V' ? 2 : 0));
  const live = (h: Hardware) => Number(isPowered(h));
  /** The limits are on the unit's decal, which the manual does not reproduce. */
  const gauge = (label: string, share: (h: Hardware) => number) =>
    check('gauge', label, () => ({
      value: share(now()) > 0.9,
      words: `${Math.round(100 * share(now()))}% of the decal's figure`,
    }));
  const scope = (label: string, isSo: Test, ifSo: string, ifNot: string) =>
    check('scope', label, () => seen(isSo(now()), ifSo, ifNot));
  return {
    '3420/plus-6v': meter('Unit +6 V', 'V', (h) => h.unitPlus6Volts * live(h)),
    '3420/minus-4v': meter('Unit -4 V', 'V', (h) => h.unitMinus4Volts * live(h)),
    '3420/plus-6v-ripple': meter('Unit +6 V ripple', 'mV', (h) => h.unitRippleMillivolts * live(h)),
    '3420/minus-4v-ripple': meter(
      'Unit -4 V ripple',
      'mV',
      (h) => h.unitRippleMillivolts * live(h),
    ),
    '3803/plus-6v': meter('Control +6 V', 'V', (h) => h.controlPlus6Volts),
    '3803/minus-4v': meter('Control -4 V', 'V', (h) => h.controlMinus4Volts),
    '3803/plus-6v-ripple': meter('Control +6 V ripple', 'mV', (h) => h.controlRippleMillivolts),
    '3803/minus-4v-ripple': meter('Control -4 V ripple', 'mV', (h) => h.controlRippleMillivolts),
    'supply-vacuum-good': gauge('Vacuum at the supply', supplyVacuum),
    'column-vacuum-good': gauge('Vacuum in the columns', columnVacuum),
    'pressure-good': gauge('Air bearing pressure', pressure),
    'tach-pulses': scope(
      'Does the tach give pulses as the capstan turns?',
      (h) => h.tachSignal > 0,
      'It does.',
      'The line is flat.',
    ),
    'skew-good': scope(
      'Is the skew within limits on the master skew tape?',
      (h) => h.skewInches === 0,
      'The outer tracks line up.',
      'The outer tracks are far apart.',
    ),
    'capstan-speed': check('scope', 'Capstan speed by the tach (good, slow or fast)', () => {
      const speed = capstanSpeed(now());
      return {
        value: speed > 1.05 ? 'fast' : speed < 0.95 ? 'slow' : 'good',
        words: `${Math.round(100 * speed)}% of its speed`,
      };
    }),
    'weak-tracks': check(
      'scope',
      'Which tracks read weak on a good tape (none, one, some or all)',
      () => {
        const weak = TRACKS.filter((track) => amplitude(now(), maskOf(track), false) < 0.7);
        return weakTracks(weak);
      },
    ),
  };
}

export function checksOf(subsystem: Subsystem, path: Path, unit: TapeUnit): Record<string, Check> {
  const now = () => unit.hardware;
  const sights = Object.entries(SIGHTS).map(([id, [label, isSo, ifSo, ifNot]]): [string, Check] => [
    id,
    check('sight', label, () => seen(isSo(now()), ifSo, ifNot)),
  ]);
  const look = (label: string, isSo: () => boolean) =>
    check('sight', label, () => seen(isSo(), 'It is.', 'It is not.'));
  function* loadOwnTape() {
    subsystem.world.trace.evidence = null;
    unit.mount(stockReel('good', unit.mode));
    const isReady = yield* makeReady(unit);
    if (!isReady) yield* subsystem.run(path, [ccw(0x03)]);
    return seen(isReady, 'It loads and goes ready.', 'It does not go ready.');
  }
  return {
    ...instruments(now),
    ...Object.fromEntries(sights),
    'unit-ready': look('Is READY lit?', () => unit.isReady),
    'load-check-lit': look('Is LOAD CHECK lit?', () => unit.lamps.includes('LOAD_CHECK')),
    'file-protect-lit': look('Is FILE PROTECT lit?', () => unit.isFileProtected),
    'tape-ran-off': look('Is all the tape on the left reel?', () => unit.hasRunOff),
    'rewind-fast': look('Does a long rewind go to high speed?', () => now().radiusSensor > 0.5),
    'load-stops-at': check(
      'sight',
      'How far did the last load get (window, thread, wrap, columns, marker or none)?',
      () => ({
        value: unit.sequence.failed ?? 'none',
        words:
          unit.sequence.view().findLast(({ state }) => state === 'timed-out')?.name ??
          'No step ran out of time.',
      }),
    ),
    job: check('test', "Run the site's job on the site's tape", () =>
      runSiteJob(subsystem, path, false),
    ),
    'job-own-tape': check('test', "Run the site's job on a known-good tape", () =>
      runSiteJob(subsystem, path, true),
    ),
    'load-own-tape': check('test', 'Load a known-good tape', loadOwnTape),
    loop: check('test', 'Loop write-to-read from the CE panel', function* () {
      const loaded = yield* loadOwnTape();
      if (!loaded.value) return loaded;
      const program = Array.from({ length: 16 }, (_, number) =>
        ccw(0x8b, 256, { data: numberedBlock(number, 256) }),
      );
      const { unitStatus } = yield* subsystem.run({ ...path, channel: 'CE' }, program);
      return seen(
        !(unitStatus & UnitStatus.unitCheck),
        'It loops without an error.',
        'It gives a unit check.',
      );
    }),
  };
}
