import { expect, test } from 'vitest';
import { LIBRARY } from '#electron/content/library.ts';
import { suspectsFrom } from '#shared/maps/suspects.ts';
import { answered, walk } from '#shared/maps/walker.ts';
import { end, libraryWith, mapWith, runOf } from '../../support/maps.ts';

const [IF, DP, RD, WR] = ['if', 'dp', 'rd', 'wr'].map((card) => `292x/${card}-card`);

const swap = (part, notCured) => ({
  ...{ kind: 'swap', title: 'Swap it', retest: 'Try again.' },
  ...{ part, cured: 'done', notCured },
});
const work = (action, part, next) => ({
  ...{ kind: 'action', title: 'Do it' },
  ...{ work: { action, part }, next },
});
const question = (yes, no) => ({ kind: 'question', title: 'Is it?', yes, no });

const FORK = libraryWith(
  mapWith({
    which: question('first', 'other'),
    first: swap(IF, 'second'),
    second: swap(DP, 'done'),
    other: swap(RD, 'done'),
    done: end('Done'),
  }),
);

/** An answer that is left out is the prompt's first choice. */
function suspectsAfter(library, answers = [], repairs = {}) {
  const run = answers.reduce(
    (before, answer) => answered(before, answer ?? walk(before).prompt.choices[0].value),
    runOf(library),
  );
  return suspectsFrom(library, walk(run), repairs);
}
const partsAfter = (...args) => suspectsAfter(...args).map(({ part }) => part);

test('the suspects narrow as a run goes on, and there are none at its end', () => {
  expect(partsAfter(FORK)).toEqual([IF, RD, DP]);
  expect(partsAfter(FORK, ['no'])).toEqual([RD]);
  expect(partsAfter(FORK, ['yes'])).toEqual([IF, DP]);
  expect(partsAfter(FORK, ['yes', 'no'])).toEqual([DP]);
  expect(partsAfter(FORK, ['yes', 'no', null])).toEqual([DP]);
  expect(partsAfter(FORK, ['yes', 'yes'])).toEqual([]);
});

test('cheap work goes before a swap that is a little likelier, but not before one that is far likelier', () => {
  const withCleaningAfter = (steps) =>
    libraryWith(
      mapWith({
        first: swap(IF, 'ask-0'),
        ...Object.fromEntries(
          Array.from({ length: steps }, (_, at) => [
            `ask-${at}`,
            question('done', `ask-${at + 1}`),
          ]),
        ),
        [`ask-${steps}`]: work('clean', WR, 'done'),
        done: end('Done'),
      }),
    );
  expect(partsAfter(withCleaningAfter(1))).toEqual([WR, IF]);
  expect(partsAfter(withCleaningAfter(8))).toEqual([IF, WR]);
});

test('a part is listed once, and stays a suspect after lighter work on it', () => {
  const library = libraryWith(
    mapWith({ first: work('reseat', IF, 'second'), second: swap(IF, 'done'), done: end('Done') }),
  );
  expect(suspectsAfter(library)).toMatchObject([{ action: 'reseat', part: IF }]);
  expect(suspectsAfter(library, [null])).toMatchObject([{ action: 'swap', part: IF }]);
});

test('a part that was tried does not come back with a loop', () => {
  const library = libraryWith(
    mapWith({ first: swap(IF, 'second'), second: swap(DP, 'first'), done: end('Done') }),
  );
  expect(partsAfter(library, ['no', null])).toEqual([DP]);
});

test('past repairs move a part up, but bring back none that is ruled out', () => {
  expect(suspectsAfter(FORK, [], { [DP]: 2 })).toMatchObject([
    { part: DP, repairs: 2, name: LIBRARY.parts.find(({ id }) => id === DP).name },
    { part: IF, repairs: 0 },
    { part: RD, repairs: 0 },
  ]);
  expect(partsAfter(FORK, ['no'], { [DP]: 20 })).toEqual([RD]);
});

const CALLS = libraryWith(
  mapWith({
    first: swap(IF, 'helper'),
    helper: { kind: 'call', map: 'test/procedure', next: 'onward' },
    onward: { kind: 'call', map: 'test/other' },
    done: end('Done'),
  }),
  mapWith(
    { fit: work('replace', DP, 'back'), back: { kind: 'return' } },
    { id: 'test/procedure', role: 'procedure' },
  ),
  mapWith({ last: swap(RD, 'done'), done: end('Done') }, { id: 'test/other' }),
);

test('the parts of called MAPs and procedures are suspects too', () => {
  expect(partsAfter(CALLS)).toEqual([IF, DP, RD]);
});

test('inside a procedure, what follows its return is still suspected', () => {
  expect(partsAfter(CALLS, ['no', null])).toEqual([DP, RD]);
});
