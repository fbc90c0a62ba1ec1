/** Calculators for the CE panel, the instruments and the tape itself. */
import { textOfEbcdic } from '../../ebcdic.ts';
import { hex } from '../../hex.ts';
import { converterAdjustment } from '../../recording/converter.ts';
import { MODES, MODE_IDS, blockInches } from '../../recording/modes.ts';
import { bcdOfEbcdic, ebcdicOfBcd } from '../../recording/translator.ts';
import { COMMANDS, commandOf } from '../../sense/ibm/commands.ts';
import { countOf, grouped } from '../../words.ts';
import { bytesWritten, dialledCount, goDownMs } from '../ce-dials.ts';
import { inchesAndMm } from '../installation.ts';
import { input, type Answer, type Calculator } from './calculator.ts';

const PANEL = { source: '3803/3420 MLM 75-003', machines: ['3803'] };
const dialsInWords = (dials: number): [string, string] => [
  'Dials, left to right',
  Array.from(hex(dials, 3)).join(', '),
];
const named = (code: string): string => {
  const command = commandOf(code);
  return command
    ? `${code}, ${command.name}. ${command.meaning}`
    : `${code} is no command of the 3803.`;
};

/** 90-170: microseconds, for the switch positions 8, 16, 32 and 64. */
const TESTER_PERIODS: Record<string, (number | null)[]> = {
  3: [32.8, 16.4, 8.2, null],
  4: [null, 16.4, 8.2, 4.1],
  5: [20, 10, 5, null],
  6: [null, 10, 5, 2.5],
  7: [12.4, 6.2, 3.1, null],
  8: [null, 6.2, 3.1, 1.6],
};
const TESTER_POSITIONS = ['8', '16', '32', '64'];
const SEVEN_TRACK_MODES = {
  converter: 0x13,
  even: 0x23,
  'even-translator': 0x2b,
  odd: 0x33,
  'odd-translator': 0x3b,
};
const SEVEN_TRACK_IDS = Object.keys(SEVEN_TRACK_MODES) as (keyof typeof SEVEN_TRACK_MODES)[];
/** What the leader and the trailer take of a reel. */
const UNUSED_FEET = 41;

