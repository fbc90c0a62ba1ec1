import { expect, test } from 'vitest';
import { checkMap } from '#shared/maps/checker.ts';
import { end, libraryWith, mapWith } from '../../support/maps.ts';

const action = (next, more) => ({ kind: 'action', title: 'Do it', next, ...more });
const done = end('Done');
const KNOWN = { checks: new Set(['head-clean']), tasks: new Set(['292x/clean']) };

test.each([
  ['a dangling link', { start: action('nowhere') }, 'steps.start.next', /dangles/],
  [
    'a check that the simulator lacks',
    {
      start: action('look', { check: 'not head-clean' }),
      look: action('done', { check: 'head-claen' }),
      done,
    },
    'steps.look.check',
    /"head-claen"/,
  ],
  [
    'a task that no plan has',
    {
      start: action('more', { completes: '292x/clean' }),
      more: action('done', { completes: '292x/claen' }),
      done,
    },
    'steps.more.completes',
    /"292x\/claen"/,
  ],
  [
    'an unreachable step',
    { start: action('done'), done, lost: action('done') },
    'steps.lost',
    /unreachable/,
  ],
  [
    'a step with no way to an ending',
    {
      start: { kind: 'question', title: '?', yes: 'done', no: 'round' },
      round: action('round'),
      done,
    },
    'steps.round',
    /no way to an ending/,
  ],
  [
    'an unknown part',
    { start: action('done', { work: { action: 'clean', part: '3420/flux' } }), done },
    'steps.start.work',
    /unknown part/,
  ],
  [
    'an unknown tolerance',
    {
      start: { kind: 'measure', title: '?', tolerance: 'x', within: 'done', outside: 'done' },
      done,
    },
    'steps.start.tolerance',
    /unknown tolerance/,
  ],
  [
    'a return with nowhere to go',
    { start: { kind: 'call', map: 'common/end-of-call' } },
    'steps.start',
    /not covered/,
  ],
  [
    'work inside that one path reaches with no notice',
    {
      start: { kind: 'question', title: '?', yes: 'warn', no: 'work' },
      warn: action('work', { danger: 'Live.' }),
      work: action('done', { inside: true }),
      done,
    },
    'steps.work',
    /no safety notice/,
  ],
])('finds %s', (_, steps, path, message) => {
  expect(
    checkMap(mapWith(steps), libraryWith(), KNOWN).map((fault) => [
      fault.path.join('.'),
      fault.message,
    ]),
  ).toEqual([[path, expect.stringMatching(message)]]);
});

test('allows a loop that has a way out', () => {
  expect(
    checkMap(
      mapWith({ start: { kind: 'question', title: '?', yes: 'done', no: 'start' }, done }),
      libraryWith(),
      KNOWN,
    ),
  ).toEqual([]);
});
