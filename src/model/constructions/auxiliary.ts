/** Points that a solver adds to a figure. Each exists in one way only, so a proof may introduce it. */
import { circleThrough, lineAlong, lineThrough, meet, project } from '../../plane/curve.js';
import { along, distance, dot, minus, plus, quarterTurn, scaled, unit, type Point } from '../../plane/point.js';
import { construction } from '../construction.js';
import { ZERO } from '../expression.js';
import {
  angle,
  angleSum,
  between,
  beyond,
  collinear,
  concyclic,
  distinct,
  equalLengths,
  noncollinear,
  not,
  oppositeSides,
  parallel,
  perpendicular,
  sameSide
} from '../fact.js';

const each = (points: readonly Point[]): Point[][] => points.map(X => [X]);

export const parallelMeetsLine = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B', 'C', 'D'],
  says: '{X} is where the parallel to {A}{B} through {P} meets {C}{D}',
  requires: ({ A, B, C, D }) => [not(parallel([A, B], [C, D]))],
  ensures: ({ X, P, A, B, C, D }) => [parallel([P, X], [A, B]), collinear(X, C, D)],
  place: ({ P, A, B, C, D }) => each(meet(lineAlong(P, minus(B, A)), lineThrough(C, D))),
  determined: true
});

export const perpendicularMeetsLine = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B', 'C', 'D'],
  says: '{X} is where the perpendicular to {A}{B} through {P} meets {C}{D}',
  requires: ({ A, B, C, D }) => [not(perpendicular([A, B], [C, D]))],
  ensures: ({ X, P, A, B, C, D }) => [perpendicular([P, X], [A, B]), collinear(X, C, D)],
  place: ({ P, A, B, C, D }) => each(meet(lineAlong(P, quarterTurn(minus(B, A))), lineThrough(C, D))),
  determined: true
});

export const perpendicularsMeet = construction({
  outputs: ['X'],
  inputs: ['O', 'A', 'B'],
  says: '{X} is where the perpendiculars to {O}{A} at {A} and to {O}{B} at {B} meet',
  requires: ({ O, A, B }) => [noncollinear(O, A, B)],
  ensures: ({ X, O, A, B }) => [perpendicular([O, A], [A, X]), perpendicular([O, B], [B, X])],
  place: ({ O, A, B }) => [[along(O, circleThrough(O, A, B).centre, 2)]],
  determined: true
});

export const circumcirclesMeetAgain = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C', 'D', 'E'],
  says: '{X} is where the circles {A}{B}{C} and {A}{D}{E} meet again',
  requires: ({ A, B, C, D, E }) => [
    noncollinear(A, B, C),
    noncollinear(A, D, E),
    // The circles have different tangents at A.
    not(
      angleSum(
        [
          [1, angle(A, C, B)],
          [1, angle(B, A, D)],
          [1, angle(D, E, A)]
        ],
        ZERO
      )
    )
  ],
  ensures: ({ X, A, B, C, D, E }) => [concyclic(A, B, C, X), concyclic(A, D, E, X), distinct(X, A)],
  place: ({ A, B, C, D, E }) => {
    const centres = lineThrough(circleThrough(A, B, C).centre, circleThrough(A, D, E).centre);
    return [[along(A, project(A, centres), 2)]];
  },
  determined: true
});

function middleOfArc(A: Point, B: Point, C: Point, towardsA: 1 | -1): Point {
  const { centre, radius } = circleThrough(A, B, C);
  const normal = unit(quarterTurn(minus(C, B)));
  return plus(centre, scaled(normal, towardsA * radius * Math.sign(dot(normal, minus(A, B)))));
}

export const oppositeArcMidpoint = construction({
  outputs: ['M'],
  inputs: ['A', 'B', 'C'],
  says: '{M} is the midpoint of the arc {B}{C} of the circle {A}{B}{C} that does not contain {A}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ M, A, B, C }) => [concyclic(A, B, C, M), equalLengths([M, B], [M, C]), oppositeSides(M, A, [B, C])],
  place: ({ A, B, C }) => [[middleOfArc(A, B, C, -1)]],
  determined: true
});

export const ownArcMidpoint = construction({
  outputs: ['M'],
  inputs: ['A', 'B', 'C'],
  says: '{M} is the midpoint of the arc {B}{A}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ M, A, B, C }) => [concyclic(A, B, C, M), equalLengths([M, B], [M, C]), sameSide(M, A, [B, C])],
  place: ({ A, B, C }) => [[middleOfArc(A, B, C, 1)]],
  determined: true
});

export const laidOffOnRay = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C', 'D'],
  says: '{X} is on the ray {A}{B} with {A}{X} = {C}{D}',
  requires: ({ A, B, C, D }) => [distinct(A, B), distinct(C, D)],
  ensures: ({ X, A, B, C, D }) => [collinear(X, A, B), equalLengths([A, X], [C, D]), beyond(X, A, B)],
  place: ({ A, B, C, D }) => [[along(A, B, distance(C, D) / distance(A, B))]],
  determined: true
});

export const laidOffOnExtension = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C', 'D'],
  says: '{X} is on {B}{A} extended beyond {A}, with {A}{X} = {C}{D}',
  requires: ({ A, B, C, D }) => [distinct(A, B), distinct(C, D)],
  ensures: ({ X, A, B, C, D }) => [collinear(X, A, B), equalLengths([A, X], [C, D]), between(X, A, B)],
  place: ({ A, B, C, D }) => [[along(A, B, -distance(C, D) / distance(A, B))]],
  determined: true
});
