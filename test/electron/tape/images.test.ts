import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withImage } from '#electron/tape/open.ts';
import { survey } from '#electron/tape/survey.ts';
import { ebcdicOf } from '#shared/ebcdic.ts';
import { Problem } from '#shared/problem.ts';
import { scratchFile, scratchFolder } from '../../support/folders.ts';
import {
  FORMATS,
  ITEMS,
  MARK,
  awsHeader,
  cards,
  imageOf,
  simhRecord,
  word,
} from '../../support/images.ts';
import { loadpoint } from '../../support/program.ts';

function surveyAt(path, { format = null, salvage = false } = {}) {
  const work = withImage({ path, name: 'reel', format, salvage }, (image) => survey(image, true));
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}
const inspect = (bytes, options) =>
  surveyAt(scratchFile('reel.tap', Array.isArray(bytes) ? Buffer.concat(bytes) : bytes), options);
const tape = (...args) => loadpoint(['tape', ...args, '--json']);

const COUNTS = {
  blocks: 6,
  tapeMarks: 3,
  bytes: 9336,
  files: [
    { blocks: 2, min: 80, max: 81, bytes: 161 },
    { blocks: 0, min: 0, max: 0, bytes: 0 },
    { blocks: 3, min: 80, max: 9001, bytes: 9161 },
    { blocks: 1, min: 14, max: 14, bytes: 14 },
  ],
  dataSha256: createHash('sha256')
    .update(Buffer.concat(ITEMS.filter(Boolean)))
    .digest('hex'),
  damage: null,
};

describe.each(FORMATS)('%s', (format) => {
  test('is told from its content and read past a double tape mark', () => {
    expect(inspect(imageOf(format, ITEMS))).toMatchObject({ ...COUNTS, format });
  });

  test('is told when it begins with a tape mark', () => {
    expect(inspect(imageOf(format, [MARK, ...ITEMS]))).toMatchObject({
      format,
      blocks: 6,
      tapeMarks: 4,
    });
  });

  test('is written so that it reads back the same', () => {
    const out = join(scratchFolder(), 'out');
    expect(
      tape('convert', scratchFile('in', imageOf('simh', ITEMS)), out, '--to', format),
    ).toMatchObject({ status: 0, json: { dropped: [] } });
    expect(surveyAt(out)).toMatchObject({ ...COUNTS, format });
  });

  test('never hangs or crashes a reader, however it is mutated', () => {
    const [whole, path] = [imageOf(format, ITEMS), scratchFile('reel', '')];
    const edits = fc.array(
      fc.tuple(
        fc.oneof(fc.nat(220), fc.nat(whole.length - 1)),
        fc.constantFrom(0, 0xff, 0x80, 0x40, 1, 0xa2),
      ),
      { maxLength: 8 },
    );
    fc.assert(
      fc.property(
        edits,
        fc.option(fc.nat(whole.length), { freq: 2 }),
        fc.constantFrom(null, format),
        fc.boolean(),
        (changes, cut, named, salvage) => {
          const bytes = Buffer.from(whole);
          for (const [at, value] of changes) bytes[at] = value;
          writeFileSync(path, bytes.subarray(0, cut ?? undefined));
          try {
            expect(
              surveyAt(path, { format: named, salvage }).damage?.offset ?? 0,
            ).toBeLessThanOrEqual(bytes.length);
          } catch (error) {
            if (!(error instanceof Problem && named === null)) throw error;
          }
        },
      ),
      { seed: 3420, numRuns: 250 },
    );
  });
});

describe.each(['simh', 'e11', 'aws', 'het'])('damaged %s', (format) => {
  const offset = imageOf(format, ITEMS.slice(0, 4)).length;

  test('cut short gives all that came before', () => {
    expect(inspect(imageOf(format, ITEMS).subarray(0, offset + 30))).toMatchObject({
      format,
      blocks: 2,
      tapeMarks: 2,
      damage: { offset },
    });
  });

  test.each([0, offset])('at byte %i can be salvaged', (at) => {
    const bytes = imageOf(format, ITEMS).fill(0x5b, at, at + 6);
    expect(inspect(bytes, { salvage: true })).toMatchObject({
      blocks: 5,
      tapeMarks: 3,
      damage: { offset: at },
    });
  });
});

test('salvage finds the tape mark that follows the damaged record', () => {
  const bytes = imageOf('simh', ITEMS).fill(0x5b, 88, 92);
  expect(inspect(bytes, { salvage: true })).toMatchObject({ blocks: 5, tapeMarks: 3 });
});

