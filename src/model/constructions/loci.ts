/** A point that is free on a curve. Two of these on one point make an intersection. */
import { lineAlong } from '../../plane/curve.js';
import { minus, plus, quarterTurn, unit, type Point } from '../../plane/point.js';
import { construction } from '../construction.js';
import { drawn } from '../drawing.js';
import {
  angle,
  collinear,
  concyclic,
  distinct,
  equalAngles,
  equalLengths,
  noncollinear,
  oppositeSides,
  parallel,
  perpendicular,
  sameSide
} from '../fact.js';

export const onLine = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  says: '{X} is on the line {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }) => [collinear(X, A, B)]
});

export const onParallel = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  says: '{X} is on the parallel to {A}{B} through {P}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, P, A, B }) => [parallel([P, X], [A, B])]
});

export const onPerpendicular = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B'],
  says: '{X} is on the perpendicular to {A}{B} through {P}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, P, A, B }) => [perpendicular([P, X], [A, B])]
});

export const onPerpendicularBisector = construction({
  outputs: ['X'],
  inputs: ['A', 'B'],
  says: '{X} is on the perpendicular bisector of {A}{B}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ X, A, B }) => [equalLengths([X, A], [X, B])]
});

export const onCircle = construction({
  outputs: ['X'],
  inputs: ['O', 'A'],
  says: '{X} is on the circle with centre {O} through {A}',
  requires: ({ O, A }) => [distinct(O, A)],
  ensures: ({ X, O, A }) => [equalLengths([O, X], [O, A])],
  draws: ({ O, A }) => [drawn('circle', O, A)]
});

export const onCircumcircle = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the circle through {A}, {B} and {C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [concyclic(A, B, C, X)]
});

const bisecting = (A: Point, B: Point, C: Point): Point => plus(unit(minus(A, B)), unit(minus(C, B)));

export const onInternalBisector = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the bisector of ∠{A}{B}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [equalAngles(angle(A, B, X), angle(X, B, C)), oppositeSides(A, C, [B, X])],
  locus: ({ A, B, C }) => [lineAlong(B, bisecting(A, B, C))]
});

export const onExternalBisector = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the external bisector of ∠{A}{B}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [equalAngles(angle(A, B, X), angle(X, B, C)), sameSide(A, C, [B, X])],
  locus: ({ A, B, C }) => [lineAlong(B, quarterTurn(bisecting(A, B, C)))]
});

export const onEitherBisector = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C'],
  says: '{X} is on the internal or the external bisector of ∠{A}{B}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ X, A, B, C }) => [equalAngles(angle(A, B, X), angle(X, B, C))],
  locus: ({ A, B, C }) => [lineAlong(B, bisecting(A, B, C)), lineAlong(B, quarterTurn(bisecting(A, B, C)))]
});
