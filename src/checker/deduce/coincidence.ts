/** When two points are one. */
import { multiply, ZERO } from '../../model/expression.js';
import {
  coincide,
  collinear,
  concyclic,
  distinct,
  equalLengths,
  less,
  noncollinear,
  not,
  perpendicular,
  sameSide
} from '../../model/fact.js';
import { dot } from '../../model/measures.js';
import { rule } from './rule.js';

export const samePoint = rule('the two points are one', (X, Y, P) => ({
  given: [coincide(X, Y)],
  conclude: [collinear(P, X, Y), equalLengths([P, X], [P, Y])]
}));

export const twoLines = rule('two lines meet only once', (X, Y, A, B) => ({
  given: [collinear(A, X, Y), collinear(B, X, Y)],
  provided: [noncollinear(A, B, X)],
  conclude: [coincide(X, Y)]
}));

export const twoCircles = rule('two circles meet only twice', (X, Y, A, B, C) => ({
  given: [concyclic(A, B, X, Y), concyclic(A, C, X, Y)],
  provided: [not(concyclic(A, B, C, X)), distinct(A, Y)],
  conclude: [coincide(X, Y)]
}));

export const twoDistances = rule('two circles meet only once on each side of their centres', (X, Y, A, B) => ({
  given: [equalLengths([A, X], [A, Y]), equalLengths([B, X], [B, Y])],
  provided: [sameSide(X, Y, [A, B])],
  conclude: [coincide(X, Y)]
}));

/** The condition puts X and Y on the same side of the foot of the perpendicular from O. */
export const lineAndCircle = rule('a line meets a circle only once on each side of the centre', (X, Y, O, A) => ({
  given: [equalLengths([O, X], [O, Y]), collinear(A, X, Y)],
  provided: [less(ZERO, multiply(dot(X, O, X, A), dot(Y, O, X, A)))],
  conclude: [coincide(X, Y)]
}));

export const touchingCircles = rule('circles that touch meet only once', (X, Y, A, B) => ({
  given: [equalLengths([A, X], [A, Y]), equalLengths([B, X], [B, Y]), collinear(X, A, B)],
  provided: [distinct(A, B)],
  conclude: [coincide(X, Y)]
}));

export const touchingLine = rule('a tangent meets its circle only once', (X, Y, O, A) => ({
  given: [equalLengths([O, X], [O, Y]), collinear(A, X, Y), perpendicular([O, X], [X, A])],
  provided: [distinct(A, X)],
  conclude: [coincide(X, Y)]
}));
