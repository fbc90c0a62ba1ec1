/** What an engineer can find out about a 292X by looking, measuring and running things. */
import { maskOf } from '#shared/recording/character.ts';
import { TRACKS, tracksInWords } from '#shared/sense/tracks.ts';
import type { Observation } from '#shared/simulator/view.ts';
import type { Process } from '../clock.ts';
import { check, reading, seen, type Check } from '../machine.ts';
import { BACKWARD, FORWARD, type Direction } from '../reel.ts';
import { stockReel } from '../reels.ts';
import type { Drive } from './drive.ts';
import type { Hardware } from './hardware.ts';
import type { Rig } from './rig.ts';
import { runSiteJob } from './site-job.ts';
import type { Density } from './streaming.ts';

/** The test points of 7.3. */
function meter({ power, condition }: Drive): Record<string, Check> {
  const point = (pin: string, name: string, volts: () => number) =>
    check('meter', `${name} at A1 ${pin}`, () => reading(volts(), 'V'));
  return {
    '292x/plus-5v': point('A01', '+5.1 V', () => power.rails.plus5),
    '292x/plus-5v-ripple': check('meter', 'Ripple on +5.1 V', () =>
      reading(power.logicRuns ? condition.now.rippleMillivolts : 0, 'mV', 0),
    ),
    '292x/plus-15v': point('C03', '+15 V', () => power.rails.plus15),
    '292x/minus-15v': point('C01', '-15 V', () => power.rails.minus15),
    '292x/plus-26v': point('C05', '+26 V', () => power.rails.motor),
    '292x/minus-26v': point('C17', '-26 V', () => -power.rails.motor),
    '292x/plus-38v': point('C05, in a rewind', '+38 V', () => power.rails.rewind),
    '292x/minus-38v': point('C17, in a rewind', '-38 V', () => -power.rails.rewind),
  };
}

/** The measurements of 7.4 to 7.7, each as it comes out once the master tape and the routine are set up. */
function scope(drive: Drive): Record<string, Check> {
  const { path, transport } = drive;
  const withMasterTape = <Value>(measure: () => Value): Value => {
    const { reel, speedIps } = transport;
    Object.assign(transport, { reel: stockReel('good', 'pe'), speedIps: 50 });
    const value = measure();
    Object.assign(transport, { reel, speedIps });
    return value;
  };
  const volts = (density: Density, direction: Direction = FORWARD) =>
    TRACKS.map((track) =>
      (path.unwritten(density) | drive.hardware.writeDriversDead) & maskOf(track)
        ? 0
        : path.volts(track, { density, direction, writtenSkew: null }),
    );
  const lowest = (density: Density, direction?: Direction) =>
    Math.min(...volts(density, direction));
  const worst = (values: number[]) =>
    values.reduce((one, other) => (Math.abs(other) > Math.abs(one) ? other : one));
  const taken = (label: string, unit: string, measure: () => number, digits = 1) =>
    check('scope', label, () => reading(withMasterTape(measure), unit, digits));
  const share = (part: number, whole: number) => (whole > 0 ? (100 * part) / whole : 0);
  return {
    '292x/skew-forward': taken('Static skew, forward', 'µs', () => path.skewMicroseconds(FORWARD)),
    '292x/skew-backward': taken('Static skew, backward', 'µs', () =>
      path.skewMicroseconds(BACKWARD),
    ),
    '292x/skew-in-service': taken('Static skew, the worse way', 'µs', () =>
      worst([path.skewMicroseconds(FORWARD), path.skewMicroseconds(BACKWARD)]),
    ),
    '292x/skew-any-bit': taken('Skew of the worst bit', 'µs', () =>
      worst(TRACKS.map((track) => path.lagMicroseconds(track, FORWARD))),
    ),
    '292x/skew-dynamic': taken('Dynamic skew', 'µs', () => drive.hardware.jitterMicroseconds),
    '292x/bit-position': taken(
      'Tape edge to track 1, on developed tape',
      'in',
      () => drive.hardware.edgeInches,
      3,
    ),
    '292x/amplitude-pe': taken('Lowest amplitude, writing PE', 'V', () => lowest('pe'), 2),
    '292x/amplitude-gcr': taken('Lowest amplitude, writing GCR', 'V', () => lowest('gcr'), 2),
    '292x/amplitude-pe-read': taken(
      'PE read against write',
      '%',
      () => share(lowest('pe'), lowest('pe')),
      0,
    ),
    '292x/amplitude-gcr-read': taken(
      'GCR third read against write',
      '%',
      () => share(lowest('gcr'), lowest('gcr')),
      0,
    ),
    '292x/amplitude-gcr-backward': taken(
      'GCR backward against forward',
      '%',
      () => share(lowest('gcr', BACKWARD), lowest('gcr')),
      0,
    ),
    '292x/amplitude-100-ips': taken(
      'Amplitude at 100 ips against 50',
      '%',
      () => {
        const slow = lowest('pe');
        transport.speedIps = 100;
        return share(lowest('pe'), slow);
      },
      0,
    ),
    'weak-tracks': check(
      'scope',
      'Which tracks are below 0.7 V on a good tape (none, one, some or all)',
      () => {
        const levels = withMasterTape(() => volts('pe'));
        const weak = TRACKS.filter((_, at) => (levels[at] ?? 0) < 0.7);
        return {
          value:
            weak.length === 0
              ? 'none'
              : weak.length === 1
                ? 'one'
                : weak.length < 9
                  ? 'some'
                  : 'all',
          words: `Weak: ${tracksInWords(weak)}.`,
        };
      },
    ),
  };
}

