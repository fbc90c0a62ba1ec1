import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesOfHex, hexOfBytes } from '#shared/hex.ts';
import { encodeBlock, readBlock } from '#shared/recording/block.ts';
import {
  LOAD_POINT_BURSTS,
  encodeBurst,
  encodeTapeMark,
  isTapeMark,
  modeOfIdBurst,
} from '#shared/recording/bursts.ts';
import { isOdd, longitudinalParity } from '#shared/recording/character.ts';
import { convertToBytes, converterAdjustment } from '#shared/recording/converter.ts';
import { signalOf } from '#shared/recording/defects.ts';
import { fetchGroup, storeGroup } from '#shared/recording/gcr/code.ts';
import { endingGroups } from '#shared/recording/gcr/layout.ts';
import { MODE_IDS } from '#shared/recording/modes.ts';
import { partsOf } from '#shared/recording/parts.ts';
import { bcdOfEbcdic, ebcdicOfBcd } from '#shared/recording/translator.ts';
import { tryBlock } from '#shared/recording/trial.ts';

const holds = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { seed: 6250, numRuns });
const TRACKS = [1, 2, 4, 8, 16, 32, 64, 128, 256];
const PAIRS = TRACKS.flatMap((one) =>
  TRACKS.filter((other) => other > one).map((other) => one | other),
);
const LENGTHS = [1, 5, 6, 7, 8, 13, 14, 15, 1105, 1106, 1107, 1112, 1113, 1114, 2212, 2219];
const blockOf = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const blocks = fc.constantFrom(...LENGTHS).chain(blockOf);
const sample = (length) => fc.sample(blockOf(length), { seed: length, numRuns: 1 })[0];
const dead = (tracks) => ({ kind: 'dead-track', tracks });

function through(data, mode, defects = [], options = {}, setting = undefined) {
  const reading = readBlock(
    signalOf(encodeBlock(data, mode, setting), mode, defects),
    mode,
    options,
    setting,
  );
  return {
    ...reading,
    checks: [...reading.checks].sort(),
    isRight: hexOfBytes(reading.data) === hexOfBytes(data),
  };
}

test.each(['gcr', 'pe', 'nrzi'])('%s gives back every block, in both directions', (mode) =>
  holds(150, blocks, fc.boolean(), (data, backward) => {
    expect(through(data, mode, [], { backward })).toMatchObject({
      isRight: true,
      checks: [],
      dataCheck: false,
    });
  }),
);

test.each(MODE_IDS)('the parts of a %s block add up to its rows', (mode) => {
  for (const length of LENGTHS) {
    const { row, rows } = partsOf(mode, length).at(-1);
    expect(row + rows).toBe(encodeBlock(sample(length), mode).length);
  }
});

