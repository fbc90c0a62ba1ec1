/** What can be seen and felt on a 292X. */
import { check, yesOrNo, type Check } from '../../check.ts';
import { BACKWARD, FORWARD } from '../../reel.ts';
import { siteTapeCheck } from '../../site-tape.ts';
import type { Rig } from '../rig.ts';

export function sight({ drive, panel, host }: Rig): Record<string, Check> {
  const { power, transport, loader, path } = drive;
  const now = () => drive.hardware;
  const look = yesOrNo('sight', now);
  return {
    'panel-lit': look(
      'Is the panel lit?',
      () => power.logicRuns,
      'The panel is lit.',
      'The panel is dark.',
    ),
    'breaker-in': look(
      'Does the main breaker stay in?',
      () => power.isBreakerIn,
      'It stays in.',
      'It trips.',
    ),
    'breaker-latches': look(
      'Does the breaker hold until the power switch is pressed?',
      (h) => h.breakerHolds,
      'It stays in.',
      'It drops out by itself.',
    ),
    'fans-turn': look(
      'Do the fans turn?',
      (h) => power.hasMains && h.fansTurn,
      'They turn.',
      'A fan is standing.',
    ),
    'power-harness-sound': look(
      'Is the power harness sound?',
      (h) => h.powerHarnessDropVolts === 0,
      'Its plugs are clean and cool.',
      'One pin is brown and hot.',
    ),
    'sensor-harness-sound': look(
      'Is the sensor harness seated?',
      (h) => h.sensorHarnessIsSound,
      'Every plug is home.',
      'A plug is half out.',
    ),
    'motor-harness-sound': look(
      'Is the motor harness sound?',
      (h) => h.motorHarnessIsSound,
      'It is undamaged.',
      'It is chafed through.',
    ),
    'head-clean': look(
      'Is the head clean?',
      (h) => !h.oxideOnHead,
      'It is clean.',
      'There is oxide on it.',
    ),
    'capstan-clean': look(
      'Is the capstan clean?',
      (h) => h.capstanGrip === 1,
      'It is clean and dull.',
      'It is glazed.',
    ),
    'cleaner-clean': look(
      'Is the cleaner block clean?',
      (h) => !h.cleanerIsClogged,
      'It is clear.',
      'It is clogged.',
    ),
    'cleaner-sound': look(
      "Is the cleaner's blade whole?",
      (h) => !h.cleanerScratches,
      'Its edge is whole.',
      'It is chipped, and the tape is scored.',
    ),
    'sensors-clean': look(
      'Are the sensor windows clean?',
      (h) => h.sensorWindowsAreClean,
      'They are clean.',
      'They are dusty.',
    ),
    'guide-sound': look(
      'Is the upper guide undamaged?',
      (h) => h.jitterMicroseconds < 7,
      'Its flanges are smooth.',
      'A flange is nicked.',
    ),
    'site-tape-sound': siteTapeCheck(now),
    'hub-grips': look(
      'Does the hub grip the reel?',
      (h) => h.hubGrip > 0.8,
      'The reel cannot be turned on it.',
      'The reel turns on the latched hub.',
    ),
    'upper-arm-free': look(
      'Does the upper arm swing freely against its spring?',
      (h) => h.upperArmTension > 0.8,
      'It does.',
      'It is limp.',
    ),
    'lower-arm-free': look(
      'Does the lower arm swing freely against its spring?',
      (h) => h.lowerArmTension > 0.8,
      'It does.',
      'It binds.',
    ),
    'arms-move': look(
      'Does routine 1F move the arms?',
      () => transport.canMoveArms,
      'They go down.',
      'They stay where they are.',
    ),
    'upper-arm-counts': look(
      'Does the probe of 6061 change as the upper arm moves?',
      (h) => h.upperArmTachWorks && h.sensorHarnessIsSound,
      'It changes three times.',
      'It does not change.',
    ),
    'lower-arm-counts': look(
      'Does the probe of 6061 change as the lower arm moves?',
      (h) => h.lowerArmTachWorks && h.sensorHarnessIsSound,
      'It changes three times.',
      'It does not change.',
    ),
    'extended-switch-closes': look(
      'Does 6061 show the arms-extended switch closing?',
      (h) => h.retractorSwitchCloses && h.sensorHarnessIsSound,
      'Bit 2 comes on.',
      'Bit 2 stays off.',
    ),
    'capstan-turns': look(
      'Does routine 09 turn the capstan?',
      () => transport.speed.tape > 0,
      'It turns.',
      'It stands.',
    ),
    'capstan-tach-counts': look(
      'Does the probe of the position count change as the capstan is turned?',
      (h) => h.capstanTachWorks,
      'It counts.',
      'It stands still.',
    ),
    'file-reel-turns': look(
      'Does routine 09 turn the file reel?',
      () => transport.torque('fileReel') > 0,
      'It turns.',
      'It stands.',
    ),
    'machine-reel-turns': look(
      'Does routine 09 turn the machine reel?',
      () => transport.torque('machineReel') > 0,
      'It turns.',
      'It stands.',
    ),
    'blower-runs': look(
      'Does the blower run in a load?',
      () => loader.vacuum > 0,
      'It runs.',
      'It is silent.',
    ),
    'blower-draws': look(
      'Does it hold a slip of paper at the path?',
      () => loader.vacuum > 0.5,
      'It draws well.',
      'There is hardly any draught.',
    ),
    'tracks-true': look(
      'Does the tape run true on the guide both ways?',
      () => [FORWARD, BACKWARD].every((way) => Math.abs(path.tracking(way)) < 1),
      'It runs true.',
      'It rides off the guide.',
    ),
    'keys-and-lamps-work': look(
      'Does routine 08 show every key and lamp?',
      (h) => h.deadKeys.length + h.deadLamps.length + h.stuckKeys.length === 0,
      'All of them work.',
      'Not all of them work.',
    ),
    'machine-check': look(
      'Is MACH CHK flashing?',
      () => panel.lamps.flashing.includes('MACH_CHK'),
      'It flashes.',
      'It is off.',
    ),
    'ready-and-check-flash': look(
      'Are READY and MACH CHK flashing together?',
      () => panel.lamps.flashing.includes('READY') && panel.lamps.flashing.includes('MACH_CHK'),
      'They are.',
      'They are not.',
    ),
    'mounted-vertically': look(
      'Is the drive mounted vertically?',
      () => !drive.configuration.isHorizontal,
      'It is.',
      'It lies flat.',
    ),
    'file-protect-lit': look(
      'Is FILE PROT lit?',
      () => panel.lamps.lit.includes('FILE_PROT'),
      'It is lit.',
      'It is off.',
    ),
    'select-lit': look(
      'Is SELECT lit?',
      () => panel.lamps.lit.includes('SELECT'),
      'It is lit.',
      'It is off.',
    ),
    'host-sees-ready': look(
      'Does the host see the drive ready?',
      () => host.lines.some((line) => /RDY/.test(line)),
      'It does.',
      'It does not.',
    ),
    'tape-ran-off': look(
      'Has the tape run off the file reel?',
      () => transport.hasRunOff,
      'It is all on the machine reel.',
      'It is still on the file reel.',
    ),
    'loop-out': look(
      'Does 6036 show a loop out?',
      () => transport.emergency === 'loop-out',
      'Bit 1 is on.',
      'Bit 1 is off.',
    ),
    'power-fail': look(
      'Does 6036 show a power failure?',
      () => power.hasFailed,
      'Bit 0 is on.',
      'Bit 0 is off.',
    ),
    watchdog: look(
      'Does 6036 show the watchdog?',
      () => drive.missedWatchdog,
      'Bit 3 is on.',
      'Bit 3 is off.',
    ),
    'load-stops-at': check(
      'sight',
      'How far did the last load get (power, leader, present, attached, marker, arms or none)?',
      () => {
        const { failed, failedName } = loader.sequence;
        return {
          value: failed ?? 'none',
          words: failedName ? `It stopped at "${failedName}".` : 'No step ran out of time.',
        };
      },
    ),
  };
}