export const SERVICE: Calculator[] = [
  {
    id: 'ce-command',
    title: 'CE panel dials for a command',
    ...PANEL,
    inputs: [
      input('command', 'Command, by code or name', 'Write'),
      input('unit', 'Unit address', 'A'),
      input('dials', 'Or the three dials'),
    ],
    run(given) {
      const byName = COMMANDS.find(
        ({ name }) => name.toLowerCase() === given.text('command').toLowerCase(),
      );
      const dials = given.has('dials')
        ? given.hex('dials', 3)
        : ((byName?.code ?? given.hex('command', 2)) << 4) | given.hex('unit', 1);
      return {
        fields: { dials: hex(dials, 3), command: hex(dials >> 4), unit: hex(dials & 15, 1) },
        lines: [
          dialsInWords(dials),
          ['Command', named(hex(dials >> 4))],
          ['Unit', hex(dials & 15, 1)],
        ],
      };
    },
  },
  {
    id: 'ce-count',
    title: 'CE panel dials for a byte count',
    ...PANEL,
    inputs: [input('count', 'Count to dial', '3140'), input('dials', 'Or the three dials')],
    run(given) {
      const count = given.has('dials') ? 0 : given.whole('count', 0, 15_615);
      const thousands = count - (count % 1024);
      if (count % 1024 > 0xff)
        given.refuse(
          'count',
          `a multiple of 1,024 plus 0 to 255, such as ${grouped(thousands + 255)} or ${grouped(thousands + 1024)}`,
        );
      const dials = given.has('dials')
        ? given.hex('dials', 3)
        : ((count % 1024) << 4) | (count >> 10);
      return {
        fields: {
          dials: hex(dials, 3),
          dialled: dialledCount(dials),
          written: bytesWritten(dials),
        },
        lines: [
          dialsInWords(dials),
          ['Dialled', grouped(dialledCount(dials))],
          ['Bytes written', grouped(bytesWritten(dials))],
        ],
      };
    },
  },
  {
    id: 'ce-go-down',
    title: 'CE panel dial for a go-down time',
    ...PANEL,
    inputs: [input('ms', 'Milliseconds', '84'), input('dial', 'Or the right dial')],
    run(given) {
      const dial = given.has('dial')
        ? given.hex('dial', 1)
        : Math.round((given.number('ms', goDownMs(0), goDownMs(15)) - goDownMs(0)) / 26);
      return {
        fields: { dial: hex(dial, 1), milliseconds: goDownMs(dial) },
        lines: [
          ['Right dial', hex(dial, 1)],
          ['Go-down time', `About ${goDownMs(dial)} ms`],
        ],
      };
    },
  },
  {
    id: 'mode-set',
    title: 'Mode set codes',
    source: '3803/3420 MLM 40-008',
    machines: ['3803', '3420', '2401'],
    inputs: [
      input('density', 'Density', '556', [200, 556, 800, 1600, 6250]),
      input('seven-track', 'If seven-track, its mode', 'even-translator', SEVEN_TRACK_IDS),
      input('code', 'Or the code'),
    ],
    run(given) {
      const answer = (code: number): Answer => ({
        fields: { code: hex(code), meaning: commandOf(hex(code))?.meaning },
        lines: [['Command', named(hex(code))]],
      });
      if (given.has('code'))
        return commandOf(hex(given.hex('code', 2)))?.name.startsWith('Mode Set')
          ? answer(given.hex('code', 2))
          : given.refuse('code', 'a mode set, such as C3 or 6B');
      const density = given.choice('density');
      const nineTrack = (
        { 800: 0xcb, 1600: 0xc3, 6250: 0xd3 } as Record<string, number | undefined>
      )[density];
      if (nineTrack && (density !== '800' || !given.has('seven-track'))) return answer(nineTrack);
      return answer(
        (['200', '556', '800'].indexOf(density) << 6) |
          SEVEN_TRACK_MODES[given.oneOf('seven-track', SEVEN_TRACK_IDS)],
      );
    },
  },
  {
    id: 'tester-period',
    title: 'Field tester write period',
    source: '3803/3420 MLM 90-170',
    machines: ['3420'],
    inputs: [
      input('model', '3420 model', '8', Object.keys(TESTER_PERIODS)),
      input('switch', 'Data rate switch', '32', TESTER_POSITIONS),
    ],
    run(given) {
      const periods = TESTER_PERIODS[given.choice('model')] ?? [];
      const period =
        periods[TESTER_POSITIONS.indexOf(given.choice('switch'))] ??
        given.refuse(
          'switch',
          `one of ${TESTER_POSITIONS.filter((_, at) => periods[at]).join(', ')} for this model`,
        );
      return {
        fields: { microseconds: period },
        lines: [
          [
            'A full cycle at A1H1B11',
            `${period} µs, from ${(period * 0.95).toFixed(2)} to ${(period * 1.05).toFixed(2)}`,
          ],
        ],
      };
    },
  },
  {
    id: 'manometer',
    title: 'Manometer and gauge readings',
    source: '3803/3420 MLM 80-010',
    machines: ['3420'],
    inputs: [
      input('readings', 'Each column or the dial, in inches', '2.0 1.7'),
      input('setup', 'Set-up', 'divider', ['single', 'series', 'divider', 'gauge-divider']),
    ],
    run(given) {
      const setup = given.choice('setup');
      const [count, most] =
        setup === 'series' ? [4, 60] : setup === 'gauge-divider' ? [1, 80] : [2, 30];
      const readings = given.numbers('readings');
      const sum = readings.reduce((total, each) => total + each, 0);
      if (readings.length !== count || !(sum <= most))
        given.refuse('readings', `${countOf(count, 'reading')}, from 0 to ${most} inches in all`);
      const inches = Number((setup.endsWith('divider') ? sum * 2.5 : sum).toFixed(3));
      return {
        fields: { inches, millimetres: Number((inches * 25.4).toFixed(1)) },
        lines: [['Of water', inchesAndMm(inches)]],
      };
    },
  },
  {
    id: 'reel',
    title: 'Reel capacity, passing time and data rate',
    source: '3803/3420 MLM 40-002',
    machines: [],
    inputs: [
      input('mode', 'Recording', 'gcr', MODE_IDS),
      input('block', 'Block size in bytes', '8192'),
      input('ips', 'Tape speed in ips', '200'),
      input('feet', 'Reel length in feet', '2400'),
    ],
    run(given) {
      const [mode, block, ips, feet] = [
        given.oneOf('mode', MODE_IDS),
        given.whole('block', 1, 1_000_000),
        given.number('ips', 10, 250),
        given.has('feet') ? given.number('feet', 50, 3600) : 2400,
      ];
      const { gapInches, density } = MODES[mode];
      const inches = blockInches(mode, block);
      const blocks = Math.floor(((feet - UNUSED_FEET) * 12) / (inches + gapInches));
      const rounded = (value: number) => Number(value.toPrecision(3));
      const fields = {
        blocks,
        bytes: blocks * block,
        kilobytesASecond: rounded((density * ips) / 1000),
        byteMicroseconds: rounded(1e6 / (density * ips)),
        gapMilliseconds: rounded((gapInches * 1000) / ips),
        passSeconds: rounded(((feet - UNUSED_FEET) * 12) / ips),
      };
      return {
        fields,
        lines: [
          [
            'Holds',
            `${countOf(blocks, 'block')}, ${(fields.bytes / 1e6).toFixed(1)} MB, with ${UNUSED_FEET} ft left for leader and trailer`,
          ],
          ['A block and its gap', `${inchesAndMm(inches)} and ${inchesAndMm(gapInches)}`],
          [
            'Data rate',
            `${fields.kilobytesASecond} kB/s in a block, ${rounded(fields.bytes / fields.passSeconds / 1000)} kB/s over the reel`,
          ],
          [
            'Passing time',
            `${fields.byteMicroseconds} µs a byte, ${fields.gapMilliseconds} ms a gap, ${fields.passSeconds} s the reel`,
          ],
        ],
      };
    },
  },
  {
    id: 'bcd',
    title: 'EBCDIC and seven-track BCD',
    source: '3803/3420 MLM 57-020',
    machines: ['3803', '3420', '2401'],
    inputs: [
      input('ebcdic', 'EBCDIC byte, in hex', 'C1'),
      input('bcd', 'Or a BCD character, in octal'),
    ],
    run(given) {
      if (given.has('bcd') && !/^[0-7]{1,2}$/.test(given.text('bcd')))
        given.refuse('bcd', 'octal from 00 to 77');
      const code = given.has('bcd')
        ? parseInt(given.text('bcd'), 8)
        : bcdOfEbcdic(given.hex('ebcdic', 2));
      const [bcd, byte] = [code.toString(8).padStart(2, '0'), ebcdicOfBcd(code)];
      const tracks = Array.from('BA8421')
        .filter((_, at) => code & (0o40 >> at))
        .join(' ');
      return {
        fields: { bcd, ebcdic: hex(byte) },
        lines: [
          ['BCD', `${bcd} octal: ${tracks || 'no bits'}`],
          ['Reads as', `${hex(byte)}, "${textOfEbcdic([byte])}"`],
          ['In even parity', 'A blank is written as 20, and 20 reads as a blank.'],
        ],
      };
    },
  },
  {
    id: 'converter',
    title: "The data converter's adjustment",
    source: 'IBM 2400 series manual, figure 21',
    machines: ['3803', '3420', '2401'],
    inputs: [
      input('bytes', 'Bytes read', '80'),
      input('check', 'Data converter check', 'on', ['off', 'on']),
    ],
    run(given) {
      const { characters, bits } = converterAdjustment(
        given.whole('bytes', 1, 1_000_000),
        given.choice('check') === 'on',
      );
      return {
        fields: { characters, bits },
        lines: [
          ['Characters on tape', grouped(characters)],
          [
            'To have just those',
            bits === 0
              ? 'Change nothing.'
              : `${bits > 0 ? 'Add' : 'Delete'} ${Math.abs(bits)} zero bits at the end.`,
          ],
        ],
      };
    },
  },
];
