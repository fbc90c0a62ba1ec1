/** Sections 3 and 6: the transport, and the cache's longer tests (9.3.3, 9.3.5). */
import { CACHE_BYTES } from '../cache-memory.ts';
import { demand, demandSame } from '../trouble.ts';
import { demandLoaded, type Diagnostic } from './routine.ts';

const SPEED_LIMIT = 0.05;
const LEAST_REWIND_IPS = 175;
const REEL_TURN_INCHES = 30;

const basicMotion = (ips: 50 | 100): Diagnostic =>
  function* ({ drive }) {
    const { transport } = drive;
    demandLoaded(drive);
    yield* drive.setSpeed(ips);
    for (const inches of [2, 2, 2, 40, -2, -2, -2, -20]) {
      const [from, sinceMs] = [transport.tape.inches, drive.world.clock.nowMs];
      yield* transport.move(from + inches, ips);
      const tapeIps = (Math.abs(inches) * 1000) / (drive.world.clock.nowMs - sinceMs);
      const capstanIps = ips * transport.speed.tach;
      demand(
        Math.abs(capstanIps / ips - 1) < SPEED_LIMIT,
        'capstan',
        `The capstan ran at ${capstanIps.toFixed(0)} ips, not ${ips}.`,
      );
      demand(
        Math.abs(tapeIps / capstanIps - 1) < SPEED_LIMIT,
        'arms',
        'The arms moved less tape than the capstan turned: the tape slips.',
      );
      yield 100;
    }
  };

export const TRANSPORT: Record<string, Diagnostic> = {
  /** A horizontal drive cannot thread by itself, so its tape is left in the path. */
  *'32'({ drive: { transport, loader, configuration, formatter } }) {
    const isHorizontal = configuration.get('mounting') === 'horizontal';
    if (transport.isLoaded) yield* formatter.rewind();
    if (isHorizontal) transport.dropServos();
    else yield* transport.unload();
    transport.demandPower();
    yield 400;
    demand(transport.speed.tach > 0, 'capstan', 'The capstan tach shows no motion.');
    yield* loader.thread(isHorizontal);
  },
  '34': basicMotion(50),
  '35': basicMotion(100),
  *'36'({ drive }) {
    const { transport } = drive;
    demandLoaded(drive);
    yield* transport.move(Math.min(transport.tape.inches + 125 * 12, transport.eotInches));
    yield* drive.formatter.rewind();
    demand(
      transport.rewindPeakIps >= LEAST_REWIND_IPS,
      'time-out',
      `The rewind reached only ${transport.rewindPeakIps.toFixed(0)} ips.`,
    );
  },
};

export const CACHE: Record<string, Diagnostic> = {
  /** Neighbouring cells get opposite bits, which routine 17 does not try. */
  *'62'({ cache }) {
    for (const pair of ['55AA', 'AA55', '0FF0']) {
      const data = Buffer.alloc(CACHE_BYTES, pair, 'hex');
      yield 4000;
      demandSame(
        data,
        cache?.memory.through(0, data) ?? [],
        'The cache memory does not hold a chequered pattern.',
      );
    }
  },
  *'64'({ drive }) {
    const { transport } = drive;
    demandLoaded(drive);
    for (const turns of [6, -4]) {
      yield* transport.move(transport.tape.inches + turns * REEL_TURN_INCHES);
      demand(
        drive.hardware.cacheCountsCapstan,
        'capstan',
        'The early-EOT circuit counted no capstan pulses.',
      );
    }
  },
};
