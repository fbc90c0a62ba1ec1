/** What can be seen and felt on a 3420 and its 3803. */
import type { Observation } from '#shared/simulator/view.ts';
import { check, yesOrNo, type Check } from '../../check.ts';
import { siteTapeCheck } from '../../site-tape.ts';
import type { Hardware } from '../hardware.ts';
import {
  capstanSpeed,
  causeOfDump,
  hasPowerCheck,
  isPowered,
  light,
  reelTorque,
  sees,
} from '../mechanism.ts';
import type { TapeUnit } from '../unit.ts';

function cooling(isTurning: boolean, isFilterClear: boolean): Observation {
  if (!isTurning) return { value: 'stopped', words: 'No air moves.' };
  if (!isFilterClear) return { value: 'blocked', words: 'The filter is blocked.' };
  return { value: 'good', words: 'Air moves freely.' };
}

export function sight(unit: TapeUnit): Record<string, Check> {
  const now = () => unit.hardware;
  const look = yesOrNo('sight', now);
  const isIt = (label: string, isSo: (hardware: Hardware) => boolean) =>
    look(label, isSo, 'It is.', 'It is not.');
  return {
    'unit-has-power': look(
      'Has the unit power?',
      isPowered,
      'Its lamps are lit.',
      'It is dark and silent.',
    ),
    'power-check': look(
      'Does the unit show a power check?',
      hasPowerCheck,
      'It does.',
      'It does not.',
    ),
    'fuse-good': look(
      "Are the unit's fuses good?",
      (h) => h.fuseIntact,
      'They are.',
      'One is open.',
    ),
    'power-cable-seated': look(
      'Is its power cable seated?',
      (h) => h.powerCableSeated,
      'It is home.',
      'It is half out.',
    ),
    'signal-cable-seated': look(
      'Is its signal cable seated?',
      (h) => h.signalLinesOpen === 0,
      'It is home.',
      'It is loose.',
    ),
    'switch-cable-seated': look(
      'Are the device switch cables seated?',
      (h) => h.switchCableSeated,
      'They are home.',
      'One is loose.',
    ),
    'fan-turns': look(
      "Does the unit's fan turn?",
      (h) => h.fanTurns && isPowered(h),
      'It turns.',
      'It stands.',
    ),
    'cooling-filter-clear': look(
      "Is the unit's cooling filter clear?",
      (h) => h.coolingFilterIsClear,
      'It is clear.',
      'It is blocked.',
    ),
    'control-blower-turns': look(
      "Does the control's blower turn?",
      (h) => h.controlHasAir,
      'It turns.',
      'It stands.',
    ),
    'control-filter-clear': look(
      "Is the control's air filter clear?",
      (h) => h.controlFilterIsClear,
      'It is clear.',
      'It is blocked.',
    ),
    'pump-motor-runs': look(
      'Does the pneumatic motor start?',
      (h) => isPowered(h) && h.contactorCloses,
      'It runs.',
      'It is silent.',
    ),
    'belt-sound': look(
      'Is the pneumatic belt whole and tight?',
      (h) => h.beltDrive === 1,
      'It is.',
      'It is broken.',
    ),
    'input-filter-clear': look(
      'Is the input filter clear?',
      (h) => h.inputFilterFlow === 1,
      'It is clear.',
      'It is grey with dust.',
    ),
    'vacuum-tubing-sound': look(
      'Is the vacuum tubing sound?',
      (h) => h.vacuumTubingSeal === 1,
      'It is.',
      'A tube is split.',
    ),
    'pressure-tubing-sound': look(
      'Is the pressure tubing on its fittings?',
      (h) => h.pressureTubingSeal === 1,
      'It is.',
      'A tube is off.',
    ),
    'column-door-seals': look(
      'Does the column door seal?',
      (h) => h.columnDoorSeal === 1,
      'It does.',
      'It hisses at one edge.',
    ),
    'transfer-valve-moves': look(
      'Does the transfer valve move in a load?',
      (h) => h.transferValveMoves,
      'It moves.',
      'It stays put.',
    ),
    'window-closes': look(
      'Does the window close fully?',
      (h) => h.windowCloses,
      'It closes.',
      'It stops short.',
    ),
    'lamp-lit': look(
      'Is the fibre optic lamp lit?',
      (h) => light(h) > 0,
      'It is lit.',
      'It is dark.',
    ),
    'lamp-clean': look(
      'Is the lamp clean and bright?',
      (h) => light(h) === 1,
      'It is bright.',
      'It is dim.',
    ),
    'light-at-block': look(
      'Does light reach the BOT/EOT block?',
      (h) => sees(h, 1),
      'It does.',
      'Hardly any does.',
    ),
    'left-reel-turns': look(
      'Does the left reel turn in a load?',
      (h) => reelTorque(h, 'left') > 0,
      'It turns.',
      'It stands.',
    ),
    'right-reel-turns': look(
      'Does the right reel turn in a load?',
      (h) => reelTorque(h, 'right') > 0,
      'It turns.',
      'It stands.',
    ),
    'hub-grips': look(
      'Does the right hub grip the reel?',
      (h) => h.hubGrip === 1,
      'It grips.',
      'The reel turns on it.',
    ),
    'capstan-turns': look(
      'Does the capstan turn when it is told to?',
      (h) => capstanSpeed(h) > 0,
      'It turns.',
      'It stands.',
    ),
    'capstan-clean': look(
      'Is the capstan clean and dull?',
      (h) => h.capstanGrip === 1,
      'It is.',
      'It is glazed.',
    ),
    'tach-clean': look(
      'Is the tach disc clean?',
      (h) => h.tachIsClean,
      'It is clean.',
      'It is dirty.',
    ),
    'head-clean': look(
      'Is the head clean?',
      (h) => !h.oxideOnHead,
      'It is clean.',
      'There is oxide on it.',
    ),
    'cleaner-clean': look(
      'Is the cleaner block clean?',
      (h) => !h.cleanerIsClogged,
      'It is clear.',
      'It is clogged.',
    ),
    'guides-sound': look(
      'Are the guides undamaged?',
      (h) => h.guideFlutterChance === 0,
      'They are.',
      'One is chipped.',
    ),
    'autocleaner-clears': look(
      "Does the autocleaner's ribbon leave the head?",
      (h) => h.autocleanerClears,
      'It does.',
      'It stays over the head.',
    ),
    'channel-pins-sound': look(
      "Are the channel cables' pins straight?",
      (h) => h.busOutErrorChance === 0,
      'They are.',
      'One is bent.',
    ),
    'unit-cooling': check('sight', "How is the unit's cooling (good, blocked or stopped)?", () =>
      cooling(now().fanTurns && isPowered(now()), now().coolingFilterIsClear),
    ),
    'control-cooling': check(
      'sight',
      "How is the control's cooling (good, blocked or stopped)?",
      () => cooling(now().controlHasAir, now().controlFilterIsClear),
    ),
    'file-protect-pin-free': look(
      'Does the file protect pin move freely?',
      (h) => h.fileProtectPinWorks,
      'It does.',
      'It binds.',
    ),
    'dumps-only-in-rewind': look(
      'Do the loops hold at normal speed, and fail only in a rewind?',
      (h) => causeOfDump(h, false) === null && causeOfDump(h, true) !== null,
      'They fail only in a rewind.',
      'The speed makes no difference.',
    ),
    'ring-fitted': isIt('Is a write-enable ring in the reel?', () => unit.reel?.hasRing === true),
    'unit-online': isIt('Is the unit switched online at its logic gate?', () => !unit.isOffline),
    'site-tape-sound': siteTapeCheck(now),
    'unit-ready': isIt('Is READY lit?', () => unit.isReady),
    'load-check-lit': isIt('Is LOAD CHECK lit?', () => unit.lamps.includes('LOAD_CHECK')),
    'file-protect-lit': isIt('Is FILE PROTECT lit?', () => unit.isFileProtected),
    'tape-ran-off': isIt('Is all the tape on the left reel?', () => unit.hasRunOff),
    'rewind-fast': look(
      'Does a long rewind go to high speed?',
      (h) => h.radiusSensor > 0.5,
      'It does.',
      'It stays at tape speed.',
    ),
    'load-stops-at': check(
      'sight',
      'How far did the last load get (window, thread, wrap, columns, marker or none)?',
      () => {
        const { failed, failedName } = unit.loader.sequence;
        return { value: failed ?? 'none', words: failedName ?? 'No step ran out of time.' };
      },
    ),
  };
}