describe('GCR', () => {
  const CODES =
    '11001 11011 10010 10011 11101 10101 10110 10111 11010 01001 01010 01011 11110 01101 01110 01111'.split(
      ' ',
    );

  test('codes four bits as table B of the 292X manual does, and knows the other sixteen as invalid', () => {
    for (let five = 0; five < 32; five++) {
      const bits = five.toString(2).padStart(5, '0');
      const [rows, group] = [
        Uint16Array.from(bits + bits, (bit) => bit * 0x1ff),
        new Uint16Array(8),
      ];
      expect(fetchGroup(rows, 0, group)).toBe(CODES.includes(bits) ? 0 : 0x1ff);
      if (!CODES.includes(bits)) continue;
      expect(
        parseInt(
          group
            .map((row) => row & 1)
            .slice(4)
            .join(''),
          2,
        ),
      ).toBe(CODES.indexOf(bits));
      const again = new Uint16Array(10);
      storeGroup(group, again, 0);
      expect(again).toEqual(rows);
    }
  });

  test.each([
    [6, 195],
    [7, 205],
    [1112, 1775],
    [1113, 1805],
    [2219, 3405],
  ])('a block of %i bytes has %i rows', (length, rows) => {
    expect(encodeBlock(sample(length), 'gcr')).toHaveLength(rows);
  });

  test('leaves every track erased, gives the CRC odd parity and never has three zeros in a row', () =>
    holds(60, blocks, (data) => {
      const rows = encodeBlock(data, 'gcr');
      expect(longitudinalParity(rows)).toBe(0);
      expect(endingGroups(data).flat().every(isOdd)).toBe(true);
      expect(rows.slice(2).every((row, at) => (row | rows[at] | rows[at + 1]) === 0x1ff)).toBe(
        true,
      );
    }));

  test('corrects all 36 pairs of dead tracks', () =>
    holds(12, blocks, fc.boolean(), (data, backward) => {
      expect(PAIRS).toHaveLength(36);
      for (const tracks of PAIRS)
        expect(through(data, 'gcr', [dead(tracks)], { backward })).toMatchObject({
          isRight: true,
          dataCheck: false,
          tracks,
        });
    }));

  test('corrects any bits flipped in one track of the data groups', () =>
    holds(
      200,
      blockOf(70),
      fc.constantFrom(...TRACKS),
      fc.uniqueArray(fc.integer({ min: 85, max: 184 }), { minLength: 1 }),
      (data, tracks, rows) => {
        expect(through(data, 'gcr', [{ kind: 'flipped-bits', tracks, rows }])).toMatchObject({
          isRight: true,
          checks: ['corrected'],
          tracks,
        });
      },
    ));

  test('a dead track comes back at a resync, and not before', () => {
    const dropout = (tracks, row) => ({ kind: 'dropout', tracks, row, rows: 10 });
    const data = sample(3000);
    expect(through(data, 'gcr', [dropout(0x03, 200), dropout(0x30, 1800)])).toMatchObject({
      isRight: true,
      dataCheck: false,
      tracks: 0x33,
    });
    expect(through(data, 'gcr', [dropout(0x03, 200), dropout(0x30, 1500)]).checks).toContain(
      'multiple-track',
    );
  });

  test('two dead tracks fail a write, though a read would correct them', () => {
    expect(through(sample(80), 'gcr', [dead(0x01)], { writing: true }).dataCheck).toBe(false);
    expect(through(sample(80), 'gcr', [dead(0x11)], { writing: true }).checks).toContain(
      'multiple-track',
    );
  });

  test('the CRC catches a whole good group in the wrong place', () => {
    const rows = encodeBlock(sample(70), 'gcr');
    rows.copyWithin(85, 95, 105);
    expect([...readBlock(signalOf(rows, 'gcr'), 'gcr').checks]).toEqual(['crc']);
  });
});

test.each(['gcr', 'pe'])('in %s, three or more dead tracks never pass as good data', (mode) =>
  holds(
    300,
    fc.oneof(blocks, fc.constant(new Uint8Array(80))),
    fc.subarray(TRACKS, { minLength: 3 }),
    fc.boolean(),
    (data, tracks, backward) => {
      expect(through(data, mode, tracks.map(dead), { backward }).dataCheck).toBe(true);
    },
  ),
);

test('in NRZI, three dead tracks never give wrong data without a check', () =>
  holds(300, blocks, fc.subarray(TRACKS, { minLength: 3, maxLength: 3 }), (data, tracks) => {
    const { dataCheck, isRight } = through(data, 'nrzi', tracks.map(dead));
    expect(dataCheck || isRight).toBe(true);
  }));

test('PE rebuilds one dead track but not two, and not on a write', () =>
  holds(20, blocks, fc.boolean(), (data, backward) => {
    for (const tracks of TRACKS) {
      expect(through(data, 'pe', [dead(tracks)], { backward })).toMatchObject({
        isRight: true,
        dataCheck: false,
        tracks,
      });
      expect(through(data, 'pe', [dead(tracks)], { writing: true }).dataCheck).toBe(true);
    }
    for (const tracks of PAIRS)
      expect(through(data, 'pe', [dead(tracks)]).checks).toContain('multiple-track');
  }));

