/** The vertices of a regular polygon, each placed from those before it. */
import { dot, minus, plus, rotated, scaled } from '../../plane/point.js';
import { construction } from '../construction.js';
import { measure } from '../expression.js';
import { distinct, equalLengths, equation, noncollinear, sameSide } from '../fact.js';

export const equalSideAtAngle = construction({
  outputs: ['C'],
  inputs: ['A', 'B'],
  values: ['a'],
  angles: ['a'],
  says: '{B}{C} = {A}{B} and ∠{A}{B}{C} = {a}',
  requires: ({ A, B }) => [distinct(A, B)],
  ensures: ({ A, B, C }, { a }) => [equalLengths([A, B], [B, C]), equation(measure('angle', A, B, C), a)],
  place: ({ A, B }, { a }) => (a < 0 || a > Math.PI ? [] : [-a, a].map(turn => [plus(B, rotated(minus(A, B), turn))]))
});

export const nextRegularVertex = construction({
  outputs: ['D'],
  inputs: ['A', 'B', 'C'],
  says: '{C}{D} = {A}{B} and ∠{B}{C}{D} = ∠{A}{B}{C}, with {A} and {D} on one side of {B}{C}',
  requires: ({ A, B, C }) => [noncollinear(A, B, C)],
  ensures: ({ A, B, C, D }) => [
    equalLengths([A, B], [C, D]),
    equation(measure('angle', A, B, C), measure('angle', B, C, D)),
    sameSide(A, D, [B, C])
  ],
  place({ A, B, C }) {
    // D is the mirror image of A in the perpendicular bisector of BC.
    const side = minus(C, B);
    return [[plus(A, scaled(side, 1 - (2 * dot(minus(A, B), side)) / dot(side, side)))]];
  }
});