function sight({ drive, panel, host }: Rig): Record<string, Check> {
  const { power, transport, loader, path } = drive;
  const look = (
    label: string,
    isSo: (hardware: Hardware) => boolean,
    ifSo: string,
    ifNot: string,
  ) => check('sight', label, () => seen(isSo(drive.hardware), ifSo, ifNot));
  const fuse = (label: string, isIntact: (hardware: Hardware) => boolean) =>
    check('meter', label, () =>
      seen(isIntact(drive.hardware), 'It has continuity.', 'It is open.'),
    );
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
    'breaker-in-unloaded': look(
      "Does the breaker stay in with the PK card's trip lead off?",
      (h) => h.breakerHolds,
      'It stays in.',
      'It still trips.',
    ),
    'fans-turn': look(
      'Do the fans turn?',
      (h) => power.hasMains && h.fansTurn,
      'They turn.',
      'A fan is standing.',
    ),
    'pk-fuse-good': fuse("Is the PK card's fuse good?", (h) => h.pkFuseIntact),
    'ak-fuse-good': fuse("Is the AK card's fuse good?", (h) => h.akFuseIntact),
    'retractor-fuse-good': fuse("Is the retractor's fuse good?", (h) => h.retractorFuseIntact),
    'blower-fuse-good': fuse("Is the blower's fuse good?", (h) => h.blowerFuseIntact),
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
    'site-tape-sound': look(
      "Is the site's tape sound, with its marker and leader?",
      (h) => !h.media && h.hasBotMarker && h.leaderIsSound,
      'It looks sound.',
      'It is damaged.',
    ),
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
      (h) => h.retractorTurns && h.retractorFuseIntact && transport.motorsHavePower,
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
      () => drive.lastTest.returnCode === 5 && drive.posted?.sentence.includes('watchdog') === true,
      'Bit 3 is on.',
      'Bit 3 is off.',
    ),
    'load-stops-at': check(
      'sight',
      'How far did the last load get (power, leader, present, attached, marker, arms or none)?',
      () => {
        const step = loader.sequence.view().findLast(({ state }) => state === 'timed-out');
        return {
          value: loader.sequence.failed ?? 'none',
          words: step ? `It stopped at "${step.name}".` : 'No step ran out of time.',
        };
      },
    ),
  };
}

function tests(rig: Rig): Record<string, Check> {
  const { drive, panel, monitor, host } = rig;
  const verdict = (ifGood: string): Observation =>
    seen(
      drive.power.logicRuns && !drive.posted,
      ifGood,
      drive.posted ? `The display shows ${drive.posted.code}.` : 'The panel is dark.',
    );
  function* restart(): Process {
    drive.world.trace.evidence = null;
    rig.mount(stockReel('good', 'pe'));
    rig.powerUp();
    yield* rig.settle();
  }
  function* loadOwnTape(): Process<Observation> {
    yield* restart();
    const isReady = yield* rig.load();
    return drive.posted ? verdict('') : seen(isReady, 'It loads.', 'Nothing happens.');
  }
  return {
    job: check('test', "Run the site's job on the site's tape", () => runSiteJob(rig, false)),
    'job-own-tape': check('test', "Run the site's job on a known-good tape", () =>
      runSiteJob(rig, true),
    ),
    'power-up': check('test', 'Switch off and on, with no tape in the path', function* () {
      yield* restart();
      return verdict('The power-up tests pass.');
    }),
    'load-own-tape': check('test', 'Load a known-good tape', loadOwnTape),
    package: check('test', 'Run all the diagnostics on a known-good tape', function* () {
      yield* restart();
      if (!drive.power.logicRuns || drive.posted) return verdict('');
      if (drive.configuration.get('mounting') === 'horizontal') drive.loader.threadByHand();
      monitor.start('10');
      yield* rig.settle();
      return verdict('Every test passes.');
    }),
    'data-bus': check('test', "Loop data over the host's cable", function* () {
      panel.press('RESET');
      panel.press('ONLINE');
      const data = Uint8Array.of(0x00, 0xff);
      const isStk = drive.configuration.interface === 'stk';
      if (isStk)
        for (const [name, slx] of [
          ['DMS', 0],
          ['WRT', 1],
        ] as const)
          yield* host.tell(name, { data, slx });
      const back = yield* host.tell(isStk ? 'RDF' : 'LOOP', { data });
      return seen(
        String(back.data) === String(data),
        'The data comes back unchanged.',
        'The data does not come back as it was sent.',
      );
    }),
  };
}

export const checksOf = (rig: Rig): Record<string, Check> => ({
  ...meter(rig.drive),
  ...scope(rig.drive),
  ...sight(rig),
  ...tests(rig),
});
