/** A point that earlier points determine. */
import { lineThrough, project } from '../../plane/curve.js';
import { along, dot, minus, over, plus, point, scaled, times, type Point } from '../../plane/point.js';
import { construction } from '../construction.js';
import { drawn } from '../drawing.js';
import { constant, measure, negate, ZERO } from '../expression.js';
import * as fact from '../fact.js';
import {
  angle,
  collinear,
  concyclic,
  directlySimilar,
  distinct,
  equalAngles,
  equalLengths,
  equalRatios,
  equation,
  noncollinear,
  not,
  oppositelySimilar,
  parallel,
  perpendicular,
  vector
} from '../fact.js';
import { proper, type Triangle } from './properties.js';

export const midpoint = construction({
  outputs: ['M'],
  inputs: ['A', 'B'],
  says: '{M} is the midpoint of {A}{B}',
  ensures: ({ M, A, B }) => [fact.midpoint(M, A, B)],
  place: ({ A, B }) => [[along(A, B, 0.5)]],
  determined: true
});

export const foot = construction({
  outputs: ['H'],
  inputs: ['P', 'A', 'B'],
  says: '{H} is the foot of the perpendicular from {P} to {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ H, P, A, B }) => [collinear(H, A, B), perpendicular([P, H], [A, B])],
  place: ({ P, A, B }) => [[project(P, lineThrough(A, B))]],
  determined: true
});

export const reflectionInPoint = construction({
  outputs: ['X'],
  inputs: ['P', 'O'],
  says: '{X} is the reflection of {P} in {O}',
  ensures: ({ X, P, O }) => [fact.midpoint(O, P, X)],
  place: ({ P, O }) => [[along(P, O, 2)]],
  determined: true
});

export const reflectionInLine = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  says: '{X} is the reflection of {P} in the line {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, P, A, B }) => [fact.reflection(X, P, [A, B])],
  implies: ({ X, P, A, B }) => [
    equalLengths([A, P], [A, X]),
    equalLengths([B, P], [B, X]),
    perpendicular([P, X], [A, B])
  ],
  place: ({ P, A, B }) => [[along(P, project(P, lineThrough(A, B)), 2)]],
  determined: true
});

export const parallelogramVertex = construction({
  outputs: ['D'],
  inputs: ['A', 'B', 'C'],
  says: '{D} completes the parallelogram {A}{B}{C}{D}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ A, B, C, D }) => [parallel([A, B], [C, D]), parallel([A, D], [B, C])],
  implies: ({ A, B, C, D }) => [equalLengths([A, B], [C, D]), equalLengths([A, D], [B, C])],
  place: ({ A, B, C }) => [[plus(A, minus(C, B))]],
  determined: true
});

export const displacement = construction({
  outputs: ['X'],
  inputs: ['W', 'U', 'V'],
  values: ['a', 'b'],
  says: '{X} is reached from {W} by {a} times the vector {U}{V} and {b} times its quarter turn',
  ensures: ({ X, W, U, V }, { a, b }) => [vector([W, X], [U, V], a, b)],
  place: ({ W, U, V }, { a, b }) => [[plus(W, times(point(a, b), minus(V, U)))]]
});

export const isoscelesTrapezoidVertex = construction({
  outputs: ['D'],
  inputs: ['A', 'B', 'C'],
  says: '{D} is the reflection of {C} in the perpendicular bisector of {A}{B}',
  requires: proper,
  ensures: ({ A, B, C, D }) => [parallel([A, B], [C, D]), equalAngles(angle(D, A, B), angle(A, B, C))],
  implies: ({ A, B, C, D }) => [equalLengths([A, D], [B, C]), equalLengths([A, C], [B, D]), concyclic(A, B, C, D)],
  place: ({ A, B, C }) => [[plus(C, minus(plus(A, B), scaled(project(C, lineThrough(A, B)), 2)))]],
  determined: true
});

export const inverse = construction({
  outputs: ['X'],
  inputs: ['P', 'O', 'A'],
  says: '{X} is the inverse of {P} in the circle with centre {O} through {A}',
  requires: ({ P, O }) => [distinct(O, P)],
  ensures: ({ X, P, O, A }) => [
    collinear(X, O, P),
    equation(measure('dot', O, P, O, X), measure('squaredLength', O, A))
  ],
  implies: ({ X, P, O, A }) => [equalRatios([O, P], [O, A], [O, A], [O, X])],
  place: ({ P, O, A }) => [[along(O, P, dot(minus(A, O), minus(A, O)) / dot(minus(P, O), minus(P, O)))]],
  draws: ({ O, A }) => [drawn('circle', O, A)],
  determined: true
});

export const harmonicConjugate = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  says: '{X} is the harmonic conjugate of {P} with respect to {A} and {B}',
  requires: ({ P, A, B }) => [distinct(P, B), not(equation(measure('ratio', P, A, P, B), constant(-1)))],
  ensures: ({ X, P, A, B }) => [vector([X, A], [X, B], negate(measure('ratio', P, A, P, B)), ZERO)],
  implies: ({ X, A, B }) => [collinear(X, A, B)],
  place: ({ P, A, B }) => {
    const ratio = over(minus(A, P), minus(B, P)).x;
    return [[along(A, B, ratio / (1 + ratio))]];
  },
  determined: true
});

type Copy<T = string> = Triangle<T> & Readonly<Record<'P' | 'Q', T>>;

function copiedVertex({ A, B, C, P, Q }: Copy<Point>, sense: 1 | -1): Point {
  const { x, y } = over(minus(C, A), minus(B, A));
  return plus(P, times(point(x, sense * y), minus(Q, P)));
}

const SIMILAR_COPY = {
  outputs: ['R'],
  inputs: ['A', 'B', 'C', 'P', 'Q'],
  requires: ({ A, B, P, Q }: Copy) => [distinct(A, B), distinct(P, Q)],
  determined: true
} as const;

export const similarVertex = construction({
  ...SIMILAR_COPY,
  says: '{R} makes △{P}{Q}{R} similar to △{A}{B}{C}, with the same orientation',
  ensures: ({ A, B, C, P, Q, R }) => [directlySimilar([A, B, C], [P, Q, R])],
  place: points => [[copiedVertex(points, 1)]]
});

export const mirroredSimilarVertex = construction({
  ...SIMILAR_COPY,
  says: '{R} makes △{P}{Q}{R} similar to △{A}{B}{C}, mirrored',
  ensures: ({ A, B, C, P, Q, R }) => [oppositelySimilar([A, B, C], [P, Q, R])],
  place: points => [[copiedVertex(points, -1)]]
});
