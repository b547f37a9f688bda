/** Where two curves meet in one new point. */
import { circleThrough, lineThrough, meet, project } from '../../plane/curve.js';
import { along, type Point } from '../../plane/point.js';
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
  not,
  parallel,
  perpendicular
} from '../fact.js';

export const intersection = construction({
  outputs: ['X'],
  inputs: ['A', 'B', 'C', 'D'],
  says: '{X} is the intersection of {A}{B} and {C}{D}',
  requires: ({ A, B, C, D }) => [not(parallel([A, B], [C, D]))],
  ensures: ({ X, A, B, C, D }) => [collinear(X, A, B), collinear(X, C, D)],
  place: ({ A, B, C, D }) => meet(lineThrough(A, B), lineThrough(C, D)).map(X => [X]),
  determined: true
});

const otherEndOfChord = (A: Point, P: Point, centre: Point): Point => along(A, project(centre, lineThrough(A, P)), 2);

export const lineMeetsCircleAgain = construction({
  outputs: ['X'],
  inputs: ['P', 'O', 'A'],
  says: '{X} is where the line {P}{A} meets the circle with centre {O} through {A} again',
  requires: ({ P, O, A }) => [not(perpendicular([O, A], [A, P]))],
  ensures: ({ X, P, O, A }) => [collinear(X, P, A), equalLengths([O, X], [O, A]), distinct(X, A)],
  place: ({ P, O, A }) => [[otherEndOfChord(A, P, O)]],
  draws: ({ O, A }) => [drawn('circle', O, A)],
  determined: true
});

export const lineMeetsCircumcircleAgain = construction({
  outputs: ['X'],
  inputs: ['P', 'A', 'B', 'C'],
  says: '{X} is where the line {P}{A} meets the circle through {A}, {B} and {C} again',
  // The second says that PA is no tangent.
  requires: ({ P, A, B, C }) => [noncollinear(A, B, C), not(equalAngles(angle(P, A, B), angle(A, C, B)))],
  ensures: ({ X, P, A, B, C }) => [collinear(X, P, A), concyclic(A, B, C, X), distinct(X, A)],
  place: ({ P, A, B, C }) => [[otherEndOfChord(A, P, circleThrough(A, B, C).centre)]],
  determined: true
});

export const circlesMeetAgain = construction({
  outputs: ['X'],
  inputs: ['O', 'P', 'A'],
  says: '{X} is where the circles through {A} with centres {O} and {P} meet again',
  requires: ({ O, P, A }) => [noncollinear(O, P, A)],
  ensures: ({ X, O, P, A }) => [equalLengths([O, X], [O, A]), equalLengths([P, X], [P, A]), distinct(X, A)],
  place: ({ O, P, A }) => [[along(A, project(A, lineThrough(O, P)), 2)]],
  draws: ({ O, P, A }) => [drawn('circle', O, A), drawn('circle', P, A)],
  determined: true
});