test('NRZI names the track in error, never a wrong one, and the reread corrects it', () => {
  let named = 0;
  holds(
    300,
    blockOf(40),
    fc.constantFrom(...TRACKS),
    fc.uniqueArray(fc.nat(39), { minLength: 1 }),
    (data, tracks, rows) => {
      const defects = [{ kind: 'flipped-bits', tracks, rows }];
      const first = through(data, 'nrzi', defects);
      expect([first.dataCheck, [0, tracks].includes(first.tracks)]).toEqual([true, true]);
      if (first.tracks === 0) return;
      named++;
      expect(through(data, 'nrzi', defects, { trackInError: tracks })).toMatchObject({
        isRight: true,
        checks: ['corrected'],
      });
    },
  );
  expect(named).toBeGreaterThan(280);
});

test.each([
  ['gcr', { kind: 'cut-off', row: 150 }, {}, ['end-data', 'partial-record']],
  ['gcr', { kind: 'cut-off', row: 300 }, {}, ['end-data']],
  ['gcr', { kind: 'cut-off', row: 150 }, { backward: true }, ['start-read']],
  ['pe', { kind: 'cut-off', row: 80 }, {}, ['end-data', 'partial-record']],
  ['pe', { kind: 'cut-off', row: 160 }, {}, ['end-data']],
  ['nrzi', { kind: 'cut-off', row: 50 }, {}, ['crc', 'lrc', 'partial-record']],
  ['gcr', { kind: 'skew', cells: 15 }, { writing: true }, ['skew']],
  ['gcr', { kind: 'skew', cells: 31 }, {}, ['skew']],
  ['pe', { kind: 'skew', cells: 5 }, { writing: true }, ['skew']],
  ['nrzi', { kind: 'skew', cells: 1 }, {}, expect.arrayContaining(['skew', 'vrc'])],
  ['nrzi', { kind: 'gap-noise', rows: 3 }, {}, ['noise']],
  ['pe', { kind: 'gap-noise', rows: 3 }, { writing: true }, ['noise']],
  ['seven-556', { kind: 'flipped-bits', tracks: 1, rows: [3] }, {}, ['lrc', 'vrc']],
])('%s with %j and %j is a data check', (mode, defect, options, checks) => {
  expect(through(sample(100), mode, [defect], options)).toMatchObject({ dataCheck: true, checks });
});

test('skew within the buffers, and noise on a read, do GCR and PE no harm', () => {
  for (const mode of ['gcr', 'pe'])
    expect(
      through(sample(100), mode, [
        { kind: 'skew', cells: 30 },
        { kind: 'gap-noise', rows: 3 },
      ]),
    ).toMatchObject({ isRight: true, dataCheck: false });
});