test.each(['simh', 'e11', 'tpc', 'aws', 'het'])('%s may be padded with zeros', (format) => {
  const padded = Buffer.concat([imageOf(format, [...ITEMS, MARK])], 20_480);
  const found = inspect(padded);
  expect(found).toMatchObject({ format, blocks: 6, dataSha256: COUNTS.dataSha256, damage: null });
  expect(found.notes.join(' ')).toContain('pad');
});

test('zeros in place of the last records of an AWS image are damage', () => {
  const bytes = Buffer.concat([imageOf('aws', ITEMS.slice(0, 2))], 512);
  expect(inspect(bytes)).toMatchObject({ format: 'aws', blocks: 2, damage: { offset: 173 } });
});

test.each(['simh', 'aws'])('%s that is cut inside its first block is damaged', (format) => {
  for (const size of format === 'aws' ? [6, 40, 82, 85] : [4, 40, 87])
    expect(inspect(imageOf(format, ITEMS).subarray(0, size))).toMatchObject({
      format,
      damage: { offset: 0 },
    });
});

test('a lying length in the only block of a SIMH image is damage', () => {
  expect(inspect([word(0x00fffff0), cards(80), word(80), word(0)])).toMatchObject({
    format: 'simh',
    damage: { offset: 0 },
  });
});

test('TPC with blocks of many sizes is told when it is cut short', () => {
  const blocks = [300, 1801, 96, 2400, 733, 1200, 50].map((length) => cards(length));
  expect(inspect(imageOf('tpc', blocks).subarray(0, -9))).toMatchObject({
    format: 'tpc',
    blocks: 6,
    damage: { offset: 6544 },
  });
});

test('P7B without parity is not taken for damaged TPC', () => {
  const block = Buffer.from(Array.from({ length: 9000 }, (_, at) => (at * at + (at >> 5)) % 49));
  expect(inspect(imageOf('p7b', Array(20).fill(block)))).toMatchObject({
    format: 'p7b',
    blocks: 20,
  });
});

test('a SIMH image may hold only tape marks before the end of the medium', () => {
  expect(inspect([word(0), word(0), word(0xffffffff), cards(500)])).toMatchObject({
    format: 'simh',
    tapeMarks: 2,
    damage: null,
  });
});

test('P7B without parity is told when it begins with zeros', () => {
  expect(inspect(imageOf('p7b', [Buffer.alloc(800), Buffer.alloc(800), MARK]))).toMatchObject({
    format: 'p7b',
    blocks: 2,
    damage: null,
  });
});

test('SIMH error flags, gaps, private records and the end of the medium', () => {
  const image = [
    simhRecord(Buffer.from('About this tape'), 0xe),
    simhRecord(cards(81)),
    ...[0xfffffffe, 0xfffffffe, 0x70000001].map(word),
    simhRecord(cards(9), 8),
    Buffer.of(0xff, 0xff),
    word(0xfffffffe),
    simhRecord(cards(5), 3),
    simhRecord(Buffer.alloc(0), 8),
    word(0xffffffff),
    Buffer.from('rubbish'),
  ];
  const found = inspect(image);
  expect(found).toMatchObject({
    format: 'simh',
    blocks: 3,
    bytes: 90,
    errorBlocks: [2, 3],
    damage: null,
  });
  expect(found.notes.join(' ')).toMatch(/1 tape description.*2 erase gaps.*7 bytes after the end/);
  const { json } = tape(
    'convert',
    scratchFile('in', Buffer.concat(image)),
    join(scratchFolder(), 'out.aws'),
  );
  expect(json.dropped.join(' ')).toMatch(
    /no error flag: 2 bad blocks.*Left out: 1 tape description/,
  );
});

test('a lying length and a bomb meet their limits', () => {
  expect(inspect([simhRecord(cards(80)), word(0x0ffffff0), cards(80)]).damage).toEqual({
    offset: 88,
    reason: expect.stringContaining('claims 268,435,440 bytes'),
  });
  const bomb = deflateSync(Buffer.alloc(50_000_000));
  expect(inspect([awsHeader(bomb.length, 0, 0xa1), bomb]).damage.reason).toContain(
    'limit of 2,097,152 bytes',
  );
  // bzip2 -9 of 45 MB of zeros.
  const bzip = Buffer.from(
    '425a6839314159265359c901b6c80158ab4020c00010000008200030cc0529a65248526c5492149e2ee48a70a12192036d90',
    'hex',
  );
  expect(inspect([awsHeader(bzip.length, 0, 0xa2), bzip]).damage.reason).toContain(
    'limit of 2,097,152 bytes',
  );
  expect(inspect(Buffer.alloc(2_000_000)).damage.reason).toContain('limit of 250,000 tape marks');
});

