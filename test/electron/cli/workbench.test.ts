import { expect, test } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/folders.ts';
import { loadpoint } from '../../support/program.ts';

const run = (line, more = [], options = {}) =>
  loadpoint([...line.split(' '), ...more], {
    env: { LOADPOINT_DATA: scratchFolder() },
    ...options,
  });

test.each([
  ['calc power --model8 2 --model7 6 --other 0', { needsPowerFeature: true }],
  ['calc power --model8 4 --model7 2 --other 1', { needsPowerFeature: false }],
  ['calc cable --model 6 --intervening 2', { maxFeet: 170 }],
  ['calc mode-set --density 556 --seven-track even-translator', { code: '6B' }],
  [
    'micro disassemble --alu 1 4828 c400',
    {
      instructions: [
        { word: '4828', op: 'XFR', text: 'XFR 8,STAT' },
        { word: 'C400', op: 'AND' },
      ],
    },
  ],
  ['micro disassemble --alu 2 4060', { instructions: [{ text: 'XFR 0,TUBO' }] }],
])('%s prints the documented JSON', (line, expected) => {
  const { status, json, stderr } = run(line, ['--json']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(json).toMatchObject(expected);
});

test('calc prints for people by default, with its page', () => {
  expect(run('calc cable --model 6 --intervening 2').stdout).toMatch(/170 ft[^]*90-070/);
});

test('micro assemble reads a file from Windows, and standard input', () => {
  const source = "\uFEFF\torg x'328'\r\n\txfr 8,stat\r\n";
  const expected = { instructions: [{ address: '328', word: '4828', op: 'XFR' }] };
  expect(run('micro assemble --json', [scratchFile('patch.asm', source)]).json).toMatchObject(
    expected,
  );
  expect(run('micro assemble - --json', [], { input: source }).json).toMatchObject(expected);
});

test.each([
  ['calc cable --model 6 --intervening 8', 1, '0 to 7'],
  ['calc power --model8 -1 --model7 0 --other 0', 1, '0 to 8'],
  ['micro disassemble --alu 1 48G8', 1, '0000 to FFFF'],
  ['micro assemble -', 1, 'Line 2'],
  ['calc cable --intervening 2', 2, '--model'],
  ['calc cable --length 2', 2, '--length'],
  ['calc horoscope', 2, 'horoscope'],
  ['micro disassemble --alu 3 4828', 2, '1, 2'],
  ['micro disassemble --alu 1', 2, 'words'],
])('%s ends with status %i and names the cause', (line, expected, cause) => {
  const { status, stderr } = run(line, [], { input: 'STO 0,0\nSTO 99,0' });
  expect(status).toBe(expected);
  expect(stderr).toContain(cause);
});
