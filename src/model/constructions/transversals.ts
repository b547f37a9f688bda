/** Two points that cut a segment or an angle in a given way. */
import { turnBetween } from '../../plane/angle.js';
import { lineAlong, lineThrough, meet } from '../../plane/curve.js';
import { along, minus, rotated } from '../../plane/point.js';
import { construction } from '../construction.js';
import { drawn } from '../drawing.js';
import { constant, ZERO } from '../expression.js';
import { angle, angleSum, between, collinear, lengthRatio, midpoint, vector } from '../fact.js';
import { bisects, proper } from './properties.js';

export const segmentThirds = construction({
  outputs: ['X', 'Y'],
  inputs: ['A', 'B'],
  says: '{X} and {Y} cut {A}{B} into three equal parts',
  ensures: ({ X, Y, A, B }) => [vector([A, X], [A, B], constant(1, 3), ZERO), midpoint(X, A, Y)],
  implies: ({ X, Y, A, B }) => [
    midpoint(Y, X, B),
    collinear(X, A, B),
    collinear(Y, A, B),
    lengthRatio([A, X], [A, B], constant(1, 3))
  ],
  place: ({ A, B }) => [[along(A, B, 1 / 3), along(A, B, 2 / 3)]],
  determined: true
});

export const angleTrisectors = construction({
  outputs: ['X', 'Y'],
  inputs: ['A', 'B', 'C'],
  says: 'the trisectors of ∠{A}{B}{C} meet {A}{C} at {X} and {Y}',
  requires: proper,
  ensures: ({ X, Y, A, B, C }) => [
    collinear(X, A, C),
    angleSum(
      [
        [3, angle(A, B, X)],
        [-1, angle(A, B, C)]
      ],
      ZERO
    ),
    collinear(Y, A, C),
    bisects(X, A, B, Y),
    between(A, X, Y),
    between(X, Y, C)
  ],
  implies: ({ X, Y, B, C }) => [bisects(Y, X, B, C)],
  place: ({ A, B, C }) => {
    const [u, v] = [minus(A, B), minus(C, B)];
    const third = turnBetween(u, v) / 3;
    const feet = [third, 2 * third].flatMap(turn => meet(lineAlong(B, rotated(u, turn)), lineThrough(A, C)));
    return feet.length === 2 ? [feet] : [];
  },
  draws: ({ X, Y, B }) => [drawn('segment', B, X), drawn('segment', B, Y)],
  determined: true
});

export const bisectedTransversal = construction({
  outputs: ['X', 'Y'],
  inputs: ['M', 'A', 'B', 'C'],
  says: '{X} on {A}{B} and {Y} on {A}{C} have {M} as their midpoint',
  requires: proper,
  ensures: ({ X, Y, M, A, B, C }) => [collinear(X, A, B), midpoint(M, X, Y), collinear(Y, A, C)],
  place: ({ M, A, B, C }) =>
    meet(lineThrough(A, B), lineAlong(along(A, M, 2), minus(C, A))).map(X => [X, along(X, M, 2)]),
  determined: true
});
