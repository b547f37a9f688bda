/** A point that earlier points determine. */
import { lineThrough, project } from '../../plane/curve.js';
import { along, minus, plus, point, times } from '../../plane/point.js';
import { construction } from '../construction.js';
import * as fact from '../fact.js';
import { collinear, distinct, equalLengths, noncollinear, parallel, perpendicular, vector } from '../fact.js';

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