test.each([
  [Buffer.from('Dear Sir,\nThe drive is down again.\n'.repeat(2000)), /looks like text/],
  [Buffer.from('\uFEFFdate,serial\n2020-01-01,81060\n'), /looks like text/],
  [Buffer.from('date,serial 123\r\n'.repeat(500), 'utf16le'), /looks like text/],
  // A CD image, and a program with a table that passes for one record.
  [
    Buffer.concat([Buffer.alloc(32_768), Buffer.from('\x01CD001\x01'), cards(999)]),
    /is not a SIMH/,
  ],
  [
    Buffer.concat([Buffer.from('\x7fELF'), simhRecord(cards(8)), word(0), cards(999)]),
    /is not a SIMH/,
  ],
  [gzipSync(imageOf('aws', ITEMS)), /gzip: unpack it first/],
  [
    Buffer.concat(
      Array.from({ length: 9000 }, (_, at) => createHash('sha256').update(String(at)).digest()),
    ),
    /is not a SIMH/,
  ],
])('what is no image is refused (%#)', (bytes, message) => {
  expect(() => inspect(bytes)).toThrow(message);
});

test('damage gives exit status 1, and a conversion of it must be asked for', () => {
  const path = scratchFile('cut.aws', imageOf('aws', ITEMS).subarray(0, 500));
  const out = join(dirname(path), 'out.tap');
  expect(tape('inspect', path)).toMatchObject({
    status: 1,
    json: { blocks: 2, damage: { offset: 185 } },
  });
  expect(tape('convert', path, out)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('byte 185'),
  });
  expect(readdirSync(dirname(path))).toEqual(['cut.aws']);
  expect(tape('convert', path, out, '--salvage').json.blocks).toBe(2);
});

test('the source is never the target, and data that does not fit is refused', () => {
  const bytes = imageOf('simh', [Buffer.alloc(70_000, 0xc1)]);
  const path = scratchFile('big.tap', bytes);
  expect(tape('convert', path, path, '--to', 'aws').stderr).toContain('never changed');
  expect(tape('convert', path, `${path}.tpc`).stderr).toContain('Block 1 cannot be written as TPC');
  expect(tape('convert', path, `${path}.p7b`).stderr).toContain('eight-bit data');
  expect(tape('convert', path, `${path}.what`).status).toBe(2);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test.each([
  ['IBM', ebcdicOf, 'V', 'ebcdic', Buffer.from('0014000000070000C1C2C300090000C4C5404040', 'hex')],
  ['IBM', ebcdicOf, 'F', 'ebcdic', ebcdicOf('ABC  DE   ')],
  ['ANSI', (text) => Buffer.from(text), 'D', 'ascii', Buffer.from('0007ABC0006DE^^^')],
])('%s labels tell how to extract text (%#)', (standard, encode, recordFormat, set, block) => {
  const labels = [
    'VOL1PAY001',
    `HDR1${'PAYROLL'.padEnd(17)}PAY00100010001       79032099366`,
    `HDR2${recordFormat}0010000005`,
  ];
  const path = scratchFile(
    'reel',
    imageOf('aws', [...labels.map((text) => encode(text.padEnd(80))), MARK, block, MARK]),
  );
  expect(surveyAt(path).labels[1]).toMatchObject({
    standard,
    fields: { dataSet: 'PAYROLL', created: '1979-02-01', expires: '099366' },
  });
  expect(loadpoint(['tape', 'extract', path, '2', '-', '--text', set]).stdout).toBe('ABC\nDE\n');
  expect(tape('extract', path, '3', '-').stderr).toContain(
    'There is no file 3: the tape has 2 files',
  );
});

test('1,000 blocks of 1,600 bytes take 217.5 feet at 800 bpi', () => {
  // (1,600 + 8) / 800 inches for the block, and 0.6 for the gap.
  expect(inspect(imageOf('aws', Array(1000).fill(cards(1600)))).feet.nrzi).toBe(217.5);
});
