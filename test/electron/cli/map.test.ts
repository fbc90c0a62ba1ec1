import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/folders.ts';
import { ROOT, loadpoint } from '../../support/program.ts';

const GOOD = `format: 1
id: own/supply
revision: 1
role: map
title: The supply is suspect – ±6 V
summary: Measures the supply and tries another regulator card.
family: ibm-3420
machines: ['3420']
origin: imported
source: Our own notes
covers: []
tools: []
entries:
  - { id: start, title: Look first, step: look }
steps:
  look:
    kind: question
    title: Is the lamp out?
    yes: regulator
    no: elsewhere
  regulator:
    kind: swap
    title: Swap the regulator card
    danger: Switch off first.
    part: 3420/regulator-card
    retest: Switch on and look again.
    cured: repaired
    notCured: elsewhere
  repaired: { kind: end, title: Regulator card replaced, outcome: repaired }
  elsewhere: { kind: end, title: The fault is elsewhere, outcome: escalate }
`;

function inFolder() {
  const data = scratchFolder();
  return (args, options) => loadpoint(['map', ...args, '--data', data], options);
}

const lineOf = (text, words) => text.split('\n').findIndex((line) => line.includes(words)) + 1;
const own = (map) => map(['list', '--json']).json.maps.filter(({ id }) => id.startsWith('own/'));

test('the library is listed with the documented fields, and passes its check', () => {
  const map = inFolder();
  const { maps } = map(['list', '--json']).json;
  const text = expect.any(String);
  for (const each of maps)
    expect(each).toMatchObject({
      ...{ id: text, title: text, family: text },
      ...{ steps: expect.any(Number), origin: 'derived' },
    });
  expect(maps.length).toBeGreaterThanOrEqual(45);
  expect(map(['check', '--json'])).toMatchObject({ status: 0, json: { problems: [] } });
});

test.each([
  ['a dangling link', GOOD.replace('no: elsewhere', 'no: lost'), 'no: lost', /"lost" dangles/],
  [
    'an unreachable step',
    `${GOOD}  orphan: { kind: action, title: Wait, next: repaired }\n`,
    'orphan:',
    /"orphan" is unreachable/,
  ],
  [
    'a step with no way to an ending',
    `${GOOD.replace('no: elsewhere', 'no: spin')}  spin: { kind: action, title: Wait, next: spin }\n`,
    '  spin:',
    /"spin" has no way to an ending/,
  ],
  ['an uncovered answer', GOOD.replace('    no: elsewhere\n', ''), 'look:', /not covered.*"no"/],
  ['an answer left blank', GOOD.replace('no: elsewhere', 'no:'), '  no:', /not covered.*"no"/],
  ['an unknown part', GOOD.replace('regulator-card', 'widget'), 'part:', /unknown part/],
  ['work with no notice', GOOD.replace(/ +danger:.*\n/, ''), 'regulator:', /no safety notice/],
  ['broken YAML', GOOD.replace('Our own notes', 'Notes: ours'), 'source:', /not good YAML/],
  ['a key given twice', GOOD.replace('no: elsewhere', 'yes: elsewhere'), 'yes: else', /unique/],
])('check reports %s with its file and line', (_, text, where, message) => {
  const [file, line] = [scratchFile('my map.yaml', text), lineOf(text, where)];
  const { status, json, stderr } = inFolder()(['check', file, '--json']);
  expect(status).toBe(1);
  expect(json.problems).toEqual([{ file, line, message: expect.stringMatching(message) }]);
  expect(stderr).toContain(`${file}:${line}: `);
});

test.each(['', '# Nothing yet\n', 'Dear Sir\n'])('check says that %j is no MAP', (text) => {
  const { status, stderr } = inFolder()(['check', scratchFile('map.yaml', text)]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/holds no MAP|is empty/)]);
});

test('check stores nothing, and import stores a MAP once', () => {
  const [map, file] = [inFolder(), scratchFile('map.yaml', GOOD)];
  expect(map(['check', file]).status).toBe(0);
  expect(own(map)).toEqual([]);
  expect(map(['import', file]).status).toBe(0);
  expect(map(['import', '-'], { input: GOOD.replace('revision: 1', 'revision: 2') }).status).toBe(
    0,
  );
  expect(own(map)).toMatchObject([{ id: 'own/supply', steps: 4, origin: 'imported' }]);
  expect(map(['show', 'own/supply']).stdout).toMatch(
    /revision 2.*Origin: imported.*001 +Is the lamp out\?.*DANGER: Switch off first/s,
  );
});

test('a MAP is of origin imported, whatever its file says', () => {
  const map = inFolder();
  map(['import', scratchFile('map.yaml', GOOD.replace('origin: imported', 'origin: manual'))]);
  expect(own(map)).toMatchObject([{ origin: 'imported' }]);
  expect(map(['show', 'own/supply', '--json']).json.origin).toBe('imported');
});

test('import stores nothing of a bad MAP, and keeps the good one before it', () => {
  const map = inFolder();
  const bad = scratchFile('bad.yaml', GOOD.replace('no: elsewhere', 'no: lost'));
  expect(map(['import', bad]).status).toBe(1);
  expect(own(map)).toEqual([]);
  map(['import', scratchFile('good.yaml', GOOD)]);
  expect(map(['import', bad]).status).toBe(1);
  expect(map(['show', 'own/supply', '--json']).json.steps.look.no).toBe('elsewhere');
});

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${GOOD.replaceAll('\n', '\r\n')}`],
  ['CR alone', GOOD.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\uFEFF${GOOD}`, 'utf16le')],
  ['no final newline', GOOD.trimEnd()],
  ['a machine that is not in quotes', GOOD.replace("['3420']", '[3420]')],
])('import reads a file with %s', (_, content) => {
  const map = inFolder();
  expect(map(['import', scratchFile('Prüfung #2 (copy).YML', content)]).stderr).toBe('');
  expect(map(['show', 'own/supply', '--json']).json).toMatchObject({
    title: 'The supply is suspect – ±6 V',
    machines: ['3420'],
  });
});

test('steps numbered as in a printed MAP keep their numbers', () => {
  const map = inFolder();
  map(['import', scratchFile('map.yaml', GOOD.replace(/elsewhere(?!,)/g, '010'))]);
  const { steps } = map(['show', 'own/supply', '--json']).json;
  expect([steps.look.no, steps['010'].kind]).toEqual(['010', 'end']);
});

test('the published schema is the one that the command prints', () => {
  expect(JSON.parse(readFileSync(join(ROOT, 'docs/map.schema.json'), 'utf8'))).toEqual(
    inFolder()(['schema']).json,
  );
});
