/** Section 1: the tests that run at power-up (9.3.1). */
import { hex } from '#shared/hex.ts';
import { CACHE_BYTES } from '../cache-memory.ts';
import { ended } from '../ending.ts';
import type { Memory } from '../memory.ts';
import { ARM_COUNTS } from '../transport.ts';
import { demand, demandSame } from '../trouble.ts';
import { REGISTERS } from '../../../content/index.ts';
import type { Diagnostic } from './routine.ts';

const WALKING = [1, 2, 4, 8, 16, 32, 64, 128].flatMap((bit) => [bit, 0xff ^ bit]);

function register(memory: Memory, mnemonic: string): number {
  const found = REGISTERS.find(
    (known) => known.mnemonic === mnemonic && known.maps.includes(memory.map.id),
  );
  return memory.read(parseInt(found?.address ?? '0', 16));
}

/** When each timer would interrupt, given its count. One that never does is left out. */
const interrupts = (rates: readonly number[], counts: number[]): number[] =>
  [0, 1, 2]
    .filter((timer) => rates[timer])
    .sort(
      (one, other) =>
        (counts[one] ?? 0) / (rates[one] ?? 1) - (counts[other] ?? 0) / (rates[other] ?? 1),
    );

export const POWER_UP: Record<string, Diagnostic> = {
  *'12'({ memory }) {
    for (const { kind, from, to } of memory.regions) {
      let sum = 0;
      for (let address = from; address <= to; address++) {
        const byte = memory.read(address);
        sum += byte;
        if (kind === 'prom') continue;
        for (const pattern of [0x55, 0xaa]) {
          memory.write(address, pattern);
          if (memory.read(address) !== pattern)
            demandSame(
              [pattern],
              [memory.read(address)],
              `The RAM at ${hex(address, 4)} does not hold what is written.`,
            );
        }
        memory.write(address, byte);
      }
      yield (to - from) / 100;
      demand(
        kind === 'ram' || sum % 0x100 === 0,
        'status',
        `The checksum of the PROM at ${hex(from, 4)} is wrong.`,
      );
    }
  },

  *'13'({ drive }) {
    yield 80;
    demand(
      String(interrupts(drive.hardware.counterRates, [0xfffd, 0xfffe, 0xffff])) === '0,1,2',
      'time-out',
      'A timer did not count down to zero.',
    );
  },

  *'14'({ drive }) {
    yield 1;
    const { counterRates, interruptLines } = drive.hardware;
    demandSame(
      [0, 1, 2],
      interrupts(counterRates, [200, 400, 600]).filter((timer) => interruptLines & (1 << timer)),
      'The timers did not interrupt in turn.',
    );
  },

  *'15'({ drive }) {
    yield 5;
    demand(drive.hardware.stuckKeys.length <= 1, 'status', 'More than one key is down.');
  },

  *'16'({ drive }) {
    yield 20;
    demand(
      drive.configuration.cacheReachesDrive,
      'time-out',
      'The IF card does not answer the cache card. Its address switches must be on.',
    );
    demandSame(
      WALKING,
      WALKING.map((lines) => lines | drive.hardware.cacheLinkLinesStuck),
      'The lines between the cache and the IF card do not wrap.',
    );
  },

  *'17'({ cache }) {
    for (const pattern of [0x55, 0xaa]) {
      const data = new Uint8Array(CACHE_BYTES).fill(pattern);
      yield 600;
      demandSame(
        data,
        cache?.memory.through(0, data) ?? [],
        'The cache memory does not hold what is written.',
      );
    }
  },

  *'18'({ drive }) {
    yield 4;
    demandSame(
      WALKING,
      WALKING.map((byte) => byte | drive.hardware.servoRegisterStuck),
      'A servo register does not hold walking ones and zeros.',
    );
  },

  *'1B'({ drive, memory }) {
    for (const density of ['gcr', 'pe'] as const) {
      drive.formatter.last = ended();
      yield 1;
      demandSame(
        [0xff, 0, 0],
        ['DTREG', 'DPSTATA', 'DPSTATB'].map((name) => register(memory, name)),
        `The DP card's status is wrong after a reset in ${density.toUpperCase()}.`,
      );
    }
  },

  *'1D'({ drive, memory }) {
    drive.formatter.isWriteStatus = false;
    yield 10;
    demand(
      (register(memory, 'SENSORS') & 0x01) === 0,
      'status',
      'The WR card reports a sensor error.',
    );
    demand(
      (register(memory, 'CURRNTM') & 0xe0) === 0x20,
      'signal',
      'Write or erase current flows when it is switched off.',
    );
  },

  /** With tape in the path the arms are left as they are, and no count is compared. */
  *'1F'({ drive: { transport } }) {
    transport.demandPower();
    if (transport.state !== 'empty') return;
    yield* transport.driveArms(1);
    demand(transport.seesArmsExtended, 'arms', 'The arms-extended switch did not close.');
    const counts = [transport.armCount('upper'), transport.armCount('lower')];
    yield* transport.driveArms(0);
    demandSame([ARM_COUNTS, ARM_COUNTS], counts, "An arm's tach did not count its travel.");
  },
};