describe('seven-track', () => {
  const settings = fc.record({
    parity: fc.constantFrom('odd', 'even'),
    through: fc.constantFrom(null, 'translator'),
  });

  test('gives back its own characters at each density, parity and direction', () =>
    holds(
      200,
      blocks,
      fc.constantFrom('seven-200', 'seven-556', 'seven-800'),
      settings,
      fc.boolean(),
      (bytes, mode, setting, backward) => {
        const codes = bytes.map((byte) =>
          setting.parity === 'even' && (byte & 0o57) === 0 ? 1 : byte & 0o77,
        );
        const data = setting.through ? codes.map(ebcdicOfBcd) : codes;
        expect(through(data, mode, [], { backward }, setting)).toMatchObject({
          isRight: true,
          checks: [],
        });
      },
    ));

  test('carries any bytes through the converter', () =>
    holds(100, blocks, (data) => {
      expect(
        through(data, 'seven-800', [], {}, { parity: 'odd', through: 'converter' }),
      ).toMatchObject({ isRight: true, checks: [] });
    }));

  test.each(['translator', null])(
    'writes a blank as the substitute blank in even parity (%s)',
    (how) => {
      const setting = { parity: 'even', through: how };
      expect(encodeBlock(Uint8Array.of(0x40), 'seven-556', setting)[0]).toBe(0x100 | 0o20);
      expect(through(Uint8Array.of(0x40), 'seven-556', [], {}, setting).isRight).toBe(true);
    },
  );

  test('translates the bytes outside its alphabet as the chart does', () => {
    const chart = {
      0x81: 0o61,
      0x00: 0o00,
      0x10: 0o60,
      0x20: 0o40,
      0x0a: 0o72,
      0x5a: 0o52,
      0x6a: 0o32,
      0x80: 0o72,
      0x8a: 0o00,
      0xda: 0o60,
    };
    for (const [byte, code] of Object.entries(chart))
      expect([byte, bcdOfEbcdic(Number(byte))]).toEqual([byte, code]);
  });

  test.each([
    ['3F3F3F3F', 'FFFFFF', false, 0],
    ['3F3F3F', 'FFFFC0', true, -6],
    ['3F30', 'FF', false, 4],
    ['3F', 'FC', true, -2],
    ['3F3F3C', 'FFFF', false, 2],
    ['3F3F', 'FFF0', true, -4],
  ])(
    'figure 21: the characters %s read as %s, check %s, and need %i bits',
    (characters, bytes, check, bits) => {
      expect(convertToBytes(bytesOfHex(characters))).toEqual({ bytes: bytesOfHex(bytes), check });
      expect(converterAdjustment(bytes.length / 2, check)).toEqual({
        characters: characters.length / 2,
        bits,
      });
    },
  );
});

test('tape marks are as the manual has them, and no block is taken for one', () => {
  expect(new Set(encodeTapeMark('pe'))).toEqual(new Set([0x1a7]));
  expect([...encodeTapeMark('nrzi')]).toEqual([0x13, 0, 0, 0, 0, 0, 0, 0, 0x13]);
  for (const mode of MODE_IDS) {
    expect(isTapeMark(signalOf(encodeTapeMark(mode), mode), mode)).toBe(true);
    for (const length of [1, 18, 80])
      expect(isTapeMark(signalOf(encodeBlock(sample(length), mode), mode), mode)).toBe(false);
  }
  for (const tracks of TRACKS)
    expect(isTapeMark(signalOf(encodeTapeMark('gcr'), 'gcr', [dead(tracks)]), 'gcr')).toBe(true);
});

test('the ID burst tells the density, unless its one track is dead', () => {
  const seen = (mode, tracks) =>
    modeOfIdBurst(signalOf(encodeBurst(LOAD_POINT_BURSTS[mode][0], mode), mode, [dead(tracks)]));
  expect([seen('gcr', 0x100), seen('pe', 0x40), seen('gcr', 0x40), seen('pe', 0x100)]).toEqual([
    'gcr',
    'pe',
    null,
    null,
  ]);
});

test('a trial owns up to errors that no check can see', () => {
  expect(
    tryBlock(sample(80), 'pe', [{ kind: 'flipped-bits', tracks: 3, rows: [50] }], false).outcome,
  ).toBe('unnoticed');
});

test.each(['gcr', 'pe', 'nrzi'])(
  'in %s, a block that is cut off never passes with bytes missing',
  (mode) => {
    // In PE, a byte of ones is the same row as the one that ends the data.
    const data = new Uint8Array(20).fill(0xff);
    for (let row = 0; row < encodeBlock(data, mode).length; row++)
      for (const backward of [false, true]) {
        const { dataCheck, isRight } = through(data, mode, [{ kind: 'cut-off', row }], {
          backward,
        });
        expect([row, backward, dataCheck || isRight]).toEqual([row, backward, true]);
      }
  },
);
