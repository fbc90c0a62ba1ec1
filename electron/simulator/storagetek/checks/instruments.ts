/** What a meter and a scope show on a 292X. */
import { maskOf } from '#shared/recording/character.ts';
import { TRACKS } from '#shared/sense/tracks.ts';
import { allWithin, check, reading, seen, weakTracks, yesOrNo, type Check } from '../../check.ts';
import { BACKWARD, FORWARD, type Direction } from '../../reel.ts';
import { stockReel } from '../../reels.ts';
import type { Drive } from '../drive.ts';
import { HEALTHY, type Hardware } from '../hardware.ts';
import type { Density } from '../streaming.ts';

const WEAK_VOLTS = 0.7;

/** The test points of 7.3. */
export function meter({ power, condition }: Drive): Record<string, Check> {
  const point = (pin: string, name: string, volts: () => number) =>
    check('meter', `${name} at A1 ${pin}`, () => reading(volts(), 'V'));
  const readings = {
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
  return {
    ...readings,
    'logic-supplies-good': allWithin('Are the +5 V and ±15 V supplies in limits?', readings, [
      '292x/plus-5v',
      '292x/plus-15v',
      '292x/minus-15v',
    ]),
  };
}

/** What a meter shows of fuses, wiring and motors. */
export function circuits(drive: Drive): Record<string, Check> {
  const metered = yesOrNo('meter', () => drive.hardware);
  const continuity = (label: string, isIntact: (hardware: Hardware) => boolean) =>
    metered(label, isIntact, 'It has continuity.', 'It is open.');
  const feed = (label: string, isFed: () => boolean) =>
    metered(label, isFed, 'There is a voltage.', 'There is none.');
  return {
    'pk-fuse-good': continuity("Is the PK card's fuse good?", (h) => h.pkFuseIntact),
    'ak-fuse-good': continuity("Is the AK card's fuse good?", (h) => h.akFuseIntact),
    'retractor-fuse-good': continuity(
      "Is the retractor's fuse good?",
      (h) => h.retractorFuseIntact,
    ),
    'blower-fuse-good': continuity("Is the blower's fuse good?", (h) => h.blowerFuseIntact),
    'mains-wiring-good': continuity(
      'Is the mains wiring continuous to the PK card?',
      (h) => h.mainsReaches,
    ),
    'read-lines-good': continuity(
      'Is every read line continuous from the RD slot to the DP slot?',
      (h) => h.readLinesOpen === 0,
    ),
    'file-winding-good': continuity(
      'Is the file reel motor continuous, with J14 unplugged?',
      (h) => h.fileReelTorque > 0,
    ),
    'machine-winding-good': continuity(
      'Is the machine reel motor continuous, with J15 unplugged?',
      (h) => h.machineReelTorque > 0,
    ),
    'retractor-has-power': feed(
      'Does power reach the retractor at J17 in routine 1F?',
      () => drive.transport.retractorHasPower,
    ),
    'blower-has-power': feed(
      'Does power reach the blower at J18 in a load?',
      () => drive.transport.blowerHasPower,
    ),
    'fans-have-power': feed('Does 120 V AC reach the fans?', () => drive.power.hasMains),
  };
}

/** The measurements of 7.4 to 7.7, each as it comes out once the master tape and the routine are set up. */
export function scope(drive: Drive): Record<string, Check> {
  const { path, transport } = drive;
  const withMasterTape = <Value>(measure: () => Value): Value => {
    const { reel, speedIps } = transport;
    transport.reel = stockReel('good', 'pe');
    transport.speedIps = 50;
    const value = measure();
    transport.reel = reel;
    transport.speedIps = speedIps;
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
  /** No simulated fault fades a recording as it is read, so only a dead track fails this. */
  const keptOnReading = (density: Density) => (lowest(density) > 0 ? 100 : 0);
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
    '292x/amplitude-pe-read': taken('PE read against write', '%', () => keptOnReading('pe'), 0),
    '292x/amplitude-gcr-read': taken(
      'GCR third read against write',
      '%',
      () => keptOnReading('gcr'),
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
    'head-signals-good': check(
      'scope',
      'Is every track strong on a good tape, and quiet while writing with the tape still?',
      () =>
        seen(
          withMasterTape(() => lowest('pe')) >= WEAK_VOLTS &&
            drive.hardware.feedthroughVolts <= HEALTHY.feedthroughVolts,
          'All nine look normal.',
          'They are no better than before.',
        ),
    ),
    'reads-other-tape': check(
      'scope',
      'Does every track read normally from a tape written on a good drive?',
      () => {
        const pass = { density: 'pe', direction: FORWARD, writtenSkew: 0 } as const;
        const levels = withMasterTape(() => TRACKS.map((track) => path.volts(track, pass)));
        return seen(Math.min(...levels) >= WEAK_VOLTS, 'All nine do.', 'Not all of them do.');
      },
    ),
    'weak-tracks': check(
      'scope',
      'Which tracks are below 0.7 V on a good tape (none, one, some or all)',
      () => {
        const levels = withMasterTape(() => volts('pe'));
        const weak = TRACKS.filter((_, at) => (levels[at] ?? 0) < WEAK_VOLTS);
        return weakTracks(weak);
      },
    ),
  };
}
