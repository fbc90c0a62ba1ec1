import { expect, test } from 'vitest';
import { trackPattern } from '#shared/sense/tracks.ts';

// Across the tape the tracks lie 5 7 3 P 2 1 0 6 4: 292X manual, appendix B.
test.each([
  ['57', true, 'at an edge'],
  ['73', true, 'are neighbours'],
  ['3P2', true, 'are neighbours'],
  ['321', true, 'not neighbours'],
  ['321', false, 'Only track P lies between'],
  ['31', false, 'not neighbours'],
  ['20', false, 'not neighbours'],
])('tracks %s, where P could show (%s): %s', (tracks, showsParity, words) => {
  expect(trackPattern([...tracks], showsParity)).toContain(words);
});
