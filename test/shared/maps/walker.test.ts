import { expect, test } from 'vitest';
import { answered, walk } from '#shared/maps/walker.ts';
import { end, libraryWith, mapWith, runOf } from '../../support/maps.ts';

const after = (run, ...values) => values.reduce((sofar, value) => answered(sofar, value), run);
const question = (yes, no, more) => ({
  kind: 'question',
  title: `${yes} or ${no}?`,
  yes,
  no,
  ...more,
});
const ends = { a: end('A'), b: end('B', 'escalate') };
const runWith = (steps, more) => runOf(libraryWith(mapWith({ ...steps, ...ends })), more);
const capture = (on, bytes = 24) => ({
  group: 'ibm-3420',
  bytes,
  on,
  operation: null,
  rejectCode: null,
  faultCode: null,
  routine: null,
});

test('every ending passes through end of call', () => {
  const run = after(runWith({ start: question('a', 'b') }), 'no');
  expect(walk(run)).toMatchObject({
    ending: { outcome: 'escalate', title: 'B' },
    prompt: { title: 'Tidy up' },
  });
  expect(walk(after(run, 'done')).prompt).toBeNull();
});

test('changing an answer drops the steps after it', () => {
  const run = after(
    runWith({ start: question('second', 'b'), second: question('a', 'b') }),
    'yes',
    'yes',
  );
  const changed = walk(answered(run, 'no', walk(run).path[0]));
  expect(changed.path.map(({ label }) => label)).toEqual(['No']);
  expect(changed.ending.title).toBe('B');
});

test('the capture answers what it holds, once, and can be overruled', () => {
  const steps = {
    start: question('fix', 'b', { capture: { all: ['7.0'] } }),
    fix: { kind: 'action', title: 'Fix it', next: 'start' },
  };
  const run = runWith(steps, { capture: capture(['7.0']) });
  expect(walk(run).path).toMatchObject([{ label: 'Yes', fromCapture: true }]);
  expect(walk(after(run, 'done')).prompt.step).toBe('test/map#start');
  expect(walk(answered(run, 'no', walk(run).path[0]))).toMatchObject({
    path: [{ fromCapture: false }],
    ending: { title: 'B' },
  });
  expect(walk(runWith(steps, { capture: capture([], 6) })).path).toEqual([]);
});

test('a measurement is judged by the table of tolerances, with its limits counted as within', () => {
  const run = runWith({
    start: {
      kind: 'measure',
      title: 'Measure',
      tolerance: '3420/plus-6v',
      within: 'a',
      outside: 'b',
      unsure: 'b',
    },
  });
  expect(
    ['5.9', '6.1', '6.11', 'unsure'].map((value) => walk(after(run, value)).ending.title),
  ).toEqual(['A', 'A', 'B', 'B']);
  expect(walk(after(run, '6.11')).readings).toMatchObject([
    { value: 6.11, min: 5.9, max: 6.1, unit: 'V' },
  ]);
  expect(walk(after(run, 'six')).ending).toBeNull();
});

test('a swap that does not help is put back, and one that does is a replacement', () => {
  const run = runWith({
    start: {
      kind: 'swap',
      title: 'Swap',
      part: '3420/capstan-tach',
      retest: 'Try it.',
      cured: 'a',
      notCured: 'b',
    },
  });
  expect(walk(after(run, 'yes')).work).toMatchObject([
    { action: 'replace', partId: '3420/capstan-tach' },
  ]);
  expect(walk(after(run, 'no'))).toMatchObject({
    work: [{ action: 'swap' }],
    ending: null,
    prompt: { title: expect.stringContaining('Put the original') },
  });
  expect(walk(after(run, 'no', 'done')).ending.title).toBe('B');
});

test('the model is asked for only when it is not known, and only once', () => {
  const branch = (machines, then, otherwise) => ({
    kind: 'branch',
    if: { machines },
    then,
    else: otherwise,
  });
  const steps = {
    start: branch(['3420-4', '3420-6', '3420-8'], 'again', 'b'),
    again: branch(['3420-3'], 'b', 'a'),
  };
  expect(walk(runWith(steps, { machine: '3420-8' }))).toMatchObject({
    path: [],
    ending: { title: 'A' },
  });
  expect(walk(runWith(steps, { machine: '3420' })).prompt.title).toBe(
    'Is the machine a 3420-4, 3420-6 or 3420-8?',
  );
  expect(walk(after(runWith(steps), 'yes')).ending.title).toBe('A');
});

test('a feature is asked for only when it is not known', () => {
  const steps = { start: { kind: 'branch', if: { feature: 'seven-track' }, then: 'a', else: 'b' } };
  expect(walk(runWith(steps, { features: { 'seven-track': false } })).ending.title).toBe('B');
  expect(walk(runWith(steps)).prompt.title).toContain('Seven-track');
});

test('a called procedure returns, and what it remembered can be used', () => {
  const procedure = mapWith(
    { ask: question('back', 'back', { remember: 'dirty' }), back: { kind: 'return' } },
    { id: 'test/procedure', role: 'procedure' },
  );
  const map = mapWith({
    start: { kind: 'call', map: procedure.id, next: 'which' },
    which: { kind: 'branch', if: { remembered: 'dirty', is: 'yes' }, then: 'a', else: 'b' },
    a: end('Dirty: {dirty}'),
    b: end('B'),
  });
  expect(walk(after(runOf(libraryWith(map, procedure)), 'yes')).ending.title).toBe('Dirty: Yes');
});

test('a loop that asks nothing is an error, not a hang', () => {
  expect(() => walk(runWith({ start: { kind: 'call', map: 'test/map' } }))).toThrow('cannot go on');
});

test('a task that a step completes is owed again once a part is replaced', () => {
  const work = { action: 'replace', part: '3420/fuse' };
  const run = runWith({
    check: { kind: 'action', title: 'Check', completes: 'test/task', next: 'fit' },
    fit: { kind: 'action', title: 'Fit', work, next: 'a' },
  });
  expect(walk(after(run, 'done')).tasks).toEqual([
    { task: 'test/task', title: 'Test', result: 'done', reason: '' },
  ]);
  expect(walk(after(run, 'done', 'done')).tasks).toEqual([]);
});
