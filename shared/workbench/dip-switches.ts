/** The option switches of the 292X. A switch that is ON reads as 0, and one that is OFF as 1 (3.9.1). */
import { Problem } from '../problem.ts';
import { listOf } from '../words.ts';

export interface Setting {
  key: string;
  name: string;
  /** Least significant first. */
  switches: readonly number[];
  /** By the number that the switches make. */
  values: readonly string[];
}

interface Pack {
  name: string;
  source: string;
  size: number;
  settings: readonly Setting[];
}

const setting = (key: string, name: string, switches: number[], ...values: string[]): Setting => ({
  key,
  name,
  switches,
  values,
});

const address = (...switches: number[]) =>
  setting('address', 'Address', switches, '0', '1', '2', '3');
const formatter = (at: number) => setting('formatter', 'Formatter address', [at], '0', '1');
const MOUNTING = setting('mounting', 'Mounting', [6], 'vertical', 'horizontal');

const CACHE_FIRST = [
  address(9, 10),
  setting('blockSize', 'Largest block expected', [5, 6], '8K', '16K', '24K', '32K'),
  setting('gcrOneTrack', 'A GCR write with one bad track', [8], 'kept', 'retried'),
];
const CACHE_SECOND = [
  setting('writeRetries', 'Write retries', [1, 2], '5', '5', '10', '15'),
  setting('readRetries', 'Read retries', [3, 4], '0', '5', '10', '15'),
  setting('syncMarks', 'Tape marks that empty the buffer', [5], '1', '2'),
  setting('earlyEot', 'Records buffered near EOT', [6], '4', '1'),
  setting('mode', 'Mode at power-up', [8], 'buffered', 'long-record'),
];

const pack = (name: string, table: string, size: number, ...settings: Setting[]): Pack => ({
  name,
  source: `292X manual ${table}`,
  size,
  settings,
});

export const SWITCH_PACKS = {
  'if-50': pack('IF card, 50 ips', 'table 3-2', 6, address(1, 2), MOUNTING),
  'if-100': pack(
    'IF card, 100 ips',
    'table 3-3',
    6,
    address(1, 2),
    setting('speed', 'Speed and gap', [3, 4], '50', '100/1', '100/2', '100/3'),
    MOUNTING,
  ),
  'ifp-50': pack('IFP card, 50 ips', 'table 3-4', 6, address(1, 2), formatter(3), MOUNTING),
  'ifp-100': pack(
    'IFP card, 100 ips',
    'table 3-5',
    6,
    address(1, 2),
    formatter(3),
    setting('speedLines', 'HISP and LGAP lines', [4], 'obeyed', 'ignored'),
    setting('speed', 'Speed and gap', [5], '50', '100/3'),
    MOUNTING,
  ),
  'cb-kea0': pack('CB card at KEA0', '3.9.2.1', 10, ...CACHE_FIRST),
  'cb-ke92': pack('CB card at KE92', '3.9.2.2', 10, ...CACHE_SECOND),
  'cp-kc39': pack(
    'CP card at KC39',
    '3.9.2.1',
    10,
    ...CACHE_FIRST,
    setting(
      'dataRate',
      'Data rate, kB/s',
      [1, 2, 7],
      '1000',
      '833',
      '714',
      '625',
      '500',
      '313',
      '200',
      '76',
    ),
    setting('ramp', 'Interface ramp, ms', [3, 4], '1-2', '4-6', '8-12', '12-18'),
  ),
  'cp-kc47': pack('CP card at KC47', '3.9.2.2', 10, ...CACHE_SECOND, formatter(9)),
} satisfies Record<string, Pack>;

export type SwitchPack = keyof typeof SWITCH_PACKS;
export const SWITCH_PACK_IDS = Object.keys(SWITCH_PACKS) as SwitchPack[];

export const allOn = (pack: SwitchPack): string => '0'.repeat(SWITCH_PACKS[pack].size);

/** `positions` has a digit for each switch from 1 up. */
export function settingsOf(pack: SwitchPack, positions: string): Record<string, string> {
  const { size, name, settings } = SWITCH_PACKS[pack];
  if (!/^[01]*$/.test(positions) || positions.length !== size)
    throw new Problem(
      'invalid',
      `The ${name} has ${size} switches: give 0 for ON or 1 for OFF for each, from switch 1 up.`,
    );
  const numberOf = (switches: readonly number[]) =>
    switches.reduce((sum, at, place) => sum + (Number(positions[at - 1]) << place), 0);
  return Object.fromEntries(
    settings.map(({ key, switches, values }) => [key, values[numberOf(switches)] ?? '']),
  );
}

export function withSetting(
  pack: SwitchPack,
  positions: string,
  key: string,
  value: string,
): string {
  const { name, settings } = SWITCH_PACKS[pack];
  const found = settings.find((candidate) => candidate.key === key);
  if (!found)
    throw new Problem(
      'invalid',
      `The ${name} has no setting "${key}": use ${listOf(
        settings.map((known) => known.key),
        'or',
      )}.`,
    );
  const number = found.values.lastIndexOf(value);
  if (number < 0)
    throw new Problem(
      'invalid',
      `${found.name} must be ${listOf([...new Set(found.values)], 'or')}.`,
    );
  return Array.from(positions, (digit, index) => {
    const place = found.switches.indexOf(index + 1);
    return place < 0 ? digit : String((number >> place) & 1);
  }).join('');
}
