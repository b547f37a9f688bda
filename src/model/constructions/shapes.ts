/** Figures to start from: every point is new. */
import { construction } from '../construction.js';
import { drawn } from '../drawing.js';
import { distinct, noncollinear } from '../fact.js';

export const segment = construction({
  outputs: ['A', 'B'],
  inputs: [],
  says: '{A}{B} is a segment',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: () => [],
  draws: ({ A, B }) => [drawn('segment', A, B)]
});

export const triangle = construction({
  outputs: ['A', 'B', 'C'],
  inputs: [],
  says: '{A}{B}{C} is a triangle',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: () => [],
  draws: ({ A, B, C }) => [drawn('polygon', A, B, C)]
});
